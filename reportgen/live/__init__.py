"""The cuaderno in the browser, kept current and editable."""
