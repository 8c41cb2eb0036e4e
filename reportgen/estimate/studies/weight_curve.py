"""Distribute the lightship along the ship's length, keeping every item's weight and centre."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from reportgen.declarations.fields import NUMBER, Field, Keyed, ListOf, section
from reportgen.declarations.ranges import Range
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, NET, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.declaration import Study
from reportgen.messages import NOTHING, Message, say
from reportgen.roles.groups import STRUCTURE
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.values import Given

Shape = list[tuple[float, float]]  # (x, ordinate), joined by straight lines.
HullSource = Literal["own", "areas", "biles", "none"]
# Biles's coffin diagram, from memory: the ordinates at the AP, the middle third and the FP.
_BILES = (0.653, 1.195, 1.195, 0.566)
_PIECES = 60
_STATIONS = 20


def _enough_ordinates(ordinates: Sequence[Given]) -> Message:
    enough = len(ordinates) > 1 and any(each.number for each in ordinates)
    return NOTHING if enough else say.sections.ordinates()


_HELP = "Stations and hull distribution of the weight curve"
_FIELDS = section(
    Field(
        "stations",
        "tramos secciones",
        NUMBER,
        f"Number of equal spans between the perpendiculars; {_STATIONS} if left out",
        "número de tramos",
        possible=(Range(say.sections.stations, 2, 100, whole=True),),
        default=_STATIONS,
    ),
    Field(
        "hull",
        "casco",
        ListOf(NUMBER),
        "Relative ordinates of the hull's weight, at equal steps from stern to bow",
        "reparto del casco",
        possible=(Range(say.sections.ordinates, 0),),
        check=_enough_ordinates,
    ),
)


@dataclass(frozen=True)
class Span:
    """Holds the weight of a lengthwise slice of the ship; `continuous` is spread like the hull."""

    start: float
    end: float
    weight: float
    moment: float
    continuous: float

    @property
    def xg(self) -> float | None:
        return self.moment / self.weight if abs(self.weight) > 1e-9 else None

    @property
    def per_metre(self) -> float:
        return self.weight / (self.end - self.start)


@dataclass(frozen=True)
class WeightCurve:
    spans: tuple[Span, ...]
    hull: HullSource
    stations: int

    @property
    def weight(self) -> float:
        return math.fsum(span.weight for span in self.spans)

    @property
    def moment(self) -> float:
        return math.fsum(span.moment for span in self.spans)

    @property
    def xg(self) -> float:
        return self.moment / self.weight


def weight_curve(estimate: Estimate) -> WeightCurve:
    """Return how the empty ship's weight, margins included, is spread along its length."""
    length = estimate[VESSEL["Lpp"]]
    count = round(estimate.vessel.given["weight_curve"]["stations"].number)
    step, works = length / count, estimate.works("lightship")
    structure = [
        w
        for g in estimate.groups_of("lightship")
        if g.group.is_stated_as(STRUCTURE)
        for w in g.items
    ]
    hull = max(structure, key=lambda work: estimate[work.key.weight], default=None)
    kind, hull_shape = _hull_shape(estimate, hull) if hull else ("none", [])
    scale = estimate[LIGHTSHIP.weight] / estimate[NET.weight]
    shift = estimate[LIGHTSHIP.xg] - estimate[NET.xg]
    loads = []
    for work in works:
        at_hull = hull is not None and work.placing["xg"] == "at" and work.at == hull.key
        follows = work is hull or (at_hull and not work.item.extent)
        shape = hull_shape if follows else _own_shape(estimate, work, step)
        factor = scale * estimate[work.key.weight] / (_integrals(shape)[0] or 1)
        loads.append(([(x + shift, factor * y) for x, y in shape], follows))
    aft, forward = min(s[0][0] for s, _ in loads), max(s[-1][0] for s, _ in loads)
    stations = [n * step for n in range(count + 1)]
    # What hangs over each perpendicular takes one more span, at least as long as the others.
    if aft < -1e-9:
        stations.insert(0, min(aft, -step))
    if forward > length + 1e-9:
        stations.append(max(forward, length + step))
    return WeightCurve(tuple(_span(loads, *ends) for ends in pairwise(stations)), kind, count)


def _span(loads: Sequence[tuple[Shape, bool]], start: float, end: float) -> Span:
    pieces = [(_integrals(shape, start, end), follows) for shape, follows in loads]
    weight, moment = (math.fsum(piece[n] for piece, _ in pieces) for n in (0, 1))
    continuous = math.fsum(piece[0] for piece, follows in pieces if follows)
    return Span(start, end, weight, moment, continuous)


def _integrals(
    shape: Shape, start: float = -math.inf, end: float = math.inf
) -> tuple[float, float]:
    """Return the area and first moment under a polyline, between two values of x."""
    area = moment = 0.0
    for (x0, y0), (x1, y1) in pairwise(shape):
        a, b = max(x0, start), min(x1, end)
        if a < b:
            ya, yb = (y0 + (y1 - y0) * (x - x0) / (x1 - x0) for x in (a, b))
            area += (b - a) * (ya + yb) / 2
            moment += (b - a) * (ya * (2 * a + b) + yb * (a + 2 * b)) / 6
    return area, moment


def _extent(estimate: Estimate, work: ItemWorking) -> tuple[float, float] | None:
    return (estimate[work.key["aft"]], estimate[work.key["forward"]]) if work.item.extent else None


def _own_shape(estimate: Estimate, work: ItemWorking, step: float) -> Shape:
    """Return (x, height) points that spread an item's weight lengthwise: trapezium or triangle."""
    xg = estimate[work.key.xg]
    aft, forward = _extent(estimate, work) or (xg - step / 2, xg + step / 2)
    tilt = 6 * (xg - (aft + forward) / 2) / (forward - aft)
    if tilt > 1:
        return [(forward - 3 * (forward - xg), 0), (forward, 1)]
    if tilt < -1:
        return [(aft, 1), (aft + 3 * (xg - aft), 0)]
    return [(aft, 1 - tilt), (forward, 1 + tilt)]


def _hull_shape(estimate: Estimate, hull: ItemWorking) -> tuple[HullSource, Shape]:
    own = [each.number for each in estimate.vessel.given["weight_curve"].get("hull", ())]
    aft, forward = _extent(estimate, hull) or (0, estimate[VESSEL["Lpp"]])
    xg_workings = hull.fields["xg"].nested() if "xg" in hull.fields else []
    curves = [each.rows for each in xg_workings if each.rows]
    source: HullSource = "own" if own else "biles"
    ordinates = own or _BILES
    shape = [(aft + (forward - aft) * n / (len(ordinates) - 1), y) for n, y in enumerate(ordinates)]
    if curves and not own:
        source, shape = "areas", [(estimate[row[0]], estimate[row[1]]) for row in curves[0]]
    tilted = _tilted(shape, estimate[hull.key.xg])
    if tilted is None:
        return "none", _own_shape(estimate, hull, forward - aft)
    return source, tilted


def _tilted(shape: Shape, xg: float) -> Shape | None:
    """Skew a distribution by an exponential so its centroid is at `xg`; None if that fails."""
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
        tilted = [(x, y * math.exp(rate * (x - aft) / length)) for x, y in fine]
        area, moment = _integrals(tilted)
        low, high = (rate, high) if moment < xg * area else (low, rate)
    return tilted if area and math.isclose(moment / area, xg, rel_tol=1e-9) else None


WEIGHT_CURVE = Study(
    OptionalChapter(
        "weight_curve",
        "curva_de_pesos",
        "Distribución longitudinal del peso en rosca",
        "curva de pesos",
        section(Field("weight_curve", "curva_de_pesos", Keyed(_FIELDS), _HELP)),
    ),
    weight_curve,
    lambda curve: [
        {"from": span.start, "to": span.end, "weight": span.weight, "xg": span.xg}
        for span in curve.spans
    ],
)
