"""Calculate a vessel's weights, centres, totals and margins, keeping every step for the report."""
