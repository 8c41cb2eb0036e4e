"""Carrying units through the user's formulas.

A formula is converted only where it has one reading. A bare number may be a count, an empirical
coefficient of any dimension, or the user's own conversion; where that leaves two readings, the
formula stands as typed and its cell has a doubt.
"""
