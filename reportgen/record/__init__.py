"""An estimate as plain data: what `results.json` holds, and what comparisons work on."""
