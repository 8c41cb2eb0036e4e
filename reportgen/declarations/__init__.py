"""Building blocks for declaring input keys, and checks that program definitions are complete."""
