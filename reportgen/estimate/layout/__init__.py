"""Laying the vessel out as cells, each a figure or a formula over other cells."""
