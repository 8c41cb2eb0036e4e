"""Lay out and draw the parts of the sketch's page, which `figures.sketch` puts together."""
