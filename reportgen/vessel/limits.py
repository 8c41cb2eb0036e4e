"""Limits on what a vessel file may ask for, far above real use."""

MEGABYTE = 1024 * 1024

FILE_BYTES = 4 * MEGABYTE
EXTENDS = 50  # Files that extend one another.
NESTING = 40
YAML_NODES = 300_000  # After aliases are expanded.
YAML_CHARACTERS = 2 * FILE_BYTES  # After aliases are expanded.
ITEMS = 20_000  # Parts included.
PICTURE_BYTES = 20 * MEGABYTE
PICTURE_PIXELS = 40_000_000
ALL_PICTURES_BYTES = 100 * MEGABYTE
