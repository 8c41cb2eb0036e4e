"""The English text of every message, with one class per topic."""
