"""Writes a vessel file that points at the sheets of the user's own workbook."""
