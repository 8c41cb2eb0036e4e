"""The data model of a vessel as its file describes it: validated, but not yet calculated."""
