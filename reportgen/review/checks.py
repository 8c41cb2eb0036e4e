"""Gives the outcome of each of the verdict's checks, and the reason for any that is not a pass."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.model import Estimate
from reportgen.estimate.origins import is_placeholder
from reportgen.estimate.shares import loads_of
from reportgen.estimate.studies.conditions import Loading, floated
from reportgen.review import afloat
from reportgen.review.afloat import Bounded
from reportgen.review.findings import CheckName

Outcome = Literal["passes", "warning", "fails", "not_made"]
# What keeps every check from passing, and so leaves the ship unchecked.
Gap = Literal["placeholder", "no_full_payload", "no_full_consumables"]
Reason = (
    Gap
    | Literal[
        "no_deadweight",
        "not_required",
        "no_table",
        "no_draughts",
        "no_buoyancy",
        "only_loaded",
        "no_metacentre",
        "beyond",
        "unplaced",
        "unstable",
        "stale",
        "at_stake",
        "",
    ]
)
FULL = 98  # Per cent of a load.
_FIGURES: Mapping[CheckName, Callable[[Estimate], list[Bounded]]] = {
    "draught": afloat.draughts,
    "trim": afloat.trims,
    "heel": afloat.heels,
    "gm": afloat.metacentric_heights,
}
AFLOAT = tuple(_FIGURES)


@dataclass(frozen=True)
class Check:
    """The outcome of one check. `worst` is the figure that decided it, if it was made afloat."""

    outcome: Outcome
    why: Reason = ""
    worst: Bounded | None = None


def gap_of(estimate: Estimate) -> Gap | None:
    """Return why the ship's weight cannot be said to pass, though it may have a reserve."""
    if is_placeholder(estimate):
        return "placeholder"
    if estimate.vessel.studies.design:  # Only the listed conditions are weighed.
        if not _is_ever_full(estimate, "payload", "passengers"):
            return "no_full_payload"
        if not _is_ever_full(estimate, "consumables"):
            return "no_full_consumables"
    return None


def _is_ever_full(estimate: Estimate, *kinds: str) -> bool:
    """Return whether each such load is full in some condition. Two cargoes may be alternatives."""
    conditions = floated(estimate)
    return all(
        any(each.shares[load.key] >= FULL for each in conditions)
        for load in loads_of(estimate.vessel)
        if load.role.load in kinds and estimate[load.key.weight]
    )


def check_afloat(estimate: Estimate, name: CheckName, is_stale: bool) -> Check:
    """Return the outcome that the figures of draught, trim, heel or GM give."""
    conditions, figures = floated(estimate), _FIGURES[name](estimate)
    if not conditions:
        return Check("not_made", "no_deadweight")
    if any(each.missed for each in figures):
        return Check("warning", worst=afloat.worst(figures))
    judged = {each.loading.key: each for each in figures}
    for loading in sorted(conditions, key=lambda each: -each.weight):
        figure = judged.get(loading.key)
        if not (figure and figure.met):
            return Check("not_made", _why_not(estimate, name, loading, figure, figures))
    if not _is_ever_full(estimate, "payload", "passengers"):
        return Check("not_made", "no_full_payload")
    if is_stale:
        return Check("warning", "stale", afloat.worst(figures))
    return Check("passes", worst=afloat.worst(figures))


def _why_not(
    estimate: Estimate,
    name: CheckName,
    loading: Loading,
    figure: Bounded | None,
    figures: Sequence[Bounded],
) -> Reason:
    table = estimate.hydrostatics
    if figure and figure.own:
        return "unplaced"
    if table and not table.reaches(loading.weight):
        return "beyond"
    if name == "trim":
        return "only_loaded" if any(each.met for each in figures) else "no_buoyancy"
    if table is None:
        return "no_table"
    if name == "draught":
        return "no_draughts"
    return "unstable" if "KM" in table.columns else "no_metacentre"
