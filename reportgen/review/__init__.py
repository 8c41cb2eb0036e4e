"""Checks an estimate for errors and doubtful figures, and gives a verdict on it."""
