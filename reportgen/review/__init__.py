"""Checks on an estimate, giving findings."""
