"""Reads a weight sheet as people lay it out, and checks its arithmetic."""
