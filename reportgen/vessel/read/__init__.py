"""From that tree to the model, a module per section of the file."""
