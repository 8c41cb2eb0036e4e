"""From files to one tree of located texts: encodings, YAML, git, `extends` and `--set`."""
