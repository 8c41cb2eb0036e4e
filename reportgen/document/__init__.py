"""Renders an estimate as HTML, using the Jinja templates."""
