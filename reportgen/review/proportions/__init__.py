"""Finds the figures whose order of magnitude does not suit the rest of the ship."""
