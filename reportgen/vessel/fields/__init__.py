"""Every key of the input format, declared once."""
