"""Give access to the templates, fonts and examples that ship with the program."""
