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
    """The ship's file to show in the browser, and the options for building its report.

    The `folder` and `formats` of `request` are ignored.
    """

    file: Path
    settings: Sequence[str]
    allow: Sequence[Path]
    request: Request
    renderer: FigureRenderer = field(default_factory=FigureRenderer)


@dataclass
class Sources(Disk):
    """Reads input files from disk, but takes the ship's main YAML file from `content` if set.

    If `content` is None, the first read of that file stores its bytes there.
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
    """Return a reader for the ship's input files that records modification times, to spot edits."""
    folder = project.request.templates
    stamps = {path: file_stamp(path) for path in (folder, *folder.rglob("*"))} if folder else {}
    return Sources(str(project.file), tuple(project.allow), stamps, content)


def build_project(project: Project, sources: Sources) -> Build:
    """Read the ship's file and return its weights and editable report. May raise `InputError`."""
    estimate = calculate(open_vessel(sources, project.settings))
    verdict = verdict_of(estimate)
    templates, draft = project.request.templates, project.request.draft
    document = cuaderno(
        estimate, verdict, templates, draft, editable=True, renderer=project.renderer
    )
    return Build(sources.content or b"", estimate, verdict, document)
