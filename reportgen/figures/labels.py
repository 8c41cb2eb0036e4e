"""Find a free place for each label near its marker. A leader is the line that joins the two."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from reportgen.figures.geometry import Box
from reportgen.figures.painting import Disc

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]

_GAP = 1.2
_SHORTEST_LEADER = 3.5
# Costs, in points of extra leader that are worth spending to avoid each fault.
_OVER_A_LABEL = 1e7
_OVER_A_MARKER = 1e3
_THROUGH_A_LABEL = 2e3
_CROSSING = 22.0
_OVER_A_DETAIL = 20.0
_THROUGH_A_MARKER = 14.0
_ALONG_A_GUIDE = 5.0
_PASSES = 3
_FIRST_BATCH = 120


@dataclass(frozen=True)
class LabelRequest:
    marker: Disc
    radius: float  # Of the label.


def place_labels(
    requests: Sequence[LabelRequest],
    obstacles: Sequence[Disc],
    area: Box,
    details: Sequence[Box] = (),
) -> list[Disc]:
    """Return a position inside `area` for each label of a drawing, near the point it names.

    Labels avoid the circles in `obstacles` and, where that is easy, the boxes in `details`.
    """
    import numpy as np

    markers = np.array([(d.x, d.y, d.radius) for d in obstacles]).reshape(-1, 3)
    anchors = np.array([(r.marker.x, r.marker.y) for r in requests]).reshape(-1, 2)
    boxes = np.array([(b.left, b.bottom, b.right, b.top) for b in details]).reshape(-1, 4)
    candidates = [_Candidates(request, markers, area, boxes) for request in requests]
    labels = np.zeros((len(requests), 3))
    placed = np.zeros(len(requests), dtype=bool)
    # Each later pass lets a label move now that it knows where the others went.
    for _ in range(_PASSES):
        before = labels.copy()
        for n, (request, each) in enumerate(zip(requests, candidates, strict=True)):
            placed[n] = False
            labels[n] = (*each.best(labels[placed], anchors[placed]), request.radius)
            placed[n] = True
        if (labels == before).all():
            break
    return [Disc(*label) for label in labels.tolist()]


@cache
def _label_spots() -> tuple[Floats, Floats, Floats]:
    """Return the distances, directions and costs of the spots to try for a label around a point."""
    import numpy as np

    leaders = np.repeat(_SHORTEST_LEADER + 2.2 * np.arange(22) ** 1.45, 40)
    angles = np.tile(math.pi / 2 + np.arange(40) * math.tau / 40, 22)
    # Horizontal and vertical leaders get lost among the decks and the dimension lines.
    costs = _ALONG_A_GUIDE * np.cos(2 * angles) ** 8 - 0.5 * np.sin(angles)
    return leaders, np.c_[np.cos(angles), np.sin(angles)], costs


class _Candidates:
    """Holds the possible positions of one label, on rings around its marker, and picks the best."""

    def __init__(self, request: LabelRequest, markers: Floats, area: Box, boxes: Floats) -> None:
        import numpy as np

        self._request, self._markers, self._boxes = request, markers, boxes
        marker, radius = request.marker, request.radius
        self._anchor = np.array([marker.x, marker.y])
        leaders, directions, direction_costs = _label_spots()
        spots = (self._anchor + (leaders + marker.radius + radius)[:, None] * directions).clip(
            (area.left + radius, area.bottom + radius), (area.right - radius, area.top - radius)
        )
        base_costs = (np.hypot(*(spots - self._anchor).T) + direction_costs).round(6)
        order = base_costs.argsort(kind="stable")
        self._spots, self._base_costs = spots[order], base_costs[order]
        self._costs = self._base_costs[:0]  # Of the spots scored so far, ignoring other labels.

    def best(self, labels: Floats, anchors: Floats) -> Floats:
        total = self._totals(_FIRST_BATCH, labels, anchors)
        # The farther spots are tried only while they can still win.
        while (count := int(self._base_costs.searchsorted(total.min()))) > len(total):
            total = self._totals(min(count, 3 * len(total)), labels, anchors)
        spot: Floats = self._spots[total.argmin()]
        return spot

    def _totals(self, count: int, labels: Floats, anchors: Floats) -> Floats:
        import numpy as np

        if (known := len(self._costs)) < count:
            more = self._base_costs[known:count] + self._obstacle_costs(self._spots[known:count])
            self._costs = np.concatenate([self._costs, more])
        clashes = _label_costs(self._request, self._spots[:count], labels, anchors)
        totals: Floats = self._costs[:count] + clashes
        return totals

    def _obstacle_costs(self, spots: Floats) -> Floats:
        import numpy as np

        anchor, markers, boxes = self._anchor, self._markers, self._boxes
        radius = self._request.radius
        over = _distances(spots, markers) < markers[:, 2] + radius + _GAP
        (xs, ys), reach = spots.T[:, :, None], 0.8 * radius
        covers = (xs > boxes[:, 0] - reach) & (xs < boxes[:, 2] + reach)
        covers &= (ys > boxes[:, 1] - reach) & (ys < boxes[:, 3] + reach)
        apart = markers[np.hypot(*(markers[:, :2] - anchor).T) > markers[:, 2]]
        through = _segment_distances(anchor, spots[:, None], apart[:, :2]) < apart[:, 2] + 0.6
        costs: Floats = (
            _OVER_A_MARKER * over.sum(1)
            + _OVER_A_DETAIL * covers.any(1)
            + _THROUGH_A_MARKER * through.sum(1)
        )
        return costs


def _label_costs(request: LabelRequest, spots: Floats, labels: Floats, anchors: Floats) -> Floats:
    import numpy as np

    anchor = np.array([request.marker.x, request.marker.y])
    ends, centres, radii = spots[:, None], labels[:, :2], labels[:, 2]
    overlap = radii + request.radius + _GAP - _distances(spots, labels)
    pierces = _segment_distances(anchor, ends, centres) < radii + 0.8
    pierced = _segment_distances(anchors, centres, ends) < request.radius + 0.8
    crosses = _divides(anchor, ends, anchors, centres) & _divides(anchors, centres, anchor, ends)
    costs: Floats = (
        _OVER_A_LABEL * np.where(overlap > 0, overlap + 1, 0).sum(1)
        + _THROUGH_A_LABEL * (pierces.sum(1) + pierced.sum(1))
        + _CROSSING * crosses.sum(1)
    )
    return costs


def _distances(spots: Floats, others: Floats) -> Floats:
    squares: Floats = (spots[:, :1] - others[:, 0]) ** 2 + (spots[:, 1:] - others[:, 1]) ** 2
    return squares**0.5


def _segment_distances(start: Floats, end: Floats, point: Floats) -> Floats:
    """Return the distance from each line segment to each point."""
    dx, dy = end[..., 0] - start[..., 0], end[..., 1] - start[..., 1]
    px, py = point[..., 0] - start[..., 0], point[..., 1] - start[..., 1]
    along = ((px * dx + py * dy) / (dx * dx + dy * dy + 1e-9)).clip(0, 1)
    squares: Floats = (px - along * dx) ** 2 + (py - along * dy) ** 2
    return squares**0.5


def _divides(start: Floats, end: Floats, a: Floats, b: Floats) -> NDArray[np.bool_]:
    """Return whether the line through `start` and `end` passes between the points `a` and `b`."""
    dx, dy = end[..., 0] - start[..., 0], end[..., 1] - start[..., 1]
    side_a, side_b = (dx * to[..., 1] - dy * to[..., 0] for to in (a - start, b - start))
    return side_a * side_b < -1e-6
