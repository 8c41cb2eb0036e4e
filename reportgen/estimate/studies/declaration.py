"""Define `Study`, which declares an optional chapter of the report and how to compute it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from reportgen.estimate.model import Estimate
from reportgen.vessel.fields.file import OptionalChapter

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Study(Generic[_Result]):
    """Declares an optional chapter: `work` computes its result, and `as_data` turns it to JSON."""

    chapter: OptionalChapter
    work: Callable[[Estimate], _Result]
    as_data: Callable[[_Result], Any]

    def of(self, estimate: Estimate) -> _Result | None:
        """Compute this optional report chapter's data, or return None if it is not requested."""
        return self.work(estimate) if self.chapter.id in estimate.vessel.studies.chapters else None
