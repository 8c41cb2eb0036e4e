"""Limits on what a vessel file may ask for, far above real use."""

MEGABYTE = 1024 * 1024

FILE_BYTES = 4 * MEGABYTE
EXTENDS = 50  # Files that extend one another.
NESTING = 40
YAML_NODES = 300_000  # After aliases are expanded.
YAML_CHARACTERS = 2 * FILE_BYTES  # After aliases are expanded.
ITEMS = 20_000  # Parts included.
WORKBOOK_BYTES = 30 * MEGABYTE  # Unpacked; also all the tables together, as stored.
TABLE_OVERHEAD = WORKBOOK_BYTES // 500  # So that a file names no more than 500 tables.
TABLE_ROWS = 25_000
SHEET_ROWS = 1_048_576  # Empty ones included, as in Excel.
TABLE_COLUMNS = 2048  # A hydrostatic table may have a column for each draught.
TABLE_CELLS = 1_000_000
CELL_LINES = 5
PICTURE_BYTES = 50 * MEGABYTE  # Also a PDF or a drawing.
ALL_PAGES = 500  # Of all the PDF files together.
ALL_PICTURES_BYTES = 100 * MEGABYTE
CONDITIONS = 50
HYDROSTATIC_ROWS = 2000
OWN_TABLE_ROWS = 2000
