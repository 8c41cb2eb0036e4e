"""Refuse input that is well formed but cannot be what the user meant."""
