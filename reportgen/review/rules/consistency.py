"""Whether a quantity that the file gives twice has the same value both times."""

import re
from collections.abc import Iterator, Mapping

from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.estimate.what_if import weight_gained
from reportgen.formula.numerals import NUMERAL, could_be_thousands, read_numeral
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.workings import all_workings
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.recognition import usual_item

RANGE_PERCENT, VOLUME_PERCENT, HEIGHT_PERCENT, AREA_PERCENT = 5, 25, 20, 10
ENGINE_ROOM_SHARE = 0.6  # Of its length: how far its middle may be from the engines.
USUAL_ENGINE_ROOM = 0.2  # Of Lpp, where no length is given.
_BURNING = ("fuel", "fuel_by_flow", "dual_fuel_diesel", "dual_fuel_gas")
_MILES = re.compile(rf"({NUMERAL.pattern})\ *(?:millas|mn|nm)\b", re.VERBOSE)

_WHAT = {
    "range": say.findings.range(),
    "volume": say.findings.volume(),
    "height": say.findings.height(),
    "area": say.findings.area(),
}
_WHERE = {
    "vessel": say.findings.under_vessel(),
    "requirements": say.findings.in_the_requirements(),
    "fuel": say.findings.in_the_fuel(),
    "superstructures": say.findings.by_the_table(),
    "accommodation": say.findings.in_its_item(),
    "method": say.findings.in_this_method(),
}


def inconsistent_input(estimate: Estimate) -> Iterator[Observation]:
    yield from _range(estimate)
    yield from _required_range(estimate)
    for item, _, root, _ in all_workings(estimate):
        for working in root.nested():
            if working.method:
                yield from _of_a_method(estimate, item, working.method.id, working.terms)
    yield from _engine_room(estimate)


def _two_values(
    item: str | None,
    what: str,
    unit: str,
    first: tuple[str, float],
    second: tuple[str, float],
    effect: float | None,
) -> Observation:
    (here, value), (there, other) = first, second
    message = say.findings.inconsistent_input(
        what=_WHAT[what],
        value=value,
        unit=unit,
        here=_WHERE[here],
        other=other,
        there=_WHERE[there],
    )
    return observed(
        item,
        message,
        effect=effect,
        quantity=what,
        unit=unit,
        here=here,
        value=value,
        there=there,
        other=other,
    )


def _differs(value: float, other: float, percent: float) -> bool:
    return abs(percent_off(value, other) or 0) > percent


def _depends_on(estimate: Estimate, key: Key, source: Key) -> bool:
    seen, pending = {key}, [key]
    while pending:
        fresh = set(estimate.cells[pending.pop()].needs) - seen
        seen |= fresh
        pending += fresh
    return source in seen


def _range(estimate: Estimate) -> Iterator[Observation]:
    """Some case of the fuel, or all of them together, must be for the ship's range."""
    stated, speed = estimate.particular("range"), estimate.particular("speed")
    burnt = [
        (top.item.id, each.terms["hours"])
        for top in estimate.works("deadweight")
        if usual_item(top.item) != "daily_service_fuel"
        for work in top.nested()
        for field in work.fields.values()
        for each in field.nested()
        if each.method and each.method.id in _BURNING
    ]
    hours = list(dict.fromkeys(key for _, key in burnt))
    if not (stated and speed and hours) or any(
        _depends_on(estimate, key, VESSEL["range"]) for key in hours
    ):
        return
    covered = [estimate[key] * speed for key in hours]
    nearest = min([*covered, sum(covered)], key=lambda miles: abs(miles - stated))
    # A fishing vessel burns most of its fuel on the grounds, on top of its range.
    fishing = estimate.vessel.ship_type.fishes and nearest > stated
    if _differs(nearest, stated, RANGE_PERCENT) and not fishing and nearest:
        effect = weight_gained(estimate, {key: estimate[key] * stated / nearest for key in hours})
        yield _two_values(
            burnt[0][0], "range", "millas", ("fuel", nearest), ("vessel", stated), effect
        )


def _required_range(estimate: Estimate) -> Iterator[Observation]:
    stated = estimate.particular("range")
    for subject, prose in estimate.vessel.requirements if stated else ():
        about_it = "autonomia" in plain_words(f"{subject} {prose.text}")
        figures = [found[1] for found in _MILES.finditer(prose.text)] if about_it else []
        miles = [
            float(read_numeral(f)) * (1000 if could_be_thousands(f) else 1)
            for f in figures
            if len(f) < 12 and "e" not in f.lower()
        ]
        if stated and miles and all(_differs(each, stated, RANGE_PERCENT) for each in miles):
            effect = weight_gained(estimate, {VESSEL["range"]: miles[0]})
            yield _two_values(
                None, "range", "millas", ("vessel", stated), ("requirements", miles[0]), effect
            )


def _of_a_method(
    estimate: Estimate, item: str | None, method: str, terms: Mapping[str, Key]
) -> Iterator[Observation]:
    houses, rooms = estimate.particular("erection_height"), _accommodation_area(estimate)
    freeboard = estimate[VESSEL["D"]] - estimate[VESSEL["T"]]
    # Method, input, what it is, and the same quantity elsewhere in the file.
    for method_id, term, what, unit, there, other, percent in (
        (
            "harvald_jensen",
            "Sup",
            "volume",
            "m³",
            "superstructures",
            estimate.particular("erection_volume"),
            VOLUME_PERCENT,
        ),
        (
            "equipment_number",
            "h",
            "height",
            "m",
            "superstructures",
            houses and freeboard + houses,
            HEIGHT_PERCENT,
        ),
        ("hvac", "Sh", "area", "m²", "accommodation", rooms, AREA_PERCENT),
    ):
        key = terms.get(term)
        if method == method_id and key and other and _differs(estimate[key], other, percent):
            yield _two_values(
                item,
                what,
                unit,
                ("method", estimate[key]),
                (there, other),
                weight_gained(estimate, {key: other}),
            )


def _accommodation_area(estimate: Estimate) -> float | None:
    """`None` unless every item of accommodation has its area."""
    areas = []
    for work in estimate.works("lightship"):
        weight = work.fields.get("weight")
        by_method = (
            next(
                (key for key in weight.terms.values() if estimate.cells[key].label.unit == "m²"),
                None,
            )
            if weight
            else None
        )
        if usual_item(work.item) == "accommodation":
            areas.append(estimate.values.get(by_method or work.key["area"]))
    return sum(filter(None, areas)) if areas and None not in areas else None


def _engine_room(estimate: Estimate) -> Iterator[Observation]:
    """The floor plates are all over the engine room, so they tell where it is."""
    works = estimate.works("lightship")
    engines = [
        estimate[w.key.xg] for w in works if usual_item(w.item) in ("main_engines", "machinery")
    ]
    for plates in (work for work in works if engines and usual_item(work.item) == "floor_plates"):
        terms = {
            name: key
            for w in plates.fields.values()
            for each in w.nested()
            for name, key in each.terms.items()
        }
        length = (
            estimate[terms["lm"]] if "lm" in terms else USUAL_ENGINE_ROOM * estimate[VESSEL["Lpp"]]
        )
        middle = estimate[plates.key.xg]
        nearest = min(engines, key=lambda x: abs(x - middle))
        if abs(nearest - middle) > ENGINE_ROOM_SHARE * length:
            aft = estimate[terms["bulkhead"]] if "bulkhead" in terms else middle - length / 2
            forward = aft + length
            message = say.findings.engine_room(aft=aft, forward=forward, nearest=nearest)
            yield observed(
                plates.item.id,
                message,
                quantity="engine_room",
                aft=aft,
                forward=forward,
                value=nearest,
            )


RULES = (Rule("inconsistent-input", inconsistent_input, topic="data"),)
