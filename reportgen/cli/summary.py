"""An estimate's totals, findings and verdict, for the terminal."""

from collections.abc import Sequence

import typer

from reportgen.cli.terminal import table
from reportgen.digits import fixed
from reportgen.estimate.model import Estimate, Mass
from reportgen.review.findings import Finding

TOTAL_NAMES = {
    "lightship_net": "Lightship before margins",
    "lightship": "Lightship",
    "deadweight": "Deadweight",
    "displacement": "Lightship + deadweight",
    "displacement_with_margin": "With its margin",
    "deadweight_available": "Deadweight available",
}


def fails(findings: Sequence[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def summary(estimate: Estimate, findings: Sequence[Finding]) -> str:
    masses = [
        (group.group.id, estimate.mass(group.key)) for group in estimate.groups_of("lightship")
    ]
    masses += [(TOTAL_NAMES[name], mass) for name, mass in estimate.totals.items()]
    masses.append(("Design displacement", Mass(estimate["vessel displacement"], None, None, None)))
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
            table(["", "Weight, t", "XG, m", "KG, m"], rows),
            *(finding_line(finding) for finding in findings if not finding.reason),
            *(f"accepted [{f.code}] {f.item or ''}".strip() for f in findings if f.reason),
            _verdict(estimate, findings),
        ]
    )


def finding_line(finding: Finding) -> str:
    colour = "red" if finding.severity == "error" else "yellow"
    subject = f"{finding.item}: " if finding.item else ""
    return f"{typer.style(finding.severity, fg=colour)} [{finding.code}] {subject}{finding.message}"


def _verdict(estimate: Estimate, findings: Sequence[Finding]) -> str:
    if fails(findings):
        return typer.style("Verdict: the ship fails its weight check.", fg="red", bold=True)
    if (reserve := estimate.values.get("total reserve weight")) is not None:
        verdict = f"the ship carries its deadweight, with {fixed(reserve, 2)} t in reserve"
    elif (surplus := estimate.values.get("total surplus weight")) is not None:
        verdict = f"the required deadweight is met, with {fixed(surplus, 2)} t to spare"
    else:
        available = fixed(estimate["total deadweight_available weight"], 2)
        verdict = f"{available} t is left for deadweight; the file states none to check it against"
    return typer.style(f"Verdict: {verdict}.", fg="green", bold=True)
