"""Work out the units of the user's formulas, and convert them where that is safe.

A number with no unit may be a count, an empirical coefficient of any dimension, or the user's own
conversion. If that makes a formula ambiguous, it stays as typed and gets a warning (`UnitDoubt`).
"""
