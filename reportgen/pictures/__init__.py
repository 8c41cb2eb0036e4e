"""The user's picture files, made safe and fit to print. Knows nothing of ships."""
