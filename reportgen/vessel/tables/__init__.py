"""Lists kept in CSV and XLSX files, turned into the nodes that YAML would have given."""
