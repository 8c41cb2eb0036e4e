"""An estimate's totals, findings and verdict, for the terminal."""

import textwrap

import typer

from reportgen.cli.terminal import table
from reportgen.document.finding_text import finding_text
from reportgen.estimate.fleet import among_built, out_of_range_reason
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate, Mass
from reportgen.messages import say
from reportgen.messages.language import in_both, localized
from reportgen.messages.lists import followed
from reportgen.methods.fleet import FITTED
from reportgen.methods.reference import called
from reportgen.review.findings import Finding
from reportgen.review.limits import Limit
from reportgen.review.verdict import STATUS_NAMES, Verdict
from reportgen.roles import BUILT_IN_ITEMS
from reportgen.text.digits import fixed
from reportgen.text.spelling import bare

TOTAL_NAMES = {
    "lightship_net": say.summary.lightship_net(),
    "lightship": say.summary.lightship(),
    "deadweight": say.summary.deadweight(),
    "displacement": say.summary.displacement(),
    "displacement_with_margin": say.summary.with_margin(),
    "deadweight_available": say.summary.available(),
}


def summary(estimate: Estimate, verdict: Verdict) -> str:
    findings = verdict.findings
    masses = [
        (in_both(group.group.id, group.group.name), estimate.mass(group.key))
        for group in estimate.groups_of("lightship")
    ]
    masses += [(TOTAL_NAMES[name], mass) for name, mass in estimate.totals.items()]
    masses.append((say.summary.design(), Mass(estimate[VESSEL["displacement"]], None, None, None)))
    rows = [
        [
            name,
            *(
                "" if value is None else fixed(value, 2)
                for value in (mass.weight, mass.xg, mass.kg)
            ),
        ]
        for name, mass in masses
        if mass.weight is not None
    ]
    return "\n".join(
        map(
            localized,
            [
                typer.style(estimate.vessel.project.title, bold=True),
                table(["", say.summary.weight_heading(), "XG, m", "KG, m"], rows),
                *_conditions(verdict),
                _built_ships(estimate),
                *_unchecked(estimate),
                *(_finding(finding, estimate) for finding in findings if not finding.reason),
                *(
                    localized(say.summary.accepted(code=f.code, item=_subject(f, estimate))).strip()
                    for f in findings
                    if f.reason
                ),
                _verdict(verdict),
            ],
        )
    )


def _built_ships(estimate: Estimate) -> str:
    if built := among_built(estimate):
        return say.summary.built(
            weight=built.lightship, low=built.low, high=built.high, ships=built.fitted.ships
        )
    why = out_of_range_reason(estimate.vessel, estimate.values)
    if why == "size":
        low, high = FITTED[estimate.vessel.type].lengths
        return say.summary.no_fleet_size(low=low, high=high)
    if why == "shape":
        return say.summary.no_fleet_shape()
    return say.summary.no_fleet_type()


def _unchecked(estimate: Estimate) -> list[str]:
    ids = ", ".join(called(method) for method in estimate.unchecked_methods())
    said = say.summary.not_checked_in_books(ids=ids)
    return (
        [typer.style(textwrap.fill(localized(said), 100, subsequent_indent="  "), dim=True)]
        if ids
        else []
    )


def _subject(finding: Finding, estimate: Estimate) -> str:
    """An item that is missing has no id of the user's, and goes by its usual name."""
    item = finding.item or ""
    missing = item in BUILT_IN_ITEMS and all(each.id != item for each in estimate.items)
    return in_both(item, bare(BUILT_IN_ITEMS[item].name)) if missing else item


def _finding(finding: Finding, estimate: Estimate) -> str:
    colour = "red" if finding.severity == "error" else "yellow"
    subject = f"{localized(_subject(finding, estimate))}: " if finding.item else ""
    severity = say.summary.error() if finding.severity == "error" else say.summary.warning()
    return (
        f"{typer.style(localized(severity), fg=colour)} [{finding.code}] "
        f"{subject}{finding_text(finding)}"
    )


_COLOURS = {"passes": "green", "reservations": "yellow", "fails": "red", "unchecked": "yellow"}


def _conditions(verdict: Verdict) -> list[str]:
    rows = [
        [_condition_name(each), fixed(each.loading.weight, 2), fixed(each.spare, 2)]
        for each in verdict.limits
        if each.loading
    ]
    return (
        [table(["", say.summary.weight_heading(), say.comparison.reserve_heading()], rows)]
        if rows
        else []
    )


def _condition_name(limit: Limit) -> str:
    name = limit.condition or ""
    return (
        say.summary.unballasted(name=name) if limit.loading and limit.loading.unballasted else name
    )


def _verdict(verdict: Verdict) -> str:
    spare, condition = verdict.reserve, verdict.governing.condition
    if verdict.fails:
        why = say.summary.why_fails()
    elif condition:
        why = say.summary.why_condition(condition=condition, spare=spare)
    elif verdict.loaded:
        why = say.summary.carries(spare=spare)
    elif verdict.checked:
        why = say.summary.required_met(spare=spare)
    else:
        why = say.summary.unchecked(spare=verdict.governing.spare)
    line = say.summary.verdict(status=STATUS_NAMES[verdict.status], why=why)
    if verdict.status == "reservations" and verdict.at_stake > (verdict.room or 0):
        line = followed(line, say.summary.at_stake(at_stake=verdict.at_stake))
    return typer.style(localized(line), fg=_COLOURS[verdict.status], bold=True)
