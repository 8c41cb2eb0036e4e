"""Compares each condition's draught, trim, heel and GM with its limits.

The rules, the verdict and the report all take their figures from here.
"""

import math
from dataclasses import dataclass, replace

from reportgen.estimate.keys import ESTIMATED_WATERPLANE, LEAST_GM, VESSEL, estimated_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.on_board import centre_range
from reportgen.estimate.studies.conditions import Loading, floated

# How far the centre of gravity may be from that of buoyancy, in per cent of Lpp.
BY_THE_HEAD, BY_THE_STERN, BY_THE_STERN_LIGHT = 1, 2, 4
ANY_BUOYANCY = (0.35, 0.6)  # Of Lpp: where that centre may be, when it is not given.
SHALLOWER, DEEPER = 10, 1  # Per cent of T. A reserve of displacement makes a ship float high.
MOST_HEEL, SMALL_ANGLE = 2, 10  # Degrees. Beyond a small angle, GM no longer gives the heel.
LEVEL_KEEL_TRIM = 1  # Per cent of Lpp: the most for which a level-keel table holds well.
FLARE, TRANSOM_WATERPLANE = 0.05, 0.75  # Of B; and Cw.
STIFF, STIFF_WORKBOAT, STIFF_WITH_PASSENGERS = 0.25, 0.35, 0.2  # GM / B, fully loaded.
_NEVER_STIFF = 2.5  # In metres. Small craft have a large GM / B.
_SHALLOW, _BOX = 4.5, 0.9  # B / T and Cb: a hull beyond either is stiff by its shape.
_LOADED = 0.8  # Of the design displacement.
_NOISE = 1e-9


@dataclass(frozen=True)
class Bounded:
    """A figure of one condition, which should be from `low` to `high`.

    It is known to be from `least` to `most`; these differ if some loads have no position. Unless it
    rests on the user's `own` hydrostatics, it can show a fault, but not that there is none.
    """

    loading: Loading
    least: float
    most: float
    low: float
    high: float
    own: bool = True
    buoyancy: float | None = None  # For a trim: the centre of buoyancy, if it is known.

    @property
    def condition(self) -> str:
        return self.loading.condition.name

    @property
    def exact(self) -> bool:
        return self.least == self.most

    @property
    def met(self) -> bool:
        return self.own and self.slack >= -_NOISE

    @property
    def missed(self) -> bool:
        return self.most < self.low - _NOISE or self.least > self.high + _NOISE

    @property
    def slack(self) -> float:
        """Return how far inside its limits the figure is, at worst."""
        return min(self.least - self.low, self.high - self.most)

    @property
    def value(self) -> float:
        """Return the end that settles the check: the best if it is missed, and else the worst."""
        nearer_the_low = self.least - self.low < self.high - self.most
        if self.missed:
            return self.most if self.most < self.low else self.least
        return self.least if nearer_the_low else self.most


def worst(figures: list[Bounded]) -> Bounded | None:
    """Return the figure that misses its limits by most, or else that which is nearest to them."""
    missed = [each for each in figures if each.missed]
    return min(
        missed or figures,
        key=lambda each: min(each.value - each.low, each.high - each.value),
        default=None,
    )


def _afloat(estimate: Estimate) -> list[Loading]:
    return [each for each in floated(estimate) if each.weight > 0]


def draughts(estimate: Estimate) -> list[Bounded]:
    """Return the mean draught of each condition that the table reaches."""
    conditions, design, found = _afloat(estimate), estimate[VESSEL["T"]], []
    heaviest = max((each.weight for each in conditions), default=0)
    for each in conditions:
        if (draught := each.figures["draught"]) is None:
            continue
        limit = estimate.values.get(each.key["max_draught"])
        if limit is None:
            low = design * (1 - SHALLOWER / 100) if each.weight == heaviest else -math.inf
            found.append(Bounded(each, draught, draught, low, design * (1 + DEEPER / 100)))
            continue
        if limit < design:  # It is then a depth of water, which neither end may exceed.
            draught = max(each.figures[end] or draught for end in ("draught_aft", "draught_fwd"))
        found.append(Bounded(each, draught, draught, -math.inf, limit))
    return found


def trims(estimate: Estimate) -> list[Bounded]:
    """Return the XG of each condition whose centre of buoyancy is known, and of the heaviest."""
    conditions, length, found = _afloat(estimate), estimate[VESSEL["Lpp"]], []
    heaviest = max((each.weight for each in conditions), default=0)
    has_column = estimate.hydrostatics and "LCB" in estimate.hydrostatics.columns
    for each in conditions:
        buoyancy = each.figures["LCB"] if has_column else None
        if buoyancy is None and each.weight != heaviest:
            continue  # The XB under vessel holds only near the design draught.
        buoyancy = buoyancy or estimate.particular("XB")
        low, high = (share * length for share in ANY_BUOYANCY)
        if buoyancy is not None:
            aft = BY_THE_STERN if each.weight == heaviest else BY_THE_STERN_LIGHT
            low, high = buoyancy - aft * length / 100, buoyancy + BY_THE_HEAD * length / 100
        xg = centre_range(estimate, each, "xg")
        found.append(Bounded(each, *xg, low, high, buoyancy is not None, buoyancy))
    return found


def metacentric_heights(estimate: Estimate) -> list[Bounded]:
    """Return each condition's corrected GM: by the table if it can be, and else by the estimate."""
    found = []
    for each in _afloat(estimate):
        if (km := each.figures["KM"]) is not None:
            least = estimate[LEAST_GM]
            found.append(Bounded(each, *gm_range(estimate, each, km), least, math.inf))
        elif km := estimate.values.get(estimated_key(each.key)["KM"]):
            gm = gm_range(estimate, each, km)
            found.append(
                Bounded(each, *gm, -_most_underestimate(estimate, each), math.inf, own=False)
            )
    return found


def _most_underestimate(estimate: Estimate, loading: Loading) -> float:
    """Return how far the true KM may be above its estimate, because of the shape of the stern."""
    own = estimated_key(loading.key)
    # A transom fills out a fine hull's waterplane, and keeps it at a lighter draught.
    stated = estimate.particular("Cw")
    fullest = max(estimate[ESTIMATED_WATERPLANE], 0 if stated else TRANSOM_WATERPLANE)
    by_transom = estimate[own["BM"]] * max((fullest / estimate[own["waterplane"]]) ** 2 - 1, 0)
    is_flared = estimate.vessel.ship_type.wide_stern and not stated
    return by_transom + (FLARE * estimate[VESSEL["B"]] if is_flared else 0)


def stiffness(estimate: Estimate) -> Bounded | None:
    """Return the loaded ship's GM with an upper limit; None if the hull is stiff by shape."""
    breadth, heights = estimate[VESSEL["B"]], metacentric_heights(estimate)
    is_flat = breadth > _SHALLOW * estimate[VESSEL["T"]] or estimate[VESSEL["Cb"]] > _BOX
    if is_flat or estimate.particular("hull_breadth") or not heights:
        return None
    heaviest = max(heights, key=lambda each: each.loading.weight)
    if heaviest.loading.weight < _LOADED * estimate[VESSEL["displacement"]]:
        return None
    kind = estimate.vessel.ship_type
    share = STIFF_WORKBOAT if kind.family == "work" else STIFF
    if kind.arrangement and kind.arrangement.passengers:
        share = STIFF_WITH_PASSENGERS
    return replace(heaviest, high=max(share * breadth, _NEVER_STIFF))


def heels(estimate: Estimate) -> list[Bounded]:
    """Return each stable condition's heel, to either side. With no KM, only its least is known."""
    found = []
    for each in _afloat(estimate):
        km, arm = each.figures["KM"], abs(each.figures["yg"] or 0)
        low_gm, high_gm = gm_range(estimate, each, km or _highest_metacentre(estimate, each))
        if high_gm > 0:
            least = math.degrees(math.atan2(arm, high_gm))
            most = math.degrees(math.atan2(arm, low_gm)) if km and low_gm > 0 else 90
            found.append(Bounded(each, least, most, -math.inf, MOST_HEEL, own=km is not None))
    return found


def gm_range(estimate: Estimate, loading: Loading, km: float) -> tuple[float, float]:
    """Return the least and greatest corrected GM that a KM gives, wherever unplaced loads go."""
    lowest, highest = centre_range(estimate, loading, "kg")
    correction = loading.figures["free_surface"] or 0
    return km - highest - correction, km - lowest - correction


def _highest_metacentre(estimate: Estimate, loading: Loading) -> float:
    """Return the most that KM can be, with a waterplane that fills Lpp × B and KB at 2/3 of T."""
    length, breadth, draught = (estimate[VESSEL[name]] for name in ("Lpp", "B", "T"))
    volume = loading.weight / estimate[VESSEL["density"]]
    return 2 * draught / 3 + length * breadth**3 / (12 * volume)
