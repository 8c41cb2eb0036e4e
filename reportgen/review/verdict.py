"""Gives the verdict on an estimate, which every output shares."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.estimate.keys import AVAILABLE
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.review.afloat import stiffness
from reportgen.review.checks import AFLOAT, Check, Gap, Reason, check_afloat, gap_of
from reportgen.review.findings import CheckName, Finding
from reportgen.review.limits import Limit, deadweight_limit, displacement_limits, governing_limit
from reportgen.review.requirements import requested_deadweight
from reportgen.review.review import RULES, review
from reportgen.review.rules.hull_data import table_is_stale

Status = Literal["passes", "reservations", "fails", "unchecked"]
STATUS_NAMES = {
    "passes": say.summary.passes(),
    "reservations": say.summary.reservations(),
    "fails": say.summary.fails(),
    "unchecked": say.summary.not_checked(),
}
_RULES = {rule.code: rule for rule in RULES}


@dataclass(frozen=True)
class Verdict:
    """The result of reviewing an estimate: its weight limits, findings, checks and status.

    `left` is the least that any limit has to spare once the open warnings have taken theirs.
    """

    limits: tuple[Limit, ...]
    governing: Limit
    deadweight: Limit | None
    findings: tuple[Finding, ...]
    checks: Mapping[CheckName, Check]
    gap: Gap | None
    left: float

    @property
    def status(self) -> Status:
        return status_of(self.fails, self.checked and not self.gap, bool(self.reservations))

    @property
    def fails(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)

    @property
    def too_heavy(self) -> bool:
        return not all(each.met for each in (*self.limits, self.deadweight) if each)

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

    def would_pass(self, heavier: float) -> bool | None:
        """Return whether the weights would pass if the ship were that much heavier.

        The result is None if that depends on the open warnings, or if they do not pass now.
        """
        if self.room is None or self.room < 0 or self.gap:
            return None
        if heavier > self.room:
            return False
        return True if heavier * self.governing.growth <= self.left else None

    @property
    def reservations(self) -> tuple[Finding, ...]:
        """Return the warnings that the user has not accepted."""
        return _open(self.findings)

    @property
    def accepted(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.reason)

    @property
    def at_stake(self) -> float:
        """Return the tonnes that the open warnings would take from the reserve together."""
        return _at_stake(self.reservations)

    @property
    def firm(self) -> bool:
        """Return whether the weights would still pass if all the open warnings were right."""
        return self.left >= 0


def _open(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(each for each in findings if each.severity == "warning" and not each.reason)


def _at_stake(warnings: Sequence[Finding]) -> float:
    costs = [(_RULES[each.code].overall, max(each.effect or 0, 0)) for each in warnings]
    # An overall rule's effect already includes those of the others.
    whole = sum(cost for overall, cost in costs if overall)
    return max(whole, sum(cost for overall, cost in costs if not overall))


def status_of(fails: bool, checked: bool, reserved: bool) -> Status:
    if fails:
        return "fails"
    if not checked:
        return "unchecked"
    return "reservations" if reserved else "passes"


def verdict_of(estimate: Estimate) -> Verdict:
    limits, required = tuple(displacement_limits(estimate)), deadweight_limit(estimate)
    governing, findings, gap = governing_limit(estimate, limits), review(estimate), gap_of(estimate)
    warnings = _open(findings)
    reserve_left = min(each.spare for each in limits) - _at_stake(warnings)
    asked = required.bound if required else requested_deadweight(estimate)
    # A doubt about a load leaves the deadweight available as it is.
    loads = {work.item.id for work in estimate.works("deadweight")}
    of_the_ship = [f for f in warnings if f.item not in loads and not _RULES[f.code].judges]
    available_left = estimate[AVAILABLE.weight] - _at_stake(of_the_ship) / governing.growth
    surplus_left = available_left - (asked or 0)

    is_stale = table_is_stale(estimate) and any(each.code == "stale-hull" for each in warnings)
    checks: dict[CheckName, Check] = {
        "weight": _by_tonnes(
            reserve_left, "no_deadweight" if governing.kind == "lightship" else ""
        ),
        "deadweight": _by_tonnes(surplus_left, "" if asked else "not_required"),
    }
    checks |= {name: check_afloat(estimate, name, is_stale) for name in AFLOAT}
    if checks["draught"].outcome == "warning" and _is_too_deep(checks["draught"], limits):
        checks["draught"] = replace(checks["draught"], outcome="fails")
    checks["gm"] = _with_stiffness(checks["gm"], estimate, findings)
    checks = {name: _with_findings(name, each, findings, gap) for name, each in checks.items()}
    left = min(reserve_left, surplus_left) if required else reserve_left
    return Verdict(limits, governing, required, findings, checks, gap, left)


def _by_tonnes(left: float, why_not: Reason) -> Check:
    if why_not:
        return Check("not_made", why_not)
    return Check("passes") if left >= 0 else Check("warning", "at_stake")


def _is_too_deep(draught: Check, limits: Sequence[Limit]) -> bool:
    """Return whether the worst draught is too deep because that condition is overweight."""
    worst = draught.worst
    if not worst or worst.value <= worst.high:
        return False
    own = [each for each in limits if each.loading and each.loading.key == worst.loading.key]
    return not all(each.met for each in own or limits)


def _with_stiffness(check: Check, estimate: Estimate, findings: Sequence[Finding]) -> Check:
    """Return the check of GM with the figure of a ship that is too stiff, if that is its fault."""
    if {each.code for each in findings if _RULES[each.code].judges == "gm"} == {"high-gm"}:
        return replace(check, worst=stiffness(estimate))
    return check


def _with_findings(
    name: CheckName, check: Check, findings: Sequence[Finding], gap: Gap | None
) -> Check:
    """Return a check with the outcome that its findings give it. A gap keeps it from passing."""
    severities = {each.severity for each in findings if _RULES[each.code].judges == name}
    if "error" in severities:
        return replace(check, outcome="fails", why="")
    if severities and check.outcome != "fails":
        return replace(check, outcome="warning", why="")
    # The deadweight available does not depend on the conditions.
    has_gap = gap == "placeholder" or (gap and name != "deadweight")
    return Check("not_made", gap) if gap and has_gap and check.outcome == "passes" else check
