"""Figures that only make sense in another unit, or measured from another origin."""

from collections.abc import Iterator, Mapping

from reportgen.estimate.cells import Cell
from reportgen.estimate.guards.fault import Fault
from reportgen.estimate.keys import NET, VESSEL, Key
from reportgen.messages import say

_FUEL_RATES = ("c_e", "c_d")


def misread_units(cells: Mapping[Key, Cell], known: Mapping[Key, float]) -> list[Fault]:
    """Each such cell's key, and its fault."""
    return [*_out_of_reach(cells, known), *_margins(cells, known)]


def _out_of_reach(cells: Mapping[Key, Cell], known: Mapping[Key, float]) -> Iterator[Fault]:
    length = known.get(VESSEL["Lpp"], 0)
    for key, value in known.items():
        label, given = cells[key].label, cells[key].given
        buoyancy = key == VESSEL["XB"] or key.is_own("hydrostatics", "LCB")
        if buoyancy and given and value < 0.1 * length:
            yield key, say.guards.buoyancy_origin(value=value)
        elif given and label.symbol in _FUEL_RATES and label.unit == "g/kWh" and 0 < value < 1:
            yield key, say.guards.fuel_rate(value=value, meant=1000 * value)


def _margins(cells: Mapping[Key, Cell], known: Mapping[Key, float]) -> Iterator[Fault]:
    """A figure with no unit that is out of scale for the ship, but usual as a percentage."""
    net, depth = known.get(NET.weight, 0), known.get(VESSEL["D"], 0)
    for key, cell in cells.items():
        if not (cell.given and cell.given.typed[-1:].isdigit()) or cell.given.about.entry:
            continue
        path, number, unit = cell.given.path, cell.given.number, cell.label.unit
        if (path == "margins.weight" and 1 <= number <= 20 and number < 0.01 * net) or (
            path == "margins.kg" and number > depth / 2 > 0
        ):
            yield key, say.guards.bare_margin(number=number, unit=unit)
