"""Holds the rules that check an estimate. Each module lists its own in `RULES`."""
