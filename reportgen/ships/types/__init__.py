"""Holds a module for each ship type, which is named by the type's id and declares its `TYPE`."""
