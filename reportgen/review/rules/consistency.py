"""Checks that a quantity that the file gives twice has the same value both times."""

import re
from collections.abc import Iterable, Iterator

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.estimate.what_if import reserve_taken, with_values
from reportgen.formula.numerals import NUMERAL
from reportgen.methods.declaration import Method
from reportgen.review.findings import Figures, Observation, Rule, metres
from reportgen.review.requirements import figure_in_prose
from reportgen.review.workings import all_workings
from reportgen.roles import ROLES
from reportgen.roles.deadweight import DAILY_SERVICE_FUEL, FUEL
from reportgen.roles.lightship import ACCOMMODATION, FLOOR_PLATES, MACHINERY, MAIN_ENGINES
from reportgen.text.spelling import plain_words

RANGE_PERCENT, VOLUME_PERCENT, HEIGHT_PERCENT, AREA_PERCENT = 5, 25, 20, 10
ENGINE_ROOM_SHARE = 0.6  # Of its length: how far its middle may be from the engines.
USUAL_ENGINE_ROOM = 0.2  # Of Lpp, where no length is given.
_MILES = re.compile(rf"({NUMERAL.pattern})\ *(?:millas|mn|nm)\b", re.VERBOSE)
_QUANTITIES = {
    "range": ("the range", "millas"),
    "volume": ("the volume of the superstructures", "m³"),
    "height": ("the height above the waterline", "m"),
    "area": ("the area of the accommodation", "m²"),
}
_PLACES = {
    "vessel": "under vessel",
    "requirements": "in the requirements",
    "fuel": "from the fuel's running hours at the service speed",
    "superstructures": "from the table of superstructures",
    "accommodation": "in its own item",
    "method": "in the method that uses it",
}


def inconsistent_input(estimate: Estimate) -> Iterator[Observation]:
    yield from _fuel_range(estimate)
    yield from _required_range(estimate)
    for item, _, root, _ in all_workings(estimate):
        for working in root.nested():
            yield from _repeated_inputs(estimate, item, working)
    yield from _engine_room(estimate)


def _conflict(
    item: str | None,
    quantity: str,
    first: tuple[str, float],
    second: tuple[str, float],
    effect: float | None,
) -> Observation:
    """Return a warning that the file gives two values for a quantity, each as (place, value)."""
    (here, value), (there, other) = first, second
    what, unit = _QUANTITIES[quantity]
    shown = "miles" if quantity == "range" else unit
    message = (
        f"{what} is {value:.6g} {shown} {_PLACES[here]}, but {other:.6g} {shown} {_PLACES[there]}. "
        "Correct the wrong one, or replace it with a formula that uses the other"
    )
    figures: Figures = dict(
        quantity=quantity, unit=unit, here=here, value=value, there=there, other=other
    )
    return Observation(item, message, figures, effect)


def _differs(value: float, other: float, percent: float) -> bool:
    return abs(percent_off(value, other) or 0) > percent


def _depends_on(estimate: Estimate, key: Key, source: Key) -> bool:
    seen, pending = {key}, [key]
    while pending:
        fresh = set(estimate.cells[pending.pop()].needs) - seen
        seen |= fresh
        pending += fresh
    return source in seen


def _nested_workings(fields: Iterable[Working]) -> list[Working]:
    return [each for field in fields for each in field.nested()]


def _weighs_fuel(method: Method | None) -> bool:
    return bool(method and method.weighs and ROLES[method.weighs].is_a(FUEL))


def _fuel_range(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning if the engine hours used to weigh the fuel do not match the sailing range."""
    stated, speed = estimate.particular("range"), estimate.particular("speed")
    fuel_hours = []
    for top in estimate.works("deadweight"):
        if top.item.role is DAILY_SERVICE_FUEL:
            continue
        fields = [field for work in top.nested() for field in work.fields.values()]
        for working in _nested_workings(fields):
            if _weighs_fuel(working.method) and "hours" in working.terms:
                fuel_hours.append((top.item.id, working.terms["hours"]))
    hours = list(dict.fromkeys(key for _, key in fuel_hours))
    if not (stated and speed and hours):
        return
    if any(_depends_on(estimate, key, VESSEL["range"]) for key in hours):
        return
    covered = [estimate[key] * speed for key in hours]
    nearest = min([*covered, sum(covered)], key=lambda miles: abs(miles - stated))
    # A fishing vessel burns most of its fuel on the grounds, on top of its range.
    fishing = estimate.vessel.ship_type.fishes and nearest > stated
    if _differs(nearest, stated, RANGE_PERCENT) and not fishing and nearest:
        effect = reserve_taken(estimate, {key: estimate[key] * stated / nearest for key in hours})
        yield _conflict(fuel_hours[0][0], "range", ("fuel", nearest), ("vessel", stated), effect)


def _required_range(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning if the sailing range differs from the miles in the owner's requirements."""
    stated = estimate.particular("range")
    for subject, prose in estimate.vessel.requirements:
        if not stated or "autonomia" not in plain_words(f"{subject} {prose.text}"):
            continue
        miles = list(filter(None, (figure_in_prose(f[1]) for f in _MILES.finditer(prose.text))))
        if miles and all(_differs(each, stated, RANGE_PERCENT) for each in miles):
            effect = reserve_taken(estimate, {VESSEL["range"]: miles[0]})
            yield _conflict(None, "range", ("vessel", stated), ("requirements", miles[0]), effect)


def _repeated_inputs(
    estimate: Estimate, item: str | None, working: Working
) -> Iterator[Observation]:
    """Yield a warning for each estimation method input that the file contradicts elsewhere."""
    if not working.method:
        return
    for term, quantity in working.method.repeats.items():
        key = working.terms.get(term)
        there, other, percent = _figure_to_compare(estimate, quantity)
        if key and other and _differs(estimate[key], other, percent):
            effect = reserve_taken(estimate, {key: other})
            if effect is None and with_values(estimate, {key: other}):
                effect = 0  # The report says that the dispute changes no weight.
            yield _conflict(item, quantity, ("method", estimate[key]), (there, other), effect)


def _figure_to_compare(estimate: Estimate, quantity: str) -> tuple[str, float | None, float]:
    """Return an area, volume or height from the vessel file, as (section, value, % tolerance)."""
    if quantity == "area":
        return "accommodation", _accommodation_area(estimate), AREA_PERCENT
    if quantity == "volume":
        return "superstructures", estimate.particular("erection_volume"), VOLUME_PERCENT
    houses = estimate.particular("erection_height")
    freeboard = estimate[VESSEL["D"]] - estimate[VESSEL["T"]]
    return "superstructures", freeboard + houses if houses else None, HEIGHT_PERCENT


def _accommodation_area(estimate: Estimate) -> float | None:
    """Return the total floor area of the living quarters, or None if any item of them has none."""
    areas = []
    for work in estimate.works("lightship"):
        if work.item.role is ACCOMMODATION:
            terms = work.fields["weight"].terms.values() if "weight" in work.fields else ()
            in_method = (key for key in terms if estimate.cells[key].label.unit == "m²")
            areas.append(estimate.values.get(next(in_method, work.key["area"])))
    return sum(filter(None, areas)) if areas and None not in areas else None


def _engine_room(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning if the engines lie too far from the engine room's floor plates."""
    works = estimate.works("lightship")
    engines = [estimate[w.key.xg] for w in works if w.item.role.is_a(MAIN_ENGINES, MACHINERY)]
    for plates in works:
        if plates.item.role is not FLOOR_PLATES or not engines:
            continue
        workings = _nested_workings(plates.fields.values())
        terms = {name: estimate.values[key] for w in workings for name, key in w.terms.items()}
        length = terms.get("lm") or USUAL_ENGINE_ROOM * estimate[VESSEL["Lpp"]]
        middle = estimate[plates.key.xg]
        nearest = min(engines, key=lambda x: abs(x - middle))
        if abs(nearest - middle) > ENGINE_ROOM_SHARE * length:
            bulkhead = terms.get("bulkhead")
            aft = middle - length / 2 if bulkhead is None else bulkhead
            yield Observation(
                plates.item.id,
                f"its floor plates put the engine room from {metres(aft)} to {metres(aft + length)}"
                f", but the engines are at {metres(nearest)}. One of the two positions is wrong",
                dict(quantity="engine_room", aft=aft, forward=aft + length, value=nearest),
            )


RULES = (Rule("inconsistent-input", inconsistent_input, topic="data"),)
