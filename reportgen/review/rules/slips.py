"""Checks for slips of the pen: a wrong order of magnitude, a stray minus sign, an empty ship."""

from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import AVAILABLE, DEADWEIGHT, NET, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken
from reportgen.review.findings import Depth, Figures, Observation, Rule, amount, tonnes
from reportgen.review.limits import displacement_limits
from reportgen.review.proportions.groups import unlikely_groups, unlikely_kilograms
from reportgen.review.proportions.particulars import unlikely_erections, unlikely_particulars
from reportgen.review.proportions.rates import unlikely_loads, unlikely_rates
from reportgen.review.workings import all_workings
from reportgen.roles.declaration import UNKNOWN
from reportgen.roles.lightship import DEDUCTION

SMALL_DEDUCTION = 0.01  # Of the lightship. A smaller one of no known role needs no explanation.
LEAST_UNUSED, MOST_UNUSED = 0.1, 0.25  # Of the displacement.
LEAST_LISTED = 0.85  # Of the required deadweight.
ALL_BUT_EMPTY = 0.88  # Of the deadweight available, in a ship that carries no cargo.


def unlikely_proportion(estimate: Estimate) -> Iterator[Observation]:
    yield from unlikely_particulars(estimate)
    yield from unlikely_erections(estimate)
    yield from unlikely_rates(estimate)
    yield from unlikely_loads(estimate)
    yield from unlikely_kilograms(estimate)
    yield from unlikely_groups(estimate)


def minus_sign(estimate: Estimate) -> Iterator[Observation]:
    for key in dict.fromkeys(_wrongly_negative(estimate)):
        label, value = estimate.cells[key].label, estimate[key]
        message = f"{label.path} ({label.place}) is negative: {amount(value, label.unit)}. "
        if key.kind == "item":
            message += "If it is taken off another weight, give the item role: deduction"
        else:
            message += "Check its sign"
        figures: Figures = dict(name=label.meaning or label.symbol, value=value, unit=label.unit)
        effect = reserve_taken(estimate, {key: -value})
        details: Figures = {"place": str(label.place), "is_item": key.kind == "item"}
        yield Observation(label.owner, message, figures, effect, details, {key: -value}, Depth.SIGN)


def _wrongly_negative(estimate: Estimate) -> Iterator[Key]:
    for group in estimate.groups:
        for work in group.items:
            yield from _negative_weights(estimate, work, group.group.part == "lightship")
    for name in ("kg", "displacement"):
        margin = estimate.margins.get(name)
        # Margins that a sheet puts on its lower groups bring the centre down.
        if margin and estimate[margin.key] < 0 and name not in estimate.vessel.sheet_margins:
            yield margin.key
    for _, _, root, _ in all_workings(estimate):
        for working in root.nested():
            by = working.children[1].key if working.form == "adjusted" else None
            if by and estimate.cells[by].label.unit == "%" and estimate[by] < 0:
                yield by


def _negative_weights(estimate: Estimate, work: ItemWorking, lightship: bool) -> Iterator[Key]:
    item, weight = work.item, estimate[work.key.weight]
    if item.reason or item.role is DEDUCTION or "deduction" in item.hints:
        return
    for part in work.parts:
        yield from _negative_weights(estimate, part, lightship)
    is_small = -weight < SMALL_DEDUCTION * estimate[NET.weight]
    excused = lightship and is_small and item.role is UNKNOWN and not item.area
    if weight < 0 and not work.parts and not excused:
        yield _first_negative(estimate, work.key.weight)


def _first_negative(estimate: Estimate, key: Key) -> Key:
    """Follow a negative result back to the figure that makes it so."""
    while negative := [n for n in estimate.cells[key].needs if (estimate.values[n] or 0) < 0]:
        key = negative[0]
    return key


def _is_left_empty(estimate: Estimate, unused: float) -> bool:
    design, available = estimate[VESSEL["displacement"]], estimate[AVAILABLE.weight]
    layout = estimate.vessel.ship_type.arrangement
    if layout and not layout.cargo:  # A tug or a yacht is not designed round what it carries.
        return unused > max(ALL_BUT_EMPTY * available, LEAST_UNUSED * design)
    required = estimate.particular("deadweight") or 0
    if unused > 0 and estimate[DEADWEIGHT.weight] < LEAST_LISTED * required:
        return True
    works = estimate.works("deadweight")
    cargo = sum(estimate[work.key.weight] for work in works if work.item.load == "payload")
    is_token = 0 < 5 * cargo < unused
    mostly_empty = unused > LEAST_UNUSED * design and (unused > available / 2 or is_token)
    return mostly_empty or unused > MOST_UNUSED * design


def deadweight_unused(estimate: Estimate) -> Iterator[Observation]:
    works = estimate.works("deadweight")
    if not works:
        return
    listed, required = estimate[DEADWEIGHT.weight], estimate.particular("deadweight")
    available = estimate[AVAILABLE.weight]
    unused = min(available - listed, *(limit.spare for limit in displacement_limits(estimate)))
    if not _is_left_empty(estimate, unused):
        return
    figures: dict[str, float | str] = dict(listed=listed, available=available, unused=unused)
    message = f"the deadweight items add up to {tonnes(listed)}"
    if required:
        figures["required"] = required
        message += f", where {tonnes(required)} is required"
    message += f", and leave {tonnes(unused)} of the displacement unused. "
    # The item that would just fill the ship with another zero is the likeliest cause.
    fitting = [work for work in works if 0.5 < 9 * estimate[work.key.weight] / unused < 1.4]
    cargoes = [work for work in works if work.item.load == "payload"]
    fitting = [work for work in fitting if work in cargoes] or fitting
    correction = {work.key.weight: 10 * estimate[work.key.weight] for work in fitting[:1]}
    suspects = cargoes if len(cargoes) == 1 else [work for work in fitting if work in cargoes]
    item = suspects[0].item.id if len(suspects) == 1 else None
    message += "Look for a load that is missing or too light"
    yield Observation(item, message, figures, correction=correction)


RULES = (
    Rule("minus-sign", minus_sign, topic="data"),
    Rule("unlikely-proportion", unlikely_proportion, topic="data"),
    Rule("deadweight-unused", deadweight_unused, "checks", judges="weight"),
)
