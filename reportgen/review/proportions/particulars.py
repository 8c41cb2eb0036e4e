"""Finds a particular of the wrong order of magnitude, by the proportions that ships keep."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.estimate.keys import VESSEL, numbered_key
from reportgen.estimate.model import Estimate
from reportgen.formula import evaluate, names, parse
from reportgen.methods.fleet import RATIOS
from reportgen.methods.particulars import PARTICULARS
from reportgen.review.findings import Observation
from reportgen.review.proportions.bounds import SLIPS, Bounds, fleet_bounds, out_of_proportion

# How many times beyond its range in all the built ships each ratio may be.
_WIDENED = {"length": 2, "draught": 2, "depth": 2, "block": 1.6, "froude": 2.5}
_BY_KIND_OF_SHIP = ("admiralty", "power", "crew")
# Each of these is beyond what a hull's shape, a deck's area or the Earth's size allows.
_BY_PHYSICS = {
    "Loa / Lpp": (0, 2),
    "hull_breadth / B": (0.05, 1),
    "Cm": (0.2, 1),
    "Cp": (0.2, 1),
    "Cw": (0.2, 1),
    "XB / Lpp": (0.25, 0.75),
    "KB / T": (0.2, 1),
    "wetted_surface / (Lpp * (B + 2 * T))": (0.2, 2),
    "deadweight / displacement": (0.015, 1.5),
    "displacement / (density * Lpp * B * T * Cb)": (0.15, 4),
    "passengers / (Lpp * B)": (0, 3),
    "range": (5, 50_000),
}
Particulars = Mapping[str, float]


def unlikely_particulars(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning for each particular that must change to put the others in proportion."""
    ship = {name: value for name in PARTICULARS if (value := estimate.particular(name))}
    ratios = {
        formula: bounds
        for formula, bounds in _ratios(estimate).items()
        if ship.keys() >= set(names(parse(formula)))
    }
    while broken := _broken(ratios, ship):
        involved = dict.fromkeys(name for formula in broken for name in names(parse(formula)))
        typed = [name for name in involved if name in estimate.vessel.particulars]
        slips = [(name, slip) for slip in SLIPS for name in typed]
        name, slip = min(
            slips, key=lambda each: _cost(ratios, _undone(estimate, ship, *each), each[1])
        )
        corrected = _undone(estimate, ship, name, slip)
        formula = next(each for each in broken if name in names(parse(each)))
        bounds = _bounds_on(name, formula, ratios[formula], ship)
        cures = len(_broken(ratios, corrected)) < len(broken)
        yield out_of_proportion(estimate, VESSEL[name], bounds, corrected[name] if cures else None)
        if not cures:
            return
        ship = corrected


def _ratios(estimate: Estimate) -> dict[str, Bounds]:
    by_fleet = {name: fleet_bounds(estimate, name, times) for name, times in _WIDENED.items()}
    by_fleet |= {name: fleet_bounds(estimate, name, 3, alike=True) for name in _BY_KIND_OF_SHIP}
    most = min(by_fleet["admiralty"].high, fleet_bounds(estimate, "admiralty", 2).high)
    by_fleet["admiralty"] = replace(by_fleet["admiralty"], high=most)
    if estimate.particular("speed"):  # Any hull takes much power if it is fast enough.
        by_fleet["power"] = replace(by_fleet["power"], high=math.inf)
    ratios = {RATIOS[name]: bounds for name, bounds in by_fleet.items()}
    return ratios | {formula: Bounds("physics", *ends) for formula, ends in _BY_PHYSICS.items()}


def _broken(ratios: Mapping[str, Bounds], ship: Particulars) -> list[str]:
    return [each for each, bounds in ratios.items() if evaluate(parse(each), ship) not in bounds]


def _undone(estimate: Estimate, ship: Particulars, name: str, slip: float) -> dict[str, float]:
    """Return the particulars with one multiplied, and with the displacement if it follows that."""
    changed = {**ship, name: ship[name] * slip}
    if VESSEL[name] in estimate.cells[VESSEL["displacement"]].needs:
        changed["displacement"] *= slip
    return changed


def _cost(ratios: Mapping[str, Bounds], ship: Particulars, slip: float) -> tuple[int, int, float]:
    """Rank a correction: by the ratios it leaves broken, its rarity, and how usual they are."""
    distance = 0.0
    for formula, bounds in ratios.items():
        if bounds.low > 0 and bounds.high < math.inf:
            middle = math.sqrt(bounds.low * bounds.high)
            width = math.log(bounds.high / middle)
            distance += (math.log(evaluate(parse(formula), ship) / middle) / width) ** 2
    return len(_broken(ratios, ship)), SLIPS.index(slip) // 2, distance


def _bounds_on(name: str, formula: str, bounds: Bounds, ship: Particulars) -> Bounds:
    """Turn the bounds of a ratio into those of one particular in it."""
    ratio = evaluate(parse(formula), ship)
    power = math.log2(evaluate(parse(formula), {**ship, name: 2 * ship[name]}) / ratio)
    limit = ship[name] * (bounds.nearest(ratio) / ratio) ** (1 / power)
    ends = (limit, math.inf) if limit > ship[name] else (0, limit)
    return Bounds(bounds.basis, *ends)


def unlikely_erections(estimate: Estimate) -> Iterator[Observation]:
    """Yield a warning for each tier that could not stand on the hull, or has no headroom."""
    length, breadth = estimate[VESSEL["Lpp"]], estimate[VESSEL["B"]]
    for index, erection in enumerate(estimate.vessel.erections, 1):
        key = numbered_key("erection", index)
        least, tallest = 0.1, 2 * breadth
        if erection.kind in ("superstructure", "deckhouse"):
            # A long tier is a few decks at most. A short one may be a whole tower.
            is_long = estimate[key["length"]] > 0.3 * length
            least, tallest = 1.1, (1.1 if is_long else 1.4) * breadth
        sizes = {
            "length": Bounds("physics", least, 1.4 * length),
            "breadth": Bounds("physics", least, 1.4 * breadth),
            "height": Bounds("physics", least / 2.5, tallest),
        }
        for size, bounds in sizes.items():
            if size in erection.sizes and estimate[key[size]] not in bounds:
                yield out_of_proportion(estimate, key[size], bounds)
