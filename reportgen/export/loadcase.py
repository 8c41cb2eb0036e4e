"""Writes each load condition as a load case of Maxsurf Stability: tab-separated text, to paste."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from reportgen.estimate.keys import LIGHTSHIP, added_key, free_surface_key
from reportgen.estimate.model import Estimate, Mass
from reportgen.estimate.on_board import on_board
from reportgen.estimate.shares import tanks_of
from reportgen.estimate.studies.conditions import Loading, floated
from reportgen.messages import say
from reportgen.text.digits import all_digits, fixed
from reportgen.vessel.tables.escapes import escaped

_HEADINGS = (
    *("Item Name", "Quantity", "Unit Mass tonne", "Total Mass tonne"),
    *("Unit Volume m^3", "Total Volume m^3", "Long. Arm m", "Trans. Arm m", "Vert. Arm m"),
    *("Total FSM tonne.m", "FSM Type"),
)
_VERTICAL_ARM = _HEADINGS.index("Vert. Arm m")


@dataclass(frozen=True)
class _Line:
    name: str
    mass: Mass
    free_surface: float = 0


def load_cases(estimate: Estimate, notify: Callable[[str], None]) -> bytes:
    """Return a block for each condition: its name, the headings, its weights and their totals."""
    blocks = []
    unplaced: dict[str, None] = {}
    for loading in floated(estimate):
        lines = list(_lines(estimate, loading))
        unplaced |= {each.name: None for each in lines if None in (each.mass.xg, each.mass.kg)}
        title = escaped(loading.condition.name or "Plena carga")
        blocks.append([[title], _HEADINGS, *map(_cells, lines), *_totals(estimate, loading)])
    if not blocks:
        lightship = _Line("Peso en rosca", estimate.mass(LIGHTSHIP))
        blocks.append([["Buque en rosca"], _HEADINGS, _cells(lightship)])
    if unplaced:
        notify(say.outputs.loadcase_unplaced(names=", ".join(unplaced)))
    texts = ("".join("\t".join(row) + "\r\n" for row in block) for block in blocks)
    return "\r\n".join(texts).encode()


def _lines(estimate: Estimate, loading: Loading) -> Iterator[_Line]:
    moments = {
        tank.key: (tank.name, estimate[free_surface_key(loading.key, tank.key)])
        for tank in tanks_of(estimate.vessel)
    }
    yield _Line("Peso en rosca", estimate.mass(LIGHTSHIP))
    for each in on_board(estimate, loading):
        name = each.name if each.percent == 100 else f"{each.name} ({all_digits(each.percent)} %)"
        yield _Line(name, each.mass, moments.pop(each.key, ("", 0))[1])
    for index, name in enumerate(loading.condition.added):
        key = added_key(loading.key, index)
        yield _Line(name, estimate.mass(key), estimate.values.get(key["free_surface"]) or 0)
    # That of a whole item whose parts are listed, or of a tank in the lightship, has its own line.
    for name, moment in moments.values():
        if moment:
            yield _Line(f"{name}: superficie libre", Mass(0, 0, 0, 0), moment)


def _digits(value: float | None) -> str:
    return "" if value is None else fixed(value, 3)


def _cells(line: _Line) -> list[str]:
    """Return a row. Every weight is a mass, as a tank's row would need that tank in the model."""
    mass = line.mass
    weights = [_digits(mass.weight)] * 2
    arms = map(_digits, (mass.xg, mass.yg, mass.kg))
    surface = _digits(line.free_surface), "User Specified"
    return [escaped(line.name), "1", *weights, "", "", *arms, *surface]


def _totals(estimate: Estimate, loading: Loading) -> Iterator[list[str]]:
    mass, correction = estimate.mass(loading.key), loading.figures["free_surface"] or 0
    arms = map(_digits, (mass.xg, mass.yg, mass.kg))
    moment = _digits(estimate[loading.key["surface_moment"]])
    yield ["Total Loadcase", "", "", _digits(mass.weight), "", "", *arms, moment, ""]
    fluid = None if mass.kg is None else mass.kg + correction
    for name, height in (("FS correction", correction), ("VCG fluid", fluid)):
        row = [name] + [""] * (len(_HEADINGS) - 1)
        row[_VERTICAL_ARM] = _digits(height)
        yield row
