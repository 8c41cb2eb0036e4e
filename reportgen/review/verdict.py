"""The one verdict that the terminal, the record, the workbook and the document all give."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.review.findings import Finding
from reportgen.review.limits import Limit, deadweight_limit, displacement_limits, governing_limit
from reportgen.review.review import RULES, review

Status = Literal["passes", "reservations", "fails", "unchecked"]
STATUS_NAMES = {
    "passes": say.summary.passes(),
    "reservations": say.summary.reservations(),
    "fails": say.summary.fails(),
    "unchecked": say.summary.not_checked(),
}


@dataclass(frozen=True)
class Verdict:
    """`limits` are all the weights set against the design displacement; one is `governing`."""

    limits: tuple[Limit, ...]
    governing: Limit
    deadweight: Limit | None
    findings: tuple[Finding, ...]

    @property
    def status(self) -> Status:
        return status_of(self.fails, self.checked, bool(self.reservations))

    @property
    def fails(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)

    @property
    def loaded(self) -> bool:
        """Whether the file lists a deadweight."""
        return self.governing.kind != "lightship"

    @property
    def checked(self) -> bool:
        """Whether there is any deadweight, listed or required, to check the ship against."""
        return self.loaded or self.deadweight is not None

    @property
    def reserve(self) -> float | None:
        """What the governing weight leaves or, with none listed, the required deadweight."""
        if not self.loaded and self.deadweight:
            return self.deadweight.spare
        return self.governing.spare if self.loaded or self.fails else None

    @property
    def room(self) -> float | None:
        """How much heavier the ship may get before it fails any check."""
        spares = [each.spare / each.growth for each in (*self.limits, self.deadweight) if each]
        return min(spares) if self.checked else None

    @property
    def reservations(self) -> tuple[Finding, ...]:
        """The warnings that are neither mended nor accepted."""
        return tuple(f for f in self.findings if f.severity == "warning" and not f.reason)

    @property
    def accepted(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.reason)

    @property
    def at_stake(self) -> float:
        """The weight that the reservations would add, if all came true."""
        overall = {rule.code for rule in RULES if rule.overall}
        effects = [(each.code in overall, max(each.effect or 0, 0)) for each in self.reservations]
        return max(
            sum(effect for kind, effect in effects if kind is whole) for whole in (True, False)
        )


def status_of(fails: bool, checked: bool, reserved: bool) -> Status:
    return (
        "fails"
        if fails
        else "unchecked"
        if not checked
        else "reservations"
        if reserved
        else "passes"
    )


def verdict_of(estimate: Estimate) -> Verdict:
    limits = tuple(displacement_limits(estimate))
    return Verdict(
        limits, governing_limit(estimate, limits), deadweight_limit(estimate), review(estimate)
    )
