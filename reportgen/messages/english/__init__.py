"""The English of every message, a class per topic."""
