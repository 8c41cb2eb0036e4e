"""Builds the vessel model from the tree of nodes, with a module per section of the file."""
