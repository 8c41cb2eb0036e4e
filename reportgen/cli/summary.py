"""Formats an estimate's totals, findings and verdict for the terminal."""

import textwrap

import typer

from reportgen.cli.afloat_summary import REASONS, checks_lines, conditions_table
from reportgen.cli.terminal import table
from reportgen.document.finding_text import finding_text
from reportgen.estimate.fleet import compare_with_fleet, out_of_range_reason
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate, Mass
from reportgen.messages import say
from reportgen.messages.language import bilingual, localized
from reportgen.methods.fleet import REGRESSIONS
from reportgen.methods.reference import method_name
from reportgen.review.findings import Finding
from reportgen.review.verdict import STATUS_NAMES, Verdict
from reportgen.roles import BUILT_IN_ITEMS
from reportgen.text.digits import fixed
from reportgen.text.spelling import normalised_key

TOTAL_NAMES = {
    "lightship_net": say.summary.lightship_net(),
    "lightship": say.summary.lightship(),
    "deadweight": say.summary.deadweight(),
    "displacement": say.summary.displacement(),
    "displacement_with_margin": say.summary.with_margin(),
    "deadweight_available": say.summary.available(),
}
_COLOURS = {"passes": "green", "reservations": "yellow", "fails": "red", "unchecked": "yellow"}


def summary(estimate: Estimate, verdict: Verdict) -> str:
    """Return the terminal report of an estimate: its totals, its findings and its verdict."""
    lines = [typer.style(estimate.vessel.project.title, bold=True), _totals_table(estimate)]
    if conditions := conditions_table(estimate, verdict):
        lines.append(conditions)
    lines.append(_built_ships(estimate))
    if ids := ", ".join(method_name(method) for method in estimate.unchecked_methods()):
        note = localized(say.summary.not_checked_in_books(ids=ids))
        lines.append(typer.style(textwrap.fill(note, 100, subsequent_indent="  "), dim=True))
    lines += [_finding(finding, estimate) for finding in verdict.findings if not finding.reason]
    for finding in verdict.accepted:
        accepted = say.summary.accepted(code=finding.code, item=_item_label(finding, estimate))
        lines.append(localized(accepted).strip())
    lines += [*checks_lines(verdict), _verdict(verdict)]
    return "\n".join(map(localized, lines))


def _totals_table(estimate: Estimate) -> str:
    masses = [
        (bilingual(group.group.id, group.group.name), estimate.mass(group.key))
        for group in estimate.groups_of("lightship")
    ]
    masses += [(TOTAL_NAMES[name], mass) for name, mass in estimate.totals.items()]
    masses.append((say.summary.design(), Mass(estimate[VESSEL["displacement"]], None, None, None)))
    rows = []
    for name, mass in masses:
        if mass.weight is not None:
            figures = mass.weight, mass.xg, mass.kg
            rows.append([name, *("" if value is None else fixed(value, 2) for value in figures)])
    return table(["", say.summary.weight_heading(), "XG, m", "KG, m"], rows)


def _built_ships(estimate: Estimate) -> str:
    if built := compare_with_fleet(estimate):
        return say.summary.built(
            weight=built.lightship, low=built.low, high=built.high, ships=built.fitted.ships
        )
    why = out_of_range_reason(estimate.vessel, estimate.values)
    if why == "size":
        low, high = REGRESSIONS[estimate.vessel.type].lengths
        return say.summary.no_fleet_size(low=low, high=high)
    if why == "shape":
        return say.summary.no_fleet_shape()
    return say.summary.no_fleet_type()


def _item_label(finding: Finding, estimate: Estimate) -> str:
    item = finding.item or ""
    missing = item in BUILT_IN_ITEMS and all(each.id != item for each in estimate.items)
    return bilingual(item, normalised_key(BUILT_IN_ITEMS[item].name)) if missing else item


def _finding(finding: Finding, estimate: Estimate) -> str:
    colour = "red" if finding.severity == "error" else "yellow"
    subject = f"{localized(_item_label(finding, estimate))}: " if finding.item else ""
    severity = say.summary.error() if finding.severity == "error" else say.summary.warning()
    label = typer.style(localized(severity), fg=colour)
    return f"{label} [{finding.code}] {subject}{finding_text(finding)}"


def _verdict(verdict: Verdict) -> str:
    spare, condition = verdict.reserve, verdict.governing.condition
    if verdict.fails:
        why = say.summary.why_fails() if verdict.too_heavy else say.summary.why_unstable()
    elif verdict.gap and verdict.checked:
        why = say.summary.why_unproved(spare=spare, why=REASONS[verdict.gap])
    elif condition:
        why = say.summary.why_condition(condition=condition, spare=spare)
    elif verdict.loaded:
        why = say.summary.carries(spare=spare)
    elif verdict.checked:
        why = say.summary.required_met(spare=spare)
    else:
        why = say.summary.unchecked(spare=verdict.governing.spare)
    line = localized(say.summary.verdict(status=STATUS_NAMES[verdict.status], why=why))
    if verdict.status == "reservations" and not verdict.firm:
        doubt = say.summary.at_stake(at_stake=verdict.at_stake, short=-verdict.left)
        line += f" {localized(doubt)}"
    return typer.style(line, fg=_COLOURS[verdict.status], bold=True)
