"""Defines the options that say which files to write, and where."""

import logging
from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

DOCUMENT_FORMATS = ("html", "pdf", "docx")
FORMATS = (*DOCUMENT_FORMATS, "xlsx", "csv", "loadcase")
_LOG = logging.getLogger("reportgen")


class PdfEngine(StrEnum):
    WEASYPRINT = "weasyprint"
    TYPST = "typst"


@dataclass(frozen=True)
class Request:
    """The options for writing the report's files, with callbacks for warnings and for progress."""

    folder: Path
    formats: Collection[str]
    templates: Path | None = None
    draft: bool = False
    engine: PdfEngine = PdfEngine.WEASYPRINT
    notify: Callable[[str], None] = _LOG.warning
    stage: Callable[[str], None] = _LOG.debug
    pdfa: bool = False

    def __post_init__(self) -> None:
        if unknown := set(self.formats) - set(FORMATS):
            raise ValueError(f"unknown format {min(unknown)!r}: choose from {', '.join(FORMATS)}")
