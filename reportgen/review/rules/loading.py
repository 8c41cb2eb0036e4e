"""Whether each load condition is what it is meant to be, and the ship floats as designed in it."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.keys import LOADED, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.shares import unmatched
from reportgen.estimate.studies.conditions import Loading, loadings
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.review.findings import Measure, Observation, Rule, observed
from reportgen.vessel.model.recognition import load_of
from reportgen.vessel.model.vessel import Condition

# How far the centre of gravity may be from that of buoyancy, in per cent of Lpp.
BY_THE_HEAD, BY_THE_STERN, BY_THE_STERN_LIGHT = 1, 2, 4
ANY_BUOYANCY = (0.35, 0.6)  # Of Lpp: where that centre may be, when it is not given.
SHALLOWER, DEEPER = 10, 5  # Per cent of T. A reserve of displacement makes a ship float high.


def empty_condition(estimate: Estimate) -> Iterator[Observation]:
    groups = [each.group for each in estimate.groups_of("deadweight")]
    known = [name for group in groups for name in (group.id, *(item.id for item in group.items))]
    for each in loadings(estimate):
        condition, name = each.condition, each.condition.name
        if stray := unmatched(condition, groups):
            for load in stray:
                message = say.findings.load_matches_nothing(
                    load=load, name=name, hint=did_you_mean(load, known)
                )
                yield observed(None, message, condition=name, load=load)
        elif (
            _is_meant_to_change(condition)
            and not condition.added
            and not _changes_anything(estimate, each)
        ):
            message = say.findings.empty_condition(name=name)
            yield observed(None, message, condition=name)


def _is_meant_to_change(condition: Condition) -> bool:
    return any(
        share != 100 and name != "ballast" for name, share in condition.usual.items()
    ) or any(given.number != 100 for given in condition.load.values())


def _changes_anything(estimate: Estimate, loading: Loading) -> bool:
    return any(
        loading.shares[work.key] != 100
        and (load_of(group.group, work.item) != "waste" or loading.shares[work.key])
        for group in estimate.groups_of("deadweight")
        for work in group.items
    ) or (bool(loading.condition.load) and any(share != 100 for share in loading.shares.values()))


def _centres(estimate: Estimate) -> Iterator[Measure]:
    """Each loaded XG, between its limits. A lighter ship may well trim by the stern."""
    length, loaded = estimate[VESSEL["Lpp"]], loadings(estimate)
    heaviest = max((each.weight for each in loaded), default=0)
    tabled = bool(
        estimate.vessel.studies.hydrostatics
        and "LCB" in estimate.vessel.studies.hydrostatics.columns
    )
    # The centre of buoyancy under vessel is that of the design draught, and says little of others.
    cases = [
        (c.condition.name, c.figures["xg"], c.figures["LCB"], c.weight == heaviest)
        for c in loaded
        if tabled or c.weight == heaviest
    ]
    for name, xg, buoyancy, full in cases or [
        ("", estimate.values.get(LOADED.xg), estimate.particular("XB"), True)
    ]:
        if xg is not None and buoyancy is None:
            yield Measure(
                "anywhere", xg, ANY_BUOYANCY[0] * length, ANY_BUOYANCY[1] * length, "m", name
            )
        elif xg is not None and buoyancy is not None:
            aft = BY_THE_STERN if full else BY_THE_STERN_LIGHT
            yield Measure(
                "trim",
                xg,
                buoyancy - aft * length / 100,
                buoyancy + BY_THE_HEAD * length / 100,
                "m",
                name,
            )


def _worst_centre(estimate: Estimate) -> list[Measure]:
    def beyond(each: Measure) -> float:
        return max((each.low or 0) - each.value, each.value - (each.high or 0))

    return sorted(_centres(estimate), key=beyond)[-1:]


@dataclass(frozen=True)
class Balance:
    """The loaded centre that is worst placed, in its `condition`; "" is all the deadweight."""

    condition: str
    xg: float
    buoyancy: float | None
    percent: float | None  # Its distance forward of the centre of buoyancy, of Lpp.
    met: bool


def balance(estimate: Estimate) -> Balance | None:
    length = estimate[VESSEL["Lpp"]]
    for worst in _worst_centre(estimate):
        if worst.name != "trim":
            return Balance(worst.subject, worst.value, None, None, worst.met)
        buoyancy = (worst.high or 0) - BY_THE_HEAD * length / 100
        return Balance(
            worst.subject, worst.value, buoyancy, 100 * (worst.value - buoyancy) / length, worst.met
        )
    return None


def trim(estimate: Estimate) -> Iterator[Observation]:
    worst, length = balance(estimate), estimate[VESSEL["Lpp"]]
    if worst is None or worst.met:
        return
    name, xg = worst.condition, worst.xg
    where = say.findings.in_condition(name=name) if name else say.findings.fully_loaded()
    low, high = (share * length for share in ANY_BUOYANCY)
    end = say.findings.head() if xg > (worst.buoyancy or high) else say.findings.stern()
    if worst.buoyancy is None:
        message = say.findings.trim_anywhere(where=where, xg=xg, low=low, high=high, end=end)
        yield observed(None, message, condition=name, xg=xg, low=low, high=high)
    else:
        message = say.findings.trim(where=where, xg=xg, buoyancy=worst.buoyancy, end=end)
        yield observed(
            None,
            message,
            condition=name,
            xg=xg,
            buoyancy=worst.buoyancy,
            percent=worst.percent or 0,
        )


def _draught(estimate: Estimate) -> Iterator[Measure]:
    """That of the heaviest condition, where the hydrostatic table tells it."""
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
            yield Measure(
                "draught",
                draught,
                design * (1 - SHALLOWER / 100),
                design * (1 + DEEPER / 100),
                "m",
                heaviest.condition.name,
            )


def draught_mismatch(estimate: Estimate) -> Iterator[Observation]:
    design = estimate[VESSEL["T"]]
    for each in (each for each in _draught(estimate) if not each.met):
        message = say.findings.draught_mismatch(
            name=each.subject, draught=each.value, design=design
        )
        yield observed(None, message, condition=each.subject, draught=each.value, design=design)


RULES = (
    Rule("empty-condition", empty_condition, "checks", topic="data"),
    Rule("trim", trim, "checks", measures=_worst_centre),
    Rule("draught-mismatch", draught_mismatch, "checks", measures=_draught),
)
