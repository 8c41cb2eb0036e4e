"""Print numbers, compare spellings and choose Spanish articles."""
