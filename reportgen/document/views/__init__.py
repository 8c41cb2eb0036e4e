"""Builds the data for each section of the report. The templates supply the words and the layout."""
