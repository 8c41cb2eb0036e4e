"""Writes the output files: HTML, PDF, Word, workbook, CSV and JSON."""
