"""Builds and writes every requested file of a report or a comparison."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.estimate.model import Estimate
from reportgen.export.folder import replace_files
from reportgen.export.request import DOCUMENT_FORMATS, Request
from reportgen.figures.renderer import FigureRenderer
from reportgen.messages import say
from reportgen.record.results import as_json, results
from reportgen.review.verdict import verdict_of

if TYPE_CHECKING:
    from reportgen.compare.comparison import Comparison


def write_outputs(
    estimate: Estimate, request: Request, renderer: FigureRenderer | None = None
) -> list[Path]:
    return replace_files(request.folder, build_outputs(estimate, request, renderer))


def build_outputs(
    estimate: Estimate, request: Request, renderer: FigureRenderer | None = None
) -> dict[str, bytes]:
    """Build the requested files in memory, and return their contents by file name."""
    verdict = verdict_of(estimate)
    contents = {"results.json": as_json(results(estimate, verdict)).encode()}
    if "xlsx" in request.formats:
        from reportgen.export.workbook import workbook

        request.stage(say.outputs.stage_spreadsheet())
        contents["cuaderno2.xlsx"] = workbook(estimate, verdict)
    if "csv" in request.formats:
        from reportgen.export.weight_list import weight_list

        contents["cuaderno2.csv"] = weight_list(estimate)
    if "loadcase" in request.formats:
        from reportgen.export.loadcase import load_cases

        contents["cuaderno2.loadcase.txt"] = load_cases(estimate, request.notify)
    if not set(request.formats) & set(DOCUMENT_FORMATS):
        return contents
    request.stage(say.outputs.stage_document())
    document = cuaderno(estimate, verdict, request.templates, request.draft, renderer=renderer)
    return contents | _document_files(document, "cuaderno2", request)


def write_comparison(comparison: Comparison, request: Request) -> list[Path]:
    from reportgen.document.comparison import comparison_report

    request.stage(say.outputs.stage_comparison())
    document = comparison_report(comparison, request.templates)
    return replace_files(request.folder, _document_files(document, "comparacion", request))


def _document_files(document: Document, stem: str, request: Request) -> dict[str, bytes]:
    contents: dict[str, bytes] = {}
    pages: dict[str, int] = {}
    for notice in document.notices:
        request.notify(notice)
    if "html" in request.formats:
        contents["html"] = document.html.encode()
    if "pdf" in request.formats:
        from reportgen.export.pdf import pdf_of

        request.stage(say.outputs.stage_pdf())
        on_pages = pages.update if "docx" in request.formats else None
        contents["pdf"] = pdf_of(document, request, on_pages)
    if "docx" in request.formats:
        from reportgen.export.word import word_document

        request.stage(say.outputs.stage_word())
        contents["docx"] = word_document(document, pages)
    kinds = (kind for kind in ("html", "docx", "pdf") if kind in contents)
    return {f"{stem}.{kind}": contents[kind] for kind in kinds}
