"""Generate a complete first vessel file from a ship type and a few dimensions."""
