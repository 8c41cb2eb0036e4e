"""Gives the pass-or-fail verdict on an estimate, which every output shares."""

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
    """The result of reviewing an estimate: its weight limits, findings and overall status."""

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
        """Return whether the vessel file lists any deadweight items."""
        return self.governing.kind != "lightship"

    @property
    def checked(self) -> bool:
        """Return whether the file lists or requires any load to check the ship's capacity with."""
        return self.loaded or self.deadweight is not None

    @property
    def reserve(self) -> float | None:
        """Return how many more tonnes the ship could carry, or None if that was not checked."""
        if not self.loaded and self.deadweight:
            return self.deadweight.spare  # Carrying capacity minus the required capacity.
        return self.governing.spare if self.loaded or self.fails else None

    @property
    def room(self) -> float | None:
        """Return how many tonnes heavier the ship may get before it fails any check."""
        spares = [each.spare / each.growth for each in (*self.limits, self.deadweight) if each]
        return min(spares) if self.checked else None

    @property
    def reservations(self) -> tuple[Finding, ...]:
        """Return the warnings that the user has not accepted."""
        return tuple(f for f in self.findings if f.severity == "warning" and not f.reason)

    @property
    def accepted(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.reason)

    @property
    def at_stake(self) -> float:
        """Return the tonnes that the ship would gain if all unresolved warnings proved right."""
        overall = {rule.code for rule in RULES if rule.overall}
        gains = [(each.code, max(each.effect or 0, 0)) for each in self.reservations]
        # An overall rule's effect already includes those of the others.
        whole = sum(gain for code, gain in gains if code in overall)
        return max(whole, sum(gain for code, gain in gains if code not in overall))


def status_of(fails: bool, checked: bool, reserved: bool) -> Status:
    if fails:
        return "fails"
    if not checked:
        return "unchecked"
    return "reservations" if reserved else "passes"


def verdict_of(estimate: Estimate) -> Verdict:
    limits = tuple(displacement_limits(estimate))
    governing = governing_limit(estimate, limits)
    return Verdict(limits, governing, deadweight_limit(estimate), review(estimate))
