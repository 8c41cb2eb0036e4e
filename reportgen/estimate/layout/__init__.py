"""Turn the vessel into cells, each a number or a formula that refers to other cells."""
