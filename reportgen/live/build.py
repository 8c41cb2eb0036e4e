"""One build of a vessel for the live page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.estimate.calculate import calculate
from reportgen.estimate.model import Estimate
from reportgen.export.request import Request
from reportgen.figures.renderer import FigureRenderer
from reportgen.pipeline import open_vessel
from reportgen.review.verdict import Verdict, verdict_of
from reportgen.vessel.source.files import Disk, stamp

Stamps = Mapping[Path, tuple[int, int] | None]


@dataclass(frozen=True)
class Project:
    """What is served. Of its `request`, only the look of the document counts."""

    file: Path
    settings: Sequence[str]
    allow: Sequence[Path]
    request: Request
    renderer: FigureRenderer = field(default_factory=FigureRenderer)


@dataclass
class Sources(Disk):
    """The disk, but for the vessel file if its `content` is given. Else that is what was read."""

    content: bytes | None = None

    def read(self, file: str, limit: int) -> bytes:
        found = super().read(file, limit)
        if file != self.main:
            return found
        self.content = found if self.content is None else self.content
        return self.content


@dataclass(frozen=True)
class Build:
    content: bytes  # Of the vessel file.
    estimate: Estimate
    verdict: Verdict
    document: Document


def sources_of(project: Project, content: bytes | None = None) -> Sources:
    own = project.request.templates
    paths = (own, *own.rglob("*")) if own else ()
    return Sources(
        str(project.file), tuple(project.allow), {path: stamp(path) for path in paths}, content
    )


def built(project: Project, sources: Sources) -> Build:
    """Raises `InputError`."""
    estimate = calculate(open_vessel(sources, project.settings))
    verdict, request = verdict_of(estimate), project.request
    document = cuaderno(
        estimate,
        verdict,
        request.templates,
        request.draft,
        editable=True,
        renderer=project.renderer,
    )
    return Build(sources.content or b"", estimate, verdict, document)
