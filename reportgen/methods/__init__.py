"""The published estimating methods, as declarations, a module per subject."""
