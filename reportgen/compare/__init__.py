"""The difference between design iterations."""
