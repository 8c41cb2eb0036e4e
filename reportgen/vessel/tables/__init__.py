"""Reads tables from CSV files and spreadsheets into the same tree that parsing YAML gives."""
