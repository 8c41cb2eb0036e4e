"""The parts of a ship's outline, as plain geometry in metres. `figures.outline` joins them."""
