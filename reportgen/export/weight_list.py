"""Writes the weight list as CSV, for stability programs and for our own table reader."""

import csv
import io
from dataclasses import dataclass, replace
from itertools import count

from reportgen.estimate.keys import LIGHTSHIP, MARGIN, NET, VESSEL
from reportgen.estimate.model import Estimate, Mass
from reportgen.text.digits import all_digits
from reportgen.text.spelling import fold
from reportgen.vessel.model.items import AXES, Part
from reportgen.vessel.tables.escapes import escaped

_FIGURES = ("Peso (t)", "XG (m)", "YG (m)", "KG (m)", "Desde (m)", "Hasta (m)")
_HEADINGS = ("Partida", *_FIGURES, "Id", "Capítulo", "Grupo")
_PARTS: dict[Part, str] = {"lightship": "Peso en rosca", "deadweight": "Peso muerto"}


@dataclass(frozen=True)
class _Row:
    id: str
    name: str
    part: Part
    group: str
    mass: Mass
    extent: tuple[float | None, ...] = (None, None)


def weight_list(estimate: Estimate) -> bytes:
    """Return a CSV of weights and centres of gravity: a row per top-level item, plus margins."""
    rows = [*_items(estimate, "lightship"), *_margins(estimate), *_items(estimate, "deadweight")]
    text = io.StringIO()
    csv.writer(text).writerows([_HEADINGS, *map(_cells, rows)])
    # Without the byte order mark, Excel reads the accents as Windows-1252.
    return text.getvalue().encode("utf-8-sig")


def _cells(row: _Row) -> list[str]:
    figures = (row.mass.weight, row.mass.xg, row.mass.yg, row.mass.kg, *row.extent)
    # Fifteen digits are what Excel and our reader keep, and they leave out binary noise.
    digits = ["" if each is None else all_digits(float(f"{each:.15g}")) for each in figures]
    return [escaped(row.name), *digits, escaped(row.id), _PARTS[row.part], escaped(row.group)]


def _items(estimate: Estimate, part: Part) -> list[_Row]:
    return [
        _Row(
            work.item.id,
            work.item.name,
            part,
            group.group.name,
            estimate.mass(work.key),
            tuple(estimate.values.get(work.key[end]) for end in ("aft", "forward")),
        )
        for group in estimate.groups_of(part)
        for work in group.items
    ]


def _margins(estimate: Estimate) -> list[_Row]:
    taken = {fold(item.id) for item in estimate.items}
    spellings = ("margen" if n == 1 else f"margen_{n}" for n in count(1))
    ids = (each for each in spellings if each not in taken)
    return [
        _Row(next(ids), name, "lightship", "Márgenes", mass)
        for name, mass in _margin_masses(estimate).items()
    ]


def _margin_masses(estimate: Estimate) -> dict[str, Mass]:
    """Return the empty ship's safety margins as point masses for the CSV, keyed by row name."""
    net, lightship = estimate.totals["lightship_net"], estimate.totals["lightship"]
    if net == lightship:
        return {}
    if weight := estimate[MARGIN.weight]:
        ratio = estimate[LIGHTSHIP.weight] / weight
        start = [estimate[NET[axis]] for axis in AXES]
        end = [estimate[LIGHTSHIP[axis]] for axis in AXES]
        arms = [ratio * (b - a) for a, b in zip(start, end, strict=True)]
        if max(map(abs, arms)) <= estimate[VESSEL["Lpp"]] / 2:
            centre = (a + arm for a, arm in zip(start, arms, strict=True))
            return {"Margen del peso en rosca": Mass(weight, *centre)}
    # A single weight would lie far outside the ship, or at infinity, so two opposite ones are used.
    removed = replace(net, weight=-estimate[NET.weight])
    return {
        "Margen: se resta el peso en rosca sin márgenes": removed,
        "Margen: se suma el peso en rosca con márgenes": lightship,
    }
