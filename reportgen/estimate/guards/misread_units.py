"""Figures that only make sense in another unit, or measured from another origin."""

from collections.abc import Iterator, Mapping

from reportgen.estimate.cells import Cell

_FUEL_RATES = ("c_e", "c_d")


def misread_units(cells: Mapping[str, Cell], known: Mapping[str, float]) -> list[tuple[str, str]]:
    """Each such cell's key, and its fault."""
    return [*_out_of_reach(cells, known), *_margins(cells, known)]


def _out_of_reach(
    cells: Mapping[str, Cell], known: Mapping[str, float]
) -> Iterator[tuple[str, str]]:
    length = known.get("vessel Lpp", 0)
    for key, value in known.items():
        label, given = cells[key].label, cells[key].given
        buoyancy = key == "vessel XB" or (key.startswith("hydrostatics ") and key.endswith("LCB"))
        if buoyancy and given and value < 0.1 * length:
            yield key, f"this is measured from the aft perpendicular, so it cannot be {value:g} m"
        elif given and label.symbol in _FUEL_RATES and label.unit == "g/kWh" and 0 < value < 1:
            yield key, f"no engine burns {value:g} g/kWh. Is it {1000 * value:g}?"


def _margins(cells: Mapping[str, Cell], known: Mapping[str, float]) -> Iterator[tuple[str, str]]:
    """A figure with no unit that is out of scale for the ship, but usual as a percentage."""
    net, depth = known.get("total lightship_net weight", 0), known.get("vessel D", 0)
    for key, cell in cells.items():
        if not (cell.given and cell.given.typed[-1:].isdigit()) or cell.given.about.entry:
            continue
        path, number, unit = cell.given.path, cell.given.number, cell.label.unit
        if (path == "margins.weight" and 1 <= number <= 20 and number < 0.01 * net) or (
            path == "margins.kg" and number > depth / 2 > 0
        ):
            yield key, f'is this {number:g} {unit} or {number:g} %? Write "{unit}" or "%" after it'
