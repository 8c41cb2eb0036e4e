"""Gives the multipliers that integrate a curve from its ordinates, by Simpson's rules."""

import math
from collections.abc import Sequence
from itertools import pairwise

_SAME_SPACING = 2e-3  # Abscissas are typed rounded.
# In thirds of the spacing, by the number of intervals: trapezium, first rule and second rule.
_RULES = {1: (1.5, 1.5), 2: (1, 4, 1), 3: (1.125, 3.375, 3.375, 1.125)}


def multipliers(xs: Sequence[float]) -> tuple[list[float], tuple[int, int]]:
    """Return each ordinate's multiplier, and the ends of the run whose spacing `h` they refer to.

    The integral is h / 3 times the sum of the products. Each run of equal intervals takes the first
    rule, and the second for its last three if their number is odd. A lone one is a trapezium.
    """
    runs = _equal_runs(xs)
    spacings = [(xs[end] - xs[start]) / (end - start) for start, end in runs]
    widest = max(spacings)
    found = [0.0] * len(xs)
    for (start, end), spacing in zip(runs, spacings, strict=True):
        while start < end:
            intervals = end - start if end - start <= 3 else 2
            for n, each in enumerate(_RULES[intervals], start):
                found[n] += each * spacing / widest
            start += intervals
    return [float(f"{each:.12g}") for each in found], runs[spacings.index(widest)]


def _equal_runs(xs: Sequence[float]) -> list[tuple[int, int]]:
    starts = [0]
    for n, (before, after) in enumerate(pairwise(b - a for a, b in pairwise(xs)), 1):
        if not math.isclose(before, after, rel_tol=_SAME_SPACING):
            starts.append(n)
    return list(pairwise([*starts, len(xs) - 1]))
