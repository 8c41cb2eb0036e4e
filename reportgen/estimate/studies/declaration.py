"""What an optional chapter is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from reportgen.estimate.model import Estimate
from reportgen.vessel.fields.file import OptionalChapter

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Study(Generic[_Result]):
    """`work` gives its result, which `as_data` records and `chapters/<id>.html` prints."""

    chapter: OptionalChapter
    work: Callable[[Estimate], _Result]
    as_data: Callable[[_Result], Any]

    def of(self, estimate: Estimate) -> _Result | None:
        """`None` if the chapter is off."""
        return self.work(estimate) if self.chapter.id in estimate.vessel.studies.chapters else None
