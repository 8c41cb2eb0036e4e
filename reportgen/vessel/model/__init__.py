"""A vessel as its file describes it: checked, but with nothing calculated yet."""
