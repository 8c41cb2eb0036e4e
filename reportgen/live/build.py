"""Builds a vessel's estimate and document for the live page."""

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
from reportgen.vessel.source.files import Disk, file_stamp

Stamps = Mapping[Path, tuple[int, int] | None]


@dataclass(frozen=True)
class Project:
    """The vessel file being served, and its options. `request.folder` and `formats` are unused."""

    file: Path
    settings: Sequence[str]
    allow: Sequence[Path]
    request: Request
    renderer: FigureRenderer = field(default_factory=FigureRenderer)


@dataclass
class Sources(Disk):
    """Reads files from disk, but uses `content` for the vessel file if it is given.

    If it is not given, `content` keeps what was read from the vessel file.
    """

    content: bytes | None = None

    def read(self, file: str, limit: int) -> bytes:
        found = super().read(file, limit)
        if file != self.main:
            return found
        if self.content is None:
            self.content = found
        return self.content


@dataclass(frozen=True)
class Build:
    content: bytes  # Of the vessel file.
    estimate: Estimate
    verdict: Verdict
    document: Document


def sources_of(project: Project, content: bytes | None = None) -> Sources:
    """Return a file reader for one build, which also watches the user's templates."""
    folder = project.request.templates
    stamps = {path: file_stamp(path) for path in (folder, *folder.rglob("*"))} if folder else {}
    return Sources(str(project.file), tuple(project.allow), stamps, content)


def build_project(project: Project, sources: Sources) -> Build:
    """Read the vessel, calculate it and render its editable document. May raise `InputError`."""
    estimate = calculate(open_vessel(sources, project.settings))
    verdict = verdict_of(estimate)
    templates, draft = project.request.templates, project.request.draft
    document = cuaderno(
        estimate, verdict, templates, draft, editable=True, renderer=project.renderer
    )
    return Build(sources.content or b"", estimate, verdict, document)
