"""An estimate's totals, findings and verdict, for the terminal."""

import typer

from reportgen.cli.terminal import table
from reportgen.digits import fixed
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate, Mass
from reportgen.messages import say
from reportgen.review.findings import Finding
from reportgen.review.verdict import Verdict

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
        (group.group.id, estimate.mass(group.key)) for group in estimate.groups_of("lightship")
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
        [
            typer.style(estimate.vessel.project.title, bold=True),
            table(["", say.summary.weight_heading(), "XG, m", "KG, m"], rows),
            *(finding_line(finding) for finding in findings if not finding.reason),
            *(
                say.summary.accepted(code=f.code, item=f.item or "").strip()
                for f in findings
                if f.reason
            ),
            _verdict(verdict),
        ]
    )


def finding_line(finding: Finding) -> str:
    colour = "red" if finding.severity == "error" else "yellow"
    subject = f"{finding.item}: " if finding.item else ""
    return f"{typer.style(finding.severity, fg=colour)} [{finding.code}] {subject}{finding.message}"


def _verdict(verdict: Verdict) -> str:
    if verdict.fails:
        return typer.style(say.summary.fails(), fg="red", bold=True)
    spare = verdict.displacement.spare
    if verdict.loaded:
        line = say.summary.carries(spare=spare)
    elif verdict.deadweight:
        line = say.summary.required_met(spare=verdict.deadweight.spare)
    else:
        line = say.summary.unchecked(spare=spare)
    return typer.style(line, fg="green", bold=True)
