"""Serves the report to the browser, keeps it up to date, and lets the user edit its figures."""
