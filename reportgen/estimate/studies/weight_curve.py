"""Distribute the lightship along the ship's length, keeping every item's weight and centre."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import fmean
from typing import Literal

from reportgen.declarations.fields import NUMBER, Field, Keyed, ListOf, section
from reportgen.declarations.ranges import Range
from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.curves import points_of
from reportgen.estimate.keys import LIGHTSHIP, NET, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.spreading import Shape, Stretch, end_to_end, integrals, tilted, trapezium
from reportgen.estimate.studies.declaration import Study
from reportgen.messages import NOTHING, Message, say
from reportgen.roles.declaration import UNKNOWN
from reportgen.roles.groups import STRUCTURE
from reportgen.roles.lightship import HULL
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.values import ColumnTotal, Given

HullSource = Literal["own", "blocks", "areas", "biles", "none"]
# Biles's coffin diagram, from memory: the ordinates at the AP, the middle third and the FP.
_BILES = (0.653, 1.195, 1.195, 0.566)
_MOST_IN_A_BLOCK = 0.8  # Of the hull's weight. A heavier piece is the hull itself.
# Of Lpp: the distance within one block's centres, and at least between the first and the last.
_SAME_BLOCK, _LEAST_REACH = 0.03, 0.4
_FURTHEST_CENTRE = 0.2  # Of Lpp, from amidships, for a part that runs along the ship.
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


@dataclass(frozen=True)
class _Piece:
    """An item, or a part that has a position of its own, before margins."""

    weight: float
    xg: float
    extent: Stretch | None


@dataclass(frozen=True)
class _Spread:
    """A weight and its shape. It is `continuous` if it is the hull's, or follows it."""

    weight: float
    shape: Shape
    continuous: bool


def weight_curve(estimate: Estimate) -> WeightCurve:
    """Return how the empty ship's weight, margins included, is spread along its length."""
    length = estimate[VESSEL["Lpp"]]
    count = round(estimate.vessel.given["weight_curve"]["stations"].number)
    step = length / count
    source, spreads = _spreads(estimate, step)
    scale = estimate[LIGHTSHIP.weight] / estimate[NET.weight]
    shift = estimate[LIGHTSHIP.xg] - estimate[NET.xg]
    loads = []
    for each in spreads:
        factor = scale * each.weight / (integrals(each.shape)[0] or 1)
        loads.append(([(x + shift, factor * y) for x, y in each.shape], each.continuous))
    aft, forward = min(s[0][0] for s, _ in loads), max(s[-1][0] for s, _ in loads)
    stations = [n * step for n in range(count + 1)]
    # What hangs over each perpendicular takes one more span, at least as long as the others.
    if aft < -1e-9:
        stations.insert(0, min(aft, -step))
    if forward > length + 1e-9:
        stations.append(max(forward, length + step))
    return WeightCurve(tuple(_span(loads, *ends) for ends in pairwise(stations)), source, count)


def _span(loads: Sequence[tuple[Shape, bool]], start: float, end: float) -> Span:
    pieces = [(integrals(shape, start, end), follows) for shape, follows in loads]
    weight, moment = (math.fsum(piece[n] for piece, _ in pieces) for n in (0, 1))
    continuous = math.fsum(piece[0] for piece, follows in pieces if follows)
    return Span(start, end, weight, moment, continuous)


def _spreads(estimate: Estimate, step: float) -> tuple[HullSource, list[_Spread]]:
    hulls = _hull_items(estimate)
    source, of_hulls = _hull(estimate, hulls, step) if hulls else ("none", [])
    spreads, whole = list(of_hulls), sum(each.weight for each in of_hulls)
    keys = [each.key for each in hulls]
    for work in estimate.works("lightship"):
        if work.key in keys:
            continue
        follows = work.placing["xg"] == "at" and [work.at] == keys and not work.item.extent
        if follows and whole:
            share = estimate[work.key.weight] / whole
            spreads += (replace(each, weight=share * each.weight) for each in of_hulls)
        else:
            spreads += (_local(piece, step) for piece in _pieces(estimate, work))
    return source, spreads


def _local(piece: _Piece, step: float) -> _Spread:
    stretch = piece.extent or (piece.xg - step / 2, piece.xg + step / 2)
    return _Spread(piece.weight, trapezium(stretch, piece.xg), False)


def _extent(estimate: Estimate, work: ItemWorking) -> Stretch | None:
    return (estimate[work.key["aft"]], estimate[work.key["forward"]]) if work.item.extent else None


def _pieces(
    estimate: Estimate, work: ItemWorking, units: float = 1, outer: Stretch | None = None
) -> Iterator[_Piece]:
    """Yield an item whole, or part by part if its parts say better where it lies."""
    extent = _extent(estimate, work)
    has_extents = any(each.item.extent for each in work.nested()[1:])
    if has_extents or (work.placing["xg"] == "parts" and not extent):
        for part in work.parts:
            yield from _pieces(estimate, part, units * estimate[work.key["count"]], extent or outer)
    elif weight := units * estimate[work.key.weight]:
        xg = estimate[work.key.xg]
        inherited = outer if outer and outer[0] < xg < outer[1] else None
        yield _Piece(weight, xg, extent or inherited)


def _hull_items(estimate: Estimate) -> list[ItemWorking]:
    """Return the heaviest item of the structure, or all its blocks if they are items."""
    groups = [each for each in estimate.groups_of("lightship") if each.group.role is STRUCTURE]
    works = [work for group in groups for work in group.items if estimate[work.key.weight] > 0]
    plating = [work for work in works if work.item.role in (HULL, UNKNOWN)]
    blocks = [_Piece(estimate[w.key.weight], estimate[w.key.xg], None) for w in plating]
    if len(blocks) > 2 and _are_blocks(blocks, estimate[VESSEL["Lpp"]]):
        return plating
    return sorted(works, key=lambda work: -estimate[work.key.weight])[:1]


def _are_blocks(pieces: Sequence[_Piece], length: float) -> bool:
    """Return whether these weights lie one after another, and not all along the ship."""
    clusters = _clusters(pieces, length)
    heaviest = max((sum(each.weight for each in cluster) for cluster in clusters), default=0)
    if len(clusters) < 2 or heaviest > _MOST_IN_A_BLOCK * sum(each.weight for each in pieces):
        return False
    return clusters[-1][-1].xg - clusters[0][0].xg > _LEAST_REACH * length


def _clusters(pieces: Sequence[_Piece], length: float) -> list[list[_Piece]]:
    """Group the pieces that have nearly the same centre, as a block's bottom, sides and deck do."""
    clusters: list[list[_Piece]] = []
    for piece in sorted(pieces, key=lambda each: each.xg):
        if clusters and piece.xg - clusters[-1][0].xg < _SAME_BLOCK * length:
            clusters[-1].append(piece)
        else:
            clusters.append([piece])
    return clusters


def _hull(
    estimate: Estimate, hulls: Sequence[ItemWorking], step: float
) -> tuple[HullSource, list[_Spread]]:
    length = estimate[VESSEL["Lpp"]]
    stretch = (_extent(estimate, hulls[0]) if len(hulls) == 1 else None) or (0, length)
    pieces = [piece for work in hulls for piece in _pieces_of_the_hull(estimate, work, hulls)]
    spreads = [replace(_local(each, step), continuous=True) for each in pieces if each.extent]
    loose = [each for each in pieces if not each.extent]
    source, shape = _hull_shape(estimate, hulls[0], stretch)
    if not loose:
        return "blocks", spreads
    if source != "own" and not spreads and _are_blocks(loose, length):
        clusters = _clusters(loose, length)
        centres = [fmean(each.xg for each in cluster) for cluster in clusters]
        for cluster, (aft, forward) in zip(clusters, end_to_end(centres, stretch), strict=True):
            for each in cluster:
                extent = (aft, forward) if aft < each.xg < forward else None
                spreads.append(replace(_local(replace(each, extent=extent), step), continuous=True))
        return "blocks", spreads
    # A part near an end, such as a bulb, stays there. The others run along the ship.
    middle, reach = sum(stretch) / 2, _FURTHEST_CENTRE * length
    along = [each for each in loose if len(pieces) == 1 or abs(each.xg - middle) <= reach]
    weight = sum(each.weight for each in along)
    if weight <= 0:
        return "none", spreads + [_local(each, step) for each in loose]
    spreads += (_local(each, step) for each in loose if each not in along)
    xg = sum(each.weight * each.xg for each in along) / weight
    if skewed := tilted(shape, xg):
        return source, [*spreads, _Spread(weight, skewed, True)]
    half = (stretch[1] - stretch[0]) / 2
    around = stretch if stretch[0] < xg < stretch[1] else (xg - half, xg + half)
    return "none", [*spreads, _Spread(weight, trapezium(around, xg), True)]


def _pieces_of_the_hull(
    estimate: Estimate, work: ItemWorking, hulls: Sequence[ItemWorking]
) -> Iterator[_Piece]:
    """Yield a hull item's pieces. The extent of a lone one is that of the whole hull."""
    if len(hulls) == 1 and work.item.extent:
        work = replace(work, item=replace(work.item, extent=()))
    return _pieces(estimate, work)


def _hull_shape(
    estimate: Estimate, hull: ItemWorking, stretch: Stretch
) -> tuple[HullSource, Shape]:
    own = [each.number for each in estimate.vessel.given["weight_curve"].get("hull", ())]
    of_the_hull = hull.fields["xg"].nested() if "xg" in hull.fields else []
    # An area curve of another item is that item's, but one under `values` is the ship's.
    named = (each for value in estimate.free_values.values() for each in value.nested())
    curves = [each.rows for each in (*of_the_hull, *named) if each.rows]
    weights = hull.fields["weight"].nested() if "weight" in hull.fields else []
    for value in (each.value for each in weights if not own):
        if isinstance(value, ColumnTotal) and value.is_integral and not value.arm:
            return "own", points_of(estimate, value)
    if curves and not own:
        return "areas", [(estimate[row[0]], estimate[row[1]]) for row in curves[0]]
    ordinates, (aft, forward) = own or _BILES, stretch
    shape = [(aft + (forward - aft) * n / (len(ordinates) - 1), y) for n, y in enumerate(ordinates)]
    return "own" if own else "biles", shape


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
