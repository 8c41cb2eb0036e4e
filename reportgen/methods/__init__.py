"""Declares the published estimating methods. Each subject has its own module."""
