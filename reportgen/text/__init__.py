"""Plain text helpers: printing numbers, comparing spellings and Spanish articles."""
