"""List the weights on board in a condition, and bound its centre if some have no position."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, VESSEL, Holder, added_key
from reportgen.estimate.model import Estimate, Mass
from reportgen.estimate.studies.conditions import Loading
from reportgen.vessel.model.items import Axis


@dataclass(frozen=True)
class Aboard:
    """A deadweight item, or one of its innermost parts, as a condition carries it."""

    key: Holder
    name: str
    percent: float
    mass: Mass


def on_board(estimate: Estimate, loading: Loading) -> Iterator[Aboard]:
    def of_item(work: ItemWorking, name: str, percent: float, units: float) -> Iterator[Aboard]:
        percent = loading.shares.get(work.key, percent)
        for part in work.parts:
            count = estimate[work.key["count"]]
            yield from of_item(part, f"{name}: {part.item.name}", percent, units * count)
        full, share = estimate.mass(work.key), percent / 100
        if share and units and full.weight and not work.parts:
            kg, bottom = full.kg, estimate.values.get(work.key["bottom"])
            if kg is not None and bottom is not None:  # A tank's level falls with its share.
                kg = bottom + share * (kg - bottom)
            mass = Mass(units * share * full.weight, full.xg, full.yg, kg)
            yield Aboard(work.key, name, percent, mass)

    for top in estimate.works("deadweight"):
        yield from of_item(top, top.item.name, 0, 1)


def _weights(
    estimate: Estimate, loading: Loading, axis: Axis
) -> list[tuple[str, float, float | None]]:
    """Return the name, tonnes and coordinate of each weight besides the lightship."""
    masses = [(each.name, each.mass) for each in on_board(estimate, loading)]
    for index, name in enumerate(loading.condition.added):
        masses.append((name, estimate.mass(added_key(loading.key, index))))
    return [(name, mass.weight, getattr(mass, axis)) for name, mass in masses if mass.weight]


def centre_range(estimate: Estimate, loading: Loading, axis: Axis) -> tuple[float, float]:
    """Return the least and greatest XG or KG, with each unplaced load anywhere in the ship."""
    if (known := loading.figures[axis]) is not None:
        return known, known
    if axis == "xg":
        far = estimate[VESSEL["Lpp"]]
    else:
        above_deck = max(estimate.particular("erection_height") or 0, estimate[VESSEL["B"]])
        far = estimate[VESSEL["D"]] + above_deck
    least = most = estimate[LIGHTSHIP.weight] * estimate[LIGHTSHIP[axis]]
    for _, weight, arm in _weights(estimate, loading, axis):
        moments = (0, weight * far) if arm is None else (weight * arm,)
        least, most = least + min(moments), most + max(moments)
    return least / loading.weight, most / loading.weight


def unplaced_loads(estimate: Estimate, loading: Loading, axis: Axis) -> list[str]:
    """Return the names of the loads on board that have no position, heaviest first."""
    heaviest_first = sorted(_weights(estimate, loading, axis), key=lambda each: -abs(each[1]))
    return [name for name, _, arm in heaviest_first if arm is None]


def has_a_placed_load(estimate: Estimate, loading: Loading, axis: Axis) -> bool:
    return any(arm is not None for _, _, arm in _weights(estimate, loading, axis))
