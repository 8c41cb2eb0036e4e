"""The templates, fonts and examples that ship with the program."""
