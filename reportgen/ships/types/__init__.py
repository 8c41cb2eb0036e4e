"""A module per type of ship, named by its id, with its `TYPE`."""
