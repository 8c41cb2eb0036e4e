"""The one verdict that the terminal, the record, the workbook and the document all give."""

from dataclasses import dataclass

from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding
from reportgen.review.limits import Limit, deadweight_limit, displacement_limit
from reportgen.review.review import review


@dataclass(frozen=True)
class Verdict:
    displacement: Limit
    deadweight: Limit | None
    findings: tuple[Finding, ...]

    @property
    def fails(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)

    @property
    def loaded(self) -> bool:
        """Whether the file lists a deadweight."""
        return self.displacement.kind != "lightship"

    @property
    def checked(self) -> bool:
        """Whether there is any deadweight, listed or required, to check the ship against."""
        return self.loaded or self.deadweight is not None


def verdict_of(estimate: Estimate) -> Verdict:
    return Verdict(displacement_limit(estimate), deadweight_limit(estimate), review(estimate))
