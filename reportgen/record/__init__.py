"""Turn an estimate into plain data, for `results.json` and for comparisons."""
