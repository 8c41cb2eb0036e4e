"""Turns files into one tree of nodes, handling encodings, YAML, git, `extends` and `--set`."""
