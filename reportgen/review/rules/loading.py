"""Checks that each load condition changes the load, and gives a sensible trim and draught."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.keys import LOADED, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.shares import Load, loads_of, unmatched_load_names
from reportgen.estimate.studies.conditions import Loading, loadings
from reportgen.review.findings import Measure, Observation, Rule, metres
from reportgen.roles import ROLES
from reportgen.roles.declaration import UNKNOWN
from reportgen.text.spelling import closest
from reportgen.vessel.model.vessel import Condition

# How far the centre of gravity may be from that of buoyancy, in per cent of Lpp.
BY_THE_HEAD, BY_THE_STERN, BY_THE_STERN_LIGHT = 1, 2, 4
ANY_BUOYANCY = (0.35, 0.6)  # Of Lpp: where that centre may be, when it is not given.
SHALLOWER, DEEPER = 10, 5  # Per cent of T. A reserve of displacement makes a ship float high.


def role_doubt(estimate: Estimate) -> Iterator[Observation]:
    if not estimate.vessel.studies.conditions:
        return  # No figure depends on the roles.
    for load in loads_of(estimate.vessel):
        if load.role is not UNKNOWN or _is_always_stated(estimate, load):
            continue
        rivals = load.items[-1].basis.rivals
        why = "neither its name nor its group says what it is"
        if rivals:
            why = f"its name and group suggest {' and '.join(rivals)}"
        yield Observation(
            load.items[0].id,
            f'"{load.name}" is kept on board in every condition, because {why}. Give it a role: '
            "fuel, oil, water, provisions, cargo, ballast, waste, people or constant",
            dict(
                name=load.items[-1].name,
                is_part=len(load.items) > 1,
                rivals=" y ".join(ROLES[id].name.lower() for id in rivals),
            ),
        )


def _is_always_stated(estimate: Estimate, load: Load) -> bool:
    """Return whether each condition that changes anything gives this load's share by name."""
    changing = [each for each in estimate.vessel.studies.conditions if each.usual]
    return all(len(unmatched_load_names(each, [load])) < len(each.load) for each in changing)


def empty_condition(estimate: Estimate) -> Iterator[Observation]:
    loads = loads_of(estimate.vessel)
    known = [name for load in loads for name in (load.group.id, load.items[0].id)]
    unsettled = any(load.role is UNKNOWN for load in loads)  # That has a warning of its own.
    for each in loadings(estimate):
        condition, name = each.condition, each.condition.name
        unknown = unmatched_load_names(condition, loads)
        for load in unknown:
            guess = closest(load, known) or ""
            message = (
                f'the condition "{name}" has the load "{load}", which is not a deadweight group or '
                "item, so it changes nothing."
            )
            if guess:
                message += f' Did you mean "{guess}"?'
            figures = dict(condition=name, load=load)
            yield Observation(None, message, figures, details={"guess": guess})
        if unknown or condition.added or unsettled:
            continue
        if _is_meant_to_change(condition) and not _changes_anything(estimate, each):
            message = (
                f'the condition "{name}" takes nothing off the ship. Under its load, name the '
                "groups or items that change, as in {fuel: 10 %}"
            )
            yield Observation(None, message, {"condition": name})


def _is_meant_to_change(condition: Condition) -> bool:
    usual = [share for load, share in condition.usual.items() if load != "ballast"]
    stated = [given.number for given in condition.load.values()]
    return any(share != 100 for share in usual + stated)


def _changes_anything(estimate: Estimate, loading: Loading) -> bool:
    for load in loads_of(estimate.vessel):
        share = loading.shares[load.key]
        # These tanks are empty on departure whatever the condition, unless the user says more.
        empty_anyway = (
            load.role.load in ("waste", "ballast") and not share and not loading.condition.load
        )
        if share != 100 and not empty_anyway:
            return True
    return False


@dataclass(frozen=True)
class TrimCheck:
    """Holds a loaded ship's lengthwise centres of gravity and buoyancy, and the former's limits."""

    condition: str  # "" is all the deadweight at once.
    xg: float
    buoyancy: float | None
    percent: float | None  # Its distance forward of the centre of buoyancy, in per cent of Lpp.
    low: float
    high: float

    @property
    def met(self) -> bool:
        return self.low <= self.xg <= self.high


def worst_trim(estimate: Estimate) -> TrimCheck | None:
    """Return the trim check of the loading whose centre of gravity is worst placed, or None."""
    worst_last = sorted(_balances(estimate), key=lambda b: max(b.low - b.xg, b.xg - b.high))
    return worst_last[-1] if worst_last else None


def _balances(estimate: Estimate) -> Iterator[TrimCheck]:
    length, loaded = estimate[VESSEL["Lpp"]], loadings(estimate)
    heaviest = max((each.weight for each in loaded), default=0)
    table = estimate.vessel.studies.hydrostatics
    # The centre of buoyancy under vessel is that of the design draught, and says little of others.
    cases = [
        (c.condition.name, c.figures["xg"], c.figures["LCB"], c.weight == heaviest)
        for c in loaded
        if (table and "LCB" in table.columns) or c.weight == heaviest
    ]
    if not cases:
        cases = [("", estimate.values.get(LOADED.xg), estimate.particular("XB"), True)]
    for name, xg, buoyancy, full in cases:
        if xg is None:
            continue
        if buoyancy is None:
            yield TrimCheck(
                name, xg, None, None, ANY_BUOYANCY[0] * length, ANY_BUOYANCY[1] * length
            )
            continue
        aft = BY_THE_STERN if full else BY_THE_STERN_LIGHT  # A lighter ship may trim by the stern.
        low, high = buoyancy - aft * length / 100, buoyancy + BY_THE_HEAD * length / 100
        yield TrimCheck(name, xg, buoyancy, 100 * (xg - buoyancy) / length, low, high)


def _worst_centre(estimate: Estimate) -> Iterator[Measure]:
    if worst := worst_trim(estimate):
        name = "anywhere" if worst.buoyancy is None else "trim"
        yield Measure(name, worst.xg, worst.low, worst.high, "m", worst.condition)


def trim(estimate: Estimate) -> Iterator[Observation]:
    worst = worst_trim(estimate)
    if worst is None or worst.met:
        return
    name, xg = worst.condition, worst.xg
    where = f'in the condition "{name}"' if name else "fully loaded"
    end = "head" if xg > worst.high else "stern"
    if worst.buoyancy is None or worst.percent is None:
        message = (
            f"{where}, XG is {metres(xg)}, but a hull's centre of buoyancy is almost always from "
            f"{metres(worst.low)} to {metres(worst.high)}: the ship would trim by the {end}. Check "
            "the positions, and give XB under vessel"
        )
        figures = dict(low=worst.low, high=worst.high)
    else:
        message = (
            f"{where}, XG is {metres(xg)} and the centre of buoyancy {metres(worst.buoyancy)}: the "
            f"ship would trim by the {end}. Move weights, add ballast, or move the centre of "
            "buoyancy"
        )
        figures = dict(buoyancy=worst.buoyancy, percent=worst.percent)
    yield Observation(None, message, {"condition": name, "xg": xg, **figures})


def _draught(estimate: Estimate) -> Iterator[Measure]:
    """Yield the heaviest loading's draught with its limits, if the user's hull table gives it."""
    heaviest = max(loadings(estimate), key=lambda each: each.weight, default=None)
    table, design = estimate.vessel.studies.hydrostatics, estimate[VESSEL["T"]]
    if heaviest and table and (draught := heaviest.figures["draught"]):
        span = [given.number for given in table.columns.get("displacement", ())]
        # Beyond the table, the draught is known only to be on one side of its last row.
        unsure = len(span) > 1 and (
            (heaviest.weight > span[-1] and draught < design)
            or (heaviest.weight < span[0] and draught > design)
        )
        if not unsure:
            low, high = design * (1 - SHALLOWER / 100), design * (1 + DEEPER / 100)
            yield Measure("draught", draught, low, high, "m", heaviest.condition.name)


def draught_mismatch(estimate: Estimate) -> Iterator[Observation]:
    design = estimate[VESSEL["T"]]
    for each in _draught(estimate):
        if not each.met:
            yield Observation(
                None,
                f'in its heaviest condition, "{each.subject}", the ship floats at '
                f"{metres(each.value)}, but T is {metres(design)}. Look for missing or excess "
                "weight, and check that T, Cb and the hydrostatics belong to this iteration",
                dict(condition=each.subject, draught=each.value, design=design),
            )


RULES = (
    Rule("role-doubt", role_doubt, topic="data"),
    Rule("empty-condition", empty_condition, "checks", topic="data"),
    Rule("trim", trim, "checks", measures=_worst_centre),
    Rule("draught-mismatch", draught_mismatch, "checks", measures=_draught),
)
