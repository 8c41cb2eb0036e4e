"""Finds a group of weights, such as the machinery, that is out of proportion with the ship."""

import math
from collections.abc import Iterator, Sequence

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import NET, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken
from reportgen.formula import evaluate, parse
from reportgen.methods.fleet import RATIOS
from reportgen.review.findings import Depth, Observation
from reportgen.review.limits import displacement_limits
from reportgen.review.proportions.bounds import (
    Bounds,
    fleet_bounds,
    likeliest_weight,
    out_of_proportion,
    slip_figures,
    slip_message,
)
from reportgen.review.rules.completeness import ITEMISED_FROM
from reportgen.roles.deadweight import FUEL, PEOPLE
from reportgen.roles.lightship import ACCOMMODATION, ELECTRICAL, HULL, MAIN_ENGINES, SUPERSTRUCTURE
from reportgen.text.digits import spanish_digits

Kinds = dict[str, list[ItemWorking]]
Limited = tuple[str, Sequence[ItemWorking], Bounds]  # Some items, and the bounds of their sum.
_KINDS = ("structure", "machinery", "outfit")
_SPANISH = {
    "lightship": "peso en rosca",
    "structure": "peso de la estructura",
    "hull": "peso del casco",
    "superstructure": "peso de la superestructura",
    "machinery": "peso de la maquinaria",
    "engines": "peso de los motores principales",
    "outfit": "peso de los equipos y la habilitación",
    "accommodation": "peso de la habilitación",
    "fuel": "peso del combustible",
}
# Watson's lightest engines, in t/kW: medium-speed and high-speed diesels, and gas turbines.
_MEDIUM_SPEED, _HIGH_SPEED, _TURBINE = 0.010, 0.003, 0.001
_FAST = 0.4  # The Froude number above which a ship needs light engines.
_SMALLEST_CABIN = 0.35  # In t: a berth's 4 m² or so, at the rate of a corridor.
_LEAST_FUEL = 0.17e-3  # In t/kWh: what the most efficient diesels burn.


def kinds_of_items(estimate: Estimate) -> Kinds:
    """Sort the lightship's items into structure, machinery, outfit and "unknown"."""
    kinds: Kinds = {kind: [] for kind in (*_KINDS, "unknown")}
    for group in estimate.groups_of("lightship"):
        for work in group.items:
            role, kind = work.item.role, group.group.role.id
            own = role.group or ("machinery" if role.plant else "")
            kinds[own or (kind if kind in kinds else "unknown")].append(work)
    return kinds


def unlikely_groups(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning for the group most out of proportion, as one slip changes every share."""
    worst, furthest = None, 1.0
    for kind, works, bounds in _limits(estimate):
        weight = _weight(estimate, works)
        limit = bounds.nearest(weight)
        if min(weight, limit) > 0 and (times := max(weight / limit, limit / weight)) > furthest:
            worst, furthest = (kind, works, bounds), times
    if worst:
        yield _observation(estimate, *worst)


def unlikely_kilograms(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning for a main item in kg whose figure, in tonnes, is what the ship lacks."""
    spare = min((limit.spare for limit in displacement_limits(estimate)), default=0)
    kinds, net = kinds_of_items(estimate), estimate[NET.weight]
    main = [*kinds["structure"], *kinds["machinery"]]
    main += (work for work in kinds["outfit"] if work.item.role in (ELECTRICAL, ACCOMMODATION))
    main += (w for w in estimate.works("deadweight") if w.item.load in ("payload", "ballast"))
    found = []
    for work in main:
        typed = work.fields.get("weight")
        given = estimate.cells[typed.key].given if typed else None
        if not typed or not given or given.typed_unit != "kg" or work.item.role.is_a(PEOPLE):
            continue
        in_tonnes = 1000 * estimate[work.key.weight]
        is_largest = work.item.role is HULL or work.item.load == "payload"
        most = 3 * net if is_largest else min(0.5 * net, 1000)
        if max(0.03 * net, 0.15 * spare) < in_tonnes < min(spare, most):
            bounds = Bounds("assumed", given.number * most / in_tonnes)
            found.append(out_of_proportion(estimate, typed.key, bounds, 1000 * given.number))
    if len(found) == 1:  # Several show a habit of listing small items in kg.
        yield found[0]


def _weight(estimate: Estimate, works: Sequence[ItemWorking]) -> float:
    return sum(estimate[work.key.weight] for work in works)


def _limits(estimate: Estimate) -> Iterator[Limited]:
    kinds = kinds_of_items(estimate)
    yield from _shares(estimate, kinds)
    yield from _hull_and_houses(estimate, kinds)
    yield from _accommodation(estimate)
    yield from _fuel(estimate)
    engines = [work for work in kinds["machinery"] if work.item.role is MAIN_ENGINES]
    if len(engines) == 1:
        lightest = _TURBINE / 2 if _is_fast(estimate) else _HIGH_SPEED / 1.5
        yield "engines", engines, Bounds("methods", lightest * (estimate.particular("power") or 0))
    if all(kinds[kind] for kind in _KINDS):
        box = math.prod(estimate[VESSEL[name]] for name in ("Lpp", "B", "D"))
        least = fleet_bounds(estimate, "density", 2.5, alike=True).low * box
        yield "lightship", estimate.works("lightship"), Bounds("fleet", least)


def _shares(estimate: Estimate, kinds: Kinds) -> Iterator[Limited]:
    # What is of no known kind may belong to any, so it lowers each lower bound.
    unsorted = max(_weight(estimate, kinds["unknown"]), 0)
    for kind in _KINDS:
        if kind == "machinery" and all(work.item.role is MAIN_ENGINES for work in kinds[kind]):
            continue  # The rest of it is missing, which has a warning of its own.
        if kind == "outfit" and not _is_whole_outfit(kinds[kind]):
            continue
        share = fleet_bounds(estimate, kind, 2, alike=True)
        rest = estimate[NET.weight] - _weight(estimate, kinds[kind])
        least = _least_share(estimate, kind, share.low)
        low, high = least / (1 - least) * rest, math.inf
        if kind == "machinery":
            per_kilowatt = _HIGH_SPEED if _is_fast(estimate) else _MEDIUM_SPEED
            low = max(low, per_kilowatt * (estimate.particular("power") or 0))
            if all(kinds[each] for each in _KINDS) and share.high < 1:
                high = share.high / (1 - share.high) * rest
        yield kind, kinds[kind], Bounds("methods", low - unsorted, high)


def _hull_and_houses(estimate: Estimate, kinds: Kinds) -> Iterator[Limited]:
    hulls = [work for work in kinds["structure"] if work.item.role is HULL]
    houses = [work for work in kinds["structure"] if work.item.role.is_a(SUPERSTRUCTURE)]
    if len(hulls) == 1 and houses:
        # A hull carries what stands on it, and its other members may be listed apart.
        others = _weight(estimate, [*kinds["structure"], *kinds["unknown"]])
        apart = others - _weight(estimate, [*hulls, *houses])
        least = max(0.15 * estimate[NET.weight], 0.5 * _weight(estimate, houses))
        yield "hull", hulls, Bounds("assumed", least - apart)
    if any(work.item.role is SUPERSTRUCTURE for work in houses):
        yield "superstructure", houses, Bounds("assumed", 1.5 * _least_housing(estimate))


def _is_whole_outfit(works: Sequence[ItemWorking]) -> bool:
    """Return whether some items stand for all the outfit, and are not just the first of a list."""
    return len(works) >= ITEMISED_FROM or any("outfit" in work.item.hints for work in works)


def _least_share(estimate: Estimate, kind: str, by_the_fleet: float) -> float:
    ship_type = estimate.vessel.ship_type
    if kind == "machinery" and not (ship_type.arrangement or estimate.particular("power")):
        return 0  # It may be a barge.
    if kind == "outfit" and ship_type.family == "light":
        return 0.08
    return min(by_the_fleet, 0.08) if kind == "outfit" else by_the_fleet


def _is_fast(estimate: Estimate) -> bool:
    """Return whether a ship may have high-speed engines or turbines, by its type or its speed."""
    ship_type = estimate.vessel.ship_type
    if speed := estimate.particular("speed"):
        known = {"speed": speed, "Lpp": estimate[VESSEL["Lpp"]]}
        return evaluate(parse(RATIOS["froude"]), known) > _FAST or ship_type.family == "light"
    return ship_type.family in ("light", "room") or not ship_type.arrangement


def _accommodation(estimate: Estimate) -> Iterator[Limited]:
    works = [w for w in estimate.works("lightship") if w.item.role is ACCOMMODATION]
    crew, passengers = (estimate.particular(name) or 0 for name in ("crew", "passengers"))
    # A seat takes a twentieth of a berth.
    by_people = _SMALLEST_CABIN * (crew + passengers / 20)
    yield "accommodation", works, Bounds("assumed", max(by_people, _least_housing(estimate)))


def _least_housing(estimate: Estimate) -> float:
    """Return the tonnes of the smallest quarters, which are a lesser part of a cargo ship."""
    return (0.003 if estimate.vessel.ship_type.family == "cargo" else 0.01) * estimate[NET.weight]


def _fuel(estimate: Estimate) -> Iterator[Limited]:
    tanks = [w for w in estimate.works("deadweight") if any(map(_is_fuel, w.nested()))]
    power, speed, miles = (estimate.particular(name) or 0 for name in ("power", "speed", "range"))
    if speed and all(_is_fuel(work) and not work.item.need for work in tanks):
        # At half its speed a ship needs an eighth of the power, for twice as long.
        yield "fuel", tanks, Bounds("physics", _LEAST_FUEL * 0.8 * power * miles / speed / 4)


def _is_fuel(work: ItemWorking) -> bool:
    return work.item.role.is_a(FUEL)


def _observation(
    estimate: Estimate, kind: str, works: Sequence[ItemWorking], bounds: Bounds
) -> Observation:
    weight = _weight(estimate, works)
    meant = likeliest_weight(estimate, weight, bounds)
    correction = {w.key.weight: estimate[w.key.weight] * (meant or 0) / weight for w in works}
    alone = len(works) == 1
    name = "its weight" if alone else f"the weight of the {kind}"
    spanish = _SPANISH[kind]
    if kind == "fuel":  # The slip may as well be in the range.
        miles = f"{estimate[VESSEL['range']]:.0f}"
        name += f", for a range of {miles} miles,"
        spanish += f" para {spanish_digits(miles)} millas de autonomía"
    figures = slip_figures(spanish, weight, "t", bounds, meant if alone else None)
    return Observation(
        works[0].item.id if alone else None,
        slip_message(name, weight, "t", bounds, meant if alone else None),
        figures | {"quantity": kind},
        reserve_taken(estimate, correction) if meant and alone else None,
        correction=correction if meant else {},
        depth=Depth.GROUP,
    )
