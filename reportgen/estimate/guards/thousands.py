"""Find figures such as `32.000` that were read as decimals but only make sense as thousands."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.estimate.cells import Cell, GroupWorking
from reportgen.estimate.guards.gate import source_of
from reportgen.estimate.keys import FORM_DISPLACEMENT, LIGHTSHIP, LOADED, NET, VESSEL, Key
from reportgen.estimate.solve import Values
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.roles.groups import CONSUMABLES, MACHINERY, OUTFIT, PEOPLE, STORES, STRUCTURE
from reportgen.text.digits import all_digits
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.model.vessel import Vessel

Bracket = tuple[float, float]  # The lowest and the highest plausible value.
_ANY = 1e30


def misread_thousands(
    vessel: Vessel, cells: Mapping[Key, Cell], values: Values, groups: Sequence[GroupWorking]
) -> list[Problem]:
    known = {key: value for key, value in values.items() if value is not None}
    size = known.get(FORM_DISPLACEMENT, 0)
    brackets = [*_particular_ranges(known, size), *_item_ranges(known, groups)]
    for key, cell in cells.items():
        if cell.usual:
            brackets.append((key, cell.usual))
        is_typed = not cell.label.place.file.lower().endswith(".csv")
        if cell.given and cell.given.converted and cell.label.unit == "t" and is_typed:
            brackets.append((key, (0.1, _ANY)))  # Nobody weighs a ship's item to the gram.
    problems = []
    for key, bracket in brackets:
        if key not in known:
            continue
        source = source_of(cells, cells[key])
        if typed := source.given or source.typed:
            problems += _check_figure(typed, abs(known[key]), bracket, source.label.unit)
    for ship in (*vessel.references, *vessel.base_ships):
        for datum, given in ship.typed.items():
            if datum in ("displacement", "deadweight", "lightship", "power"):
                bracket = _power_range(size) if datum == "power" else (0.02 * size, 30 * size)
                problems += _check_figure(given, given.number, bracket, given.unit or "")
    return problems


def _check_figure(
    value: Given | Formula, number: float, bracket: Bracket, unit: str
) -> list[Problem]:
    low, high = bracket
    if not (value.thousands and number < low <= 1000 * number <= high):
        return []
    small, large = (
        f"{all_digits(float(f'{n:.10g}'))} {unit}".strip() for n in (number, 1000 * number)
    )
    numeral = value.thousands
    message = say.guards.thousands(
        numeral=numeral, small=small, large=large, head=numeral[:-4], tail=numeral[-3:]
    )
    return [Problem(value.place, value.path, message)]


def _power_range(size: float) -> Bracket:
    return max(0.03 * size, 2 * abs(size) ** (2 / 3)), 200 * size


def _particular_ranges(known: Mapping[Key, float], size: float) -> Iterator[tuple[Key, Bracket]]:
    yield VESSEL["displacement"], (0.2 * size, 5 * size)
    yield VESSEL["deadweight"], (0.01 * size, 5 * size)
    yield VESSEL["power"], _power_range(size)
    yield VESSEL["wetted_surface"], (abs(size) ** (2 / 3), 30 * abs(size) ** (2 / 3))
    yield VESSEL["range"], (50, 50_000)
    yield VESSEL["passengers"], (10, 10_000)
    yield VESSEL["crew"], (3, 3000)
    net = known.get(NET.weight, 0)
    for key in known:
        if key.is_own("hydrostatics", "displacement"):
            yield key, (0.02 * size, 5 * size)
        elif key == LIGHTSHIP.weight or key.is_own("earlier", "weight"):
            yield key, (0.2 * net, 5 * net)


def _item_ranges(
    known: Mapping[Key, float], groups: Sequence[GroupWorking]
) -> Iterator[tuple[Key, Bracket]]:
    for group in groups:
        lacking = _missing_weight(known, group)
        for work in (each for top in group.items for each in top.nested()):
            yield work.key["count"], (1000, _ANY)
            count = known.get(work.key["count"]) or 1
            if "weight" not in work.fields:
                continue
            key = work.fields["weight"].key
            if need := known.get(work.key["need"]):
                yield key, (0.1 * need / count, 10 * need / count)
            if lacking:
                yield key, (lacking[0] / count, lacking[1] / count)


def _missing_weight(known: Mapping[Key, float], group: GroupWorking) -> Bracket | None:
    """Return the (least, most) tonnes missing from an implausibly light weight group, or None."""
    box = known.get(VESSEL["Lpp"], 0) * known.get(VESSEL["B"], 0) * known.get(VESSEL["D"], 0)
    weight, is_a = known.get(group.key.weight, _ANY), group.group.is_stated_as
    design, power = known.get(VESSEL["displacement"], 0), known.get(VESSEL["power"], 0)
    if group.group.part == "deadweight":
        loaded = known.get(LOADED.weight, _ANY)
        cargo = not is_a(PEOPLE, CONSUMABLES, STORES)
        too_light = cargo and loaded < 0.65 * design
        return (0.75 * design - loaded, 1.2 * design - loaded) if too_light else None
    if is_a(MACHINERY):
        return (0.004 * power, 0.3 * power) if weight < 0.001 * power else None
    if is_a(OUTFIT):
        return (0.002 * box, 0.15 * box) if weight < 0.0001 * box else None
    if not is_a(STRUCTURE):
        weight = known.get(NET.weight, _ANY)
    return (0.015 * box, 0.6 * box) if weight < 0.012 * box else None
