"""PDF, JSON and the other writers."""
