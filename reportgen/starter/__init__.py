"""A complete first vessel file from a type and a few dimensions."""
