"""The parts of the sketch's page. `figures.sketch` joins them."""
