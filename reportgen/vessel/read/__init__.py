"""Builds a `Vessel` from the parsed YAML tree, with a module per section of the input file."""
