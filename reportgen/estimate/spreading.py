"""Spread a weight along a stretch of the ship, keeping its centre of gravity."""

import math
from collections.abc import Sequence
from itertools import pairwise

Shape = list[tuple[float, float]]  # (x, ordinate), joined by straight lines.
Stretch = tuple[float, float]
_PIECES = 60


def integrals(shape: Shape, start: float = -math.inf, end: float = math.inf) -> tuple[float, float]:
    """Return the area and first moment under a shape, between two values of x."""
    area = moment = 0.0
    for (x0, y0), (x1, y1) in pairwise(shape):
        a, b = max(x0, start), min(x1, end)
        if a < b:
            ya, yb = (y0 + (y1 - y0) * (x - x0) / (x1 - x0) for x in (a, b))
            area += (b - a) * (ya + yb) / 2
            moment += (b - a) * (ya * (2 * a + b) + yb * (a + 2 * b)) / 6
    return area, moment


def trapezium(stretch: Stretch, xg: float) -> Shape:
    """Return a trapezium over a stretch, or a shorter triangle if `xg` is near one of its ends."""
    aft, forward = stretch
    tilt = 6 * (xg - (aft + forward) / 2) / (forward - aft)
    if tilt > 1:
        return [(forward - 3 * (forward - xg), 0), (forward, 1)]
    if tilt < -1:
        return [(aft, 1), (aft + 3 * (xg - aft), 0)]
    return [(aft, 1 - tilt), (forward, 1 + tilt)]


def tilted(shape: Shape, xg: float) -> Shape | None:
    """Skew a shape by an exponential so that its centroid is at `xg`; None if that fails."""
    cuts = max(1, _PIECES // (len(shape) - 1))
    fine = [
        (x0 + (x1 - x0) * n / cuts, y0 + (y1 - y0) * n / cuts)
        for (x0, y0), (x1, y1) in pairwise(shape)
        for n in range(cuts)
    ] + shape[-1:]
    aft, length = shape[0][0], shape[-1][0] - shape[0][0]
    low, high = -30.0, 30.0
    for _ in range(60):
        rate = (low + high) / 2
        skewed = [(x, y * math.exp(rate * (x - aft) / length)) for x, y in fine]
        area, moment = integrals(skewed)
        low, high = (rate, high) if moment < xg * area else (low, rate)
    return skewed if area and math.isclose(moment / area, xg, rel_tol=1e-9) else None


def end_to_end(centres: Sequence[float], whole: Stretch) -> list[Stretch]:
    """Divide a stretch among blocks with these centres, given in order, each round its own.

    If they allow it, each block is centred, as far as can be from both ends. Otherwise, two blocks
    meet halfway between their centres.
    """
    gaps = [after - before for before, after in pairwise(centres)]
    aft = centres[0] - gaps[0] / 2 if centres[0] <= whole[0] else whole[0]
    forward = centres[-1] + gaps[-1] / 2 if centres[-1] >= whole[1] else whole[1]
    from_aft, from_forward = [aft], [forward]
    for first, last in zip(centres[:-1], centres[:0:-1], strict=True):
        from_aft.append(2 * first - from_aft[-1])
        from_forward.append(2 * last - from_forward[-1])
    joints = [(a + b) / 2 for a, b in zip(from_aft[1:], from_forward[:0:-1], strict=True)]
    stretches = list(pairwise([aft, *joints, forward]))
    if all(
        a + (b - a) / 3 <= x <= b - (b - a) / 3 and a < b
        for x, (a, b) in zip(centres, stretches, strict=True)
    ):
        return stretches
    return list(pairwise([aft, *((a + b) / 2 for a, b in pairwise(centres)), forward]))
