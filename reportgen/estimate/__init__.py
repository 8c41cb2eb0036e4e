"""Resolve items in dependency order; totals, margins and deadweight. Keeps each step."""
