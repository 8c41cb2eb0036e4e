"""Build the parts of a ship's outline as geometry in metres. `figures.outline` joins them."""
