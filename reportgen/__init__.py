"""Estimate a ship's weights and write its Cuaderno 2."""
