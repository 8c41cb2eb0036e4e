"""Finds a rate, coefficient, percentage or margin of the wrong order of magnitude."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import Working
from reportgen.estimate.guards.gate import source_of
from reportgen.estimate.keys import DEADWEIGHT, NET, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.declaration import ByType, Input, Step
from reportgen.review.findings import Observation
from reportgen.review.proportions.bounds import Bounds, out_of_proportion
from reportgen.review.workings import all_workings
from reportgen.roles.declaration import Role
from reportgen.roles.lightship import ACCOMMODATION

_WIDENED = 4  # How far beyond its published values a method's input may be.
_STEEL_SLAB = 785  # The kg/m² of a steel plate 100 mm thick.
_SMALLEST_PERCENT = 0.5  # Under this, a percentage that is added looks like a fraction.
_SMALLEST_MARGIN, _LARGEST_MARGIN = 1, 25  # Per cent. Watson advises 2, and more for novel ships.
Limited = tuple[Key, Bounds]


def unlikely_rates(estimate: Estimate) -> Iterator[Observation]:
    seen = set()
    for key, bounds in (*_margins(estimate), *_item_rates(estimate), *_inputs(estimate)):
        value, source = estimate.values[key], source_of(estimate.cells, estimate.cells[key])
        # A sign is another rule's business, and so are the ship's own particulars.
        wrong_sign = value and value < 0 and not -math.inf < bounds.low < 0
        if not value or wrong_sign or value in bounds or source.label.key.is_own("vessel"):
            continue
        if source.label.key not in seen:  # A named value may serve several items.
            seen.add(source.label.key)
            is_fraction = estimate.cells[key].label.unit == "%" and value <= 1
            meant = 100 * value if is_fraction and 100 * value in bounds else None
            yield out_of_proportion(estimate, source.label.key, bounds, meant)


def unlikely_loads(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning for a token required deadweight, or an added weight that is off the ship."""
    length, breadth, depth = (estimate[VESSEL[name]] for name in ("Lpp", "B", "D"))
    spans = {"xg": (-0.3 * length, 1.3 * length), "kg": (-0.2 * depth, depth + 2.5 * breadth)}
    limits = [
        (key, Bounds("physics", *spans[key.field]))
        for key in estimate.cells
        if key.is_own("added", "xg", "kg")
    ]
    listed = estimate.values.get(DEADWEIGHT.weight) or 0
    if 0 < listed < estimate[VESSEL["displacement"]]:
        limits.append((VESSEL["deadweight"], Bounds("assumed", 0.15 * listed)))
    for key, bounds in limits:
        if (value := estimate.values.get(key)) and value not in bounds:
            yield out_of_proportion(estimate, key, bounds)


def _margins(estimate: Estimate) -> Iterator[Limited]:
    percent = Bounds("methods", _SMALLEST_MARGIN, _LARGEST_MARGIN)
    length, height = estimate[VESSEL["Lpp"]], estimate[NET.kg]
    # Watson's margin on KG is 0.1·√D. The centre of buoyancy moves by a few per cent of the length.
    highest = max(min(0.15 * height, 1.5), 0.3 * estimate[VESSEL["D"]] ** 0.5)
    furthest = max(0.02 * length, min(1.5, 0.04 * length))
    by_unit = {
        ("kg", "m"): Bounds("methods", high=highest),
        ("kg", "%"): Bounds("methods", 0.2, 100 * highest / (height or 1)),
        ("xg", "m"): Bounds("assumed", -furthest, furthest),
        ("xg", "%"): Bounds("assumed", -furthest, furthest).times(100 / length),
        ("weight", "%"): percent,
        ("weight", "t"): Bounds("methods", high=_LARGEST_MARGIN / 100 * estimate[NET.weight]),
        ("displacement", "%"): percent,
    }
    for name, working in estimate.margins.items():
        if bounds := by_unit.get((name, estimate.cells[working.key].label.unit)):
            yield working.key, bounds
        elif name == "lightship":  # One that is adopted implies a margin.
            yield working.key, Bounds("assumed", 0.3, 3).times(estimate[NET.weight])


def _item_rates(estimate: Estimate) -> Iterator[Limited]:
    for top in estimate.works():
        for work in top.nested():
            fields = work.fields
            if "rate" in fields:
                yield fields["rate"].key, _weight_per_area(top.item.role)
            if "density" in fields:
                yield fields["density"].key, Bounds("physics", *work.item.role.densities)
            if "fill" in fields:
                # No standard condition has less than 10 % of the consumables.
                least = 1.01 if work.item.load in ("ballast", "waste") else 10
                yield fields["fill"].key, Bounds("assumed", least, 100)


def _weight_per_area(role: Role) -> Bounds:
    if role is not ACCOMMODATION:
        return Bounds("physics", high=_STEEL_SLAB)
    rates = [option.value for option in ROOM_RATES.values()]
    return Bounds("methods", min(rates) / 2, 2.3 * max(rates))


def _inputs(estimate: Estimate) -> Iterator[Limited]:
    for _, _, root, _ in all_workings(estimate):
        for working in root.nested():
            if working.form == "adjusted" and _is_percentage(estimate, working.children[1]):
                yield working.children[1].key, Bounds("assumed", _SMALLEST_PERCENT, 100)
            if not working.method or working.method.own:
                continue
            for name, key in working.terms.items():
                is_typed = key.kind == "value" or any(key == each.key for each in working.children)
                if is_typed and (bounds := _usual_values(working.method.terms[name])):
                    yield key, bounds


def _is_percentage(estimate: Estimate, working: Working) -> bool:
    return estimate.cells[working.key].label.unit == "%"


def _usual_values(term: Input | Step) -> Bounds | None:
    """Return the credible range of a method's input, from the values that the method itself has."""
    if term.usual:
        return Bounds("assumed", term.usual[0] / 2, term.usual[1])
    if isinstance(term, Step):
        return None
    known = [option.value for option in term.options.values()]
    known += (end for span in term.published.values() for end in span)
    for default in term.defaults:
        choices = default.values.values() if isinstance(default, ByType) else [default]
        # A default such as 1 or 2 is a count or a neutral factor, and says nothing of the usual.
        known += (each for each in choices if isinstance(each, int | float) and each not in (1, 2))
    if not known or min(known) <= 0:
        return None
    return Bounds("methods", min(known) / _WIDENED, max(known) * _WIDENED)
