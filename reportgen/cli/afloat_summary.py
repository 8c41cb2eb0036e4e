"""Formats the load conditions, and the verdict's checks, for the terminal."""

from reportgen.cli.terminal import table
from reportgen.estimate.model import Estimate
from reportgen.messages import Message, say
from reportgen.messages.language import localized
from reportgen.review.verdict import Verdict
from reportgen.text.digits import fixed

_COLUMNS = {
    "draught_aft": say.checks.aft_heading(),
    "draught_fwd": say.checks.forward_heading(),
    "GM_corrected": "GM, m",
}
_OUTCOMES = {
    "passes": say.checks.passes,
    "warning": say.checks.warning,
    "fails": say.checks.fails,
    "not_made": say.checks.not_made,
}
_NAMES = {
    "weight": say.checks.weight(),
    "deadweight": say.checks.deadweight(),
    "draught": say.checks.draught(),
    "trim": say.checks.trim(),
    "heel": say.checks.heel(),
    "gm": say.checks.gm(),
}
REASONS = {
    "placeholder": say.checks.placeholder(),
    "no_full_payload": say.checks.no_full_payload(),
    "no_full_consumables": say.checks.no_full_consumables(),
    "no_deadweight": say.checks.no_deadweight(),
    "not_required": say.checks.not_required(),
    "no_table": say.checks.no_table(),
    "no_draughts": say.checks.no_draughts(),
    "no_buoyancy": say.checks.no_buoyancy(),
    "only_loaded": say.checks.only_loaded(),
    "no_metacentre": say.checks.no_metacentre(),
    "beyond": say.checks.beyond(),
    "unplaced": say.checks.unplaced(),
    "unstable": say.checks.unstable(),
    "stale": say.checks.stale(),
    "at_stake": say.checks.at_stake(),
}


def conditions_table(estimate: Estimate, verdict: Verdict) -> str:
    """Return each listed condition's weight and reserve, and how it floats if that is known."""
    listed = [(limit.loading, limit.spare) for limit in verdict.limits if limit.loading]
    fields = [f for f in _COLUMNS if any(each.figures[f] is not None for each, _ in listed)]
    rows, is_estimated = [], False
    for loading, spare in listed:
        name = loading.condition.name
        if loading.unballasted:
            name = say.summary.unballasted(name=name)
        mark = "~" if loading.hydrostatics == "estimated" else ""
        is_estimated |= bool(mark and fields)
        figures = (loading.figures[field] for field in fields)
        afloat = ["" if each is None else mark + fixed(each, 2) for each in figures]
        rows.append([name, fixed(loading.weight, 2), fixed(spare, 2), *afloat])
    headings = ["", say.summary.weight_heading(), say.comparison.reserve_heading()]
    lines = [table([*headings, *(_COLUMNS[field] for field in fields)], rows)] if rows else []
    if is_estimated:
        lines.append(f"  {localized(say.checks.estimated())}")
    if (hull := estimate.hydrostatics) and (hull.zero or hull.sign < 0):
        wording = say.checks.positive_forward if hull.sign > 0 else say.checks.positive_aft
        lines.append(localized(wording(zero=hull.zero)))
    return "\n".join(lines)


def checks_lines(verdict: Verdict) -> list[Message]:
    """Return a line for each outcome, with the checks that had it and why any was not made."""
    lines = []
    for outcome, wording in _OUTCOMES.items():
        by_reason: dict[str, list[str]] = {}
        for name, check in verdict.checks.items():
            if check.outcome == outcome:
                by_reason.setdefault(check.why, []).append(localized(_NAMES[name]))
        groups = (
            ", ".join(names) + (f" ({localized(REASONS[why])})" if why else "")
            for why, names in by_reason.items()
        )
        if by_reason:
            lines.append(wording(checks="; ".join(groups)))
    return lines
