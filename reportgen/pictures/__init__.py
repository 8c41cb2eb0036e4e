"""Reads the user's picture files and makes them safe to print. It knows nothing of ships."""
