"""The optional chapters' results."""

from typing import Any

from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.offered import STUDIES


def studies_of(estimate: Estimate) -> dict[str, Any]:
    results = ((study, study.of(estimate)) for study in STUDIES)
    return {study.chapter.id: study.as_data(found) for study, found in results if found is not None}
