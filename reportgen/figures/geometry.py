"""Do plane geometry on lists of points."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Point = tuple[float, float]


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def padded(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def clamp(value: float, low: float, high: float) -> float:
    """Limit a value to the range from `low` to `high`. If the limits cross, return `low`."""
    return max(low, min(value, high))


def midpoints(start: float, end: float, count: int) -> list[float]:
    """Divide the range into `count` equal parts, and return the midpoint of each."""
    return [start + (end - start) * (n + 0.5) / count for n in range(count)]


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def ellipse(x: float, y: float, radius_x: float, radius_y: float, sides: int = 20) -> list[Point]:
    angles = (math.tau * n / sides for n in range(sides))
    return [(x + radius_x * math.cos(angle), y + radius_y * math.sin(angle)) for angle in angles]


def curve(*controls: Point, steps: int = 14) -> list[Point]:
    """Return points along the Bézier curve with these control points, both ends included."""

    def at(t: float) -> Point:
        points = list(controls)
        while len(points) > 1:
            points = [_interpolate(a, b, t) for a, b in pairwise(points)]
        return points[0]

    return [at(n / steps) for n in range(steps + 1)]


def rounded(points: Sequence[Point], radius: float) -> list[Point]:
    """Return the polyline with its corners rounded. Its two ends stay where they are."""
    line = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        start, end = (
            _interpolate(corner, other, radius / max(math.dist(corner, other), 2 * radius))
            for other in (before, after)
        )
        line += curve(start, corner, end, steps=5)
    return [*line, points[-1]]


def mirrored(half: Sequence[Point], axis: float = 0.0) -> list[Point]:
    """Return the polygon through (x, axis + y) and (x, axis − y) for each (x, y) in `half`."""
    return [(x, axis + y) for x, y in half] + [(x, axis - y) for x, y in reversed(half)]


def part_below(polygon: Sequence[Point], level: float) -> list[Point]:
    part: list[Point] = []
    for a, b in pairwise([*polygon, polygon[0]]):
        if a[1] <= level:
            part.append(a)
        if (a[1] <= level) != (b[1] <= level):
            part.append(_interpolate(a, b, (level - a[1]) / (b[1] - a[1])))
    return part


def top_at(polygon: Sequence[Point], x: float) -> float:
    """Return the y of the polygon's upper edge at `x`, or at its nearer end if `x` is outside."""
    box = bounds(polygon)
    x = clamp(x, box.left, box.right)
    return max(
        max(a[1], b[1]) if a[0] == b[0] else _interpolate(a, b, (x - a[0]) / (b[0] - a[0]))[1]
        for a, b in pairwise([*polygon, polygon[0]])
        if min(a[0], b[0]) <= x <= max(a[0], b[0])
    )


def span_at(polygon: Sequence[Point], level: float) -> tuple[float, float]:
    """Return the polygon's first and last x at height `level`, or its overall ends if none."""
    crossings = [
        _interpolate(a, b, (level - a[1]) / (b[1] - a[1]))
        for a, b in pairwise([*polygon, polygon[0]])
        if (a[1] < level) != (b[1] < level)
    ]
    box = bounds(crossings or polygon)
    return box.left, box.right


def _interpolate(a: Point, b: Point, t: float) -> Point:
    return a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t
