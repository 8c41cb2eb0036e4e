"""From an estimate to its HTML, through the templates."""
