"""Figures such as `32.000`, where only the reading as thousands fits the ship."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.digits import all_digits
from reportgen.estimate.cells import Cell, GroupWorking
from reportgen.estimate.solve import Values
from reportgen.formula import Name
from reportgen.problems import Problem
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.model.vessel import Vessel

Bracket = tuple[float, float]
_ANY = 1e30


def misread_thousands(
    vessel: Vessel, cells: Mapping[str, Cell], values: Values, groups: Sequence[GroupWorking]
) -> list[Problem]:
    known = {key: value for key, value in values.items() if value is not None}
    size = known.get("vessel displacement form", 0)
    brackets = [*_of_particulars(known, size), *_of_items(known, groups)]
    brackets += [(key, cell.usual) for key, cell in cells.items() if cell.usual]
    for key, cell in cells.items():
        if cell.given and cell.given.converted and cell.label.unit == "t":
            brackets.append((key, (0.1, _ANY)))  # Nobody weighs a ship's item to the gram.
    problems = []
    for key, bracket in brackets:
        formula = cells[key].formula if key in cells else None
        source = cells.get(formula.id if isinstance(formula, Name) else key)
        typed = source and (source.given or source.typed)
        if typed and key in known and source:
            problems += _doubt(typed, abs(known[key]), bracket, source.label.unit)
    for ship in (*vessel.references, *vessel.base_ships):
        for datum, given in ship.doubtful.items():
            weight = datum in ("displacement", "deadweight", "lightship")
            bracket = (0.02 * size, 30 * size) if weight else _power(size)
            problems += (
                _doubt(given, given.number, bracket, given.unit or "")
                if weight or datum == "power"
                else []
            )
    return problems


def _doubt(value: Given | Formula, number: float, bracket: Bracket, unit: str) -> list[Problem]:
    low, high = bracket
    if not (value.thousands and number < low <= 1000 * number <= high):
        return []
    small, large = (
        f"{all_digits(float(f'{n:.10g}'))} {unit}".strip() for n in (number, 1000 * number)
    )
    numeral = value.thousands
    message = (
        f'"{numeral}" is read with a decimal mark, which gives {small}, but only {large} '
        f"fits this ship. "
        f"Write {numeral[:-4]}{numeral[-3:]}, or {numeral}0 if the decimal is meant"
    )
    return [Problem(value.place, value.path, message)]


def _power(size: float) -> Bracket:
    return max(0.03 * size, 2 * abs(size) ** (2 / 3)), 200 * size


def _of_particulars(known: Mapping[str, float], size: float) -> Iterator[tuple[str, Bracket]]:
    yield "vessel displacement", (0.2 * size, 5 * size)
    yield "vessel deadweight", (0.01 * size, 5 * size)
    yield "vessel power", _power(size)
    yield "vessel wetted_surface", (abs(size) ** (2 / 3), 30 * abs(size) ** (2 / 3))
    for key in known:
        if key.startswith("hydrostatics ") and key.endswith("displacement"):
            yield key, (0.02 * size, 5 * size)
    yield "vessel range", (50, 50_000)
    yield "vessel passengers", (10, 10_000)
    yield "vessel crew", (3, 3000)
    net = known.get("total lightship_net weight", 0)
    for key in known:
        if key == "total lightship weight" or (
            key.startswith("earlier ") and key.endswith("weight")
        ):
            yield key, (0.2 * net, 5 * net)


def _of_items(
    known: Mapping[str, float], groups: Sequence[GroupWorking]
) -> Iterator[tuple[str, Bracket]]:
    for group in groups:
        lacking = _lacking(known, group)
        for work in (each for top in group.items for each in top.nested()):
            yield f"{work.key} count", (1000, _ANY)
            count = known.get(f"{work.key} count") or 1
            if "weight" not in work.fields:
                continue
            key = work.fields["weight"].key
            if need := known.get(f"{work.key} need"):
                yield key, (0.1 * need / count, 10 * need / count)
            if lacking:
                yield key, (lacking[0] / count, lacking[1] / count)


def _lacking(known: Mapping[str, float], group: GroupWorking) -> Bracket | None:
    """If the group is far too light for the ship: the least and the most that it could gain."""
    box = known.get("vessel Lpp", 0) * known.get("vessel B", 0) * known.get("vessel D", 0)
    weight, kind = known.get(f"{group.key} weight", _ANY), group.group.kind
    design, power = known.get("vessel displacement", 0), known.get("vessel power", 0)
    if group.group.part == "deadweight":
        loaded = known.get("total displacement weight", _ANY)
        cargo = kind not in ("people", "consumables", "stores")
        return (
            (0.75 * design - loaded, 1.2 * design - loaded)
            if cargo and loaded < 0.65 * design
            else None
        )
    if kind == "machinery":
        return (0.004 * power, 0.3 * power) if weight < 0.001 * power else None
    if kind == "outfit":
        return (0.002 * box, 0.15 * box) if weight < 0.0001 * box else None
    if kind != "structure":
        weight = known.get("total lightship_net weight", _ANY)
    return (0.015 * box, 0.6 * box) if weight < 0.012 * box else None
