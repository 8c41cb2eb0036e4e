"""Reads lists from CSV files and spreadsheets into the same nodes that YAML would give."""
