"""Making every requested file of a cuaderno."""

from pathlib import Path

from reportgen.compare.comparison import Comparison
from reportgen.document.comparison import comparison_report
from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.estimate.model import Estimate
from reportgen.export.folder import replace_files
from reportgen.export.request import DOCUMENT_FORMATS, PdfEngine, Request
from reportgen.export.weasy import PangoMissing, weasyprint_pdf, with_places
from reportgen.messages import say
from reportgen.record.results import as_json, results
from reportgen.review.verdict import verdict_of


def write_outputs(estimate: Estimate, request: Request) -> list[Path]:
    return replace_files(request.folder, outputs(estimate, request))


def outputs(estimate: Estimate, request: Request) -> dict[str, bytes]:
    """Each file's content, by its name."""
    verdict = verdict_of(estimate)
    contents = {"results.json": as_json(results(estimate, verdict)).encode()}
    if "xlsx" in request.formats:
        from reportgen.export.workbook import workbook

        request.stage(say.outputs.stage_spreadsheet())
        contents["cuaderno2.xlsx"] = workbook(estimate, verdict)
    if "csv" in request.formats:
        from reportgen.export.weight_list import weight_list

        contents["cuaderno2.csv"] = weight_list(estimate)
    if not set(request.formats) & set(DOCUMENT_FORMATS):
        return contents
    request.stage(say.outputs.stage_document())
    document = cuaderno(estimate, verdict, request.templates, request.draft)
    return contents | _documents(document, "cuaderno2", request)


def write_comparison(comparison: Comparison, request: Request) -> list[Path]:
    request.stage(say.outputs.stage_comparison())
    document = comparison_report(comparison, request.templates)
    return replace_files(request.folder, _documents(document, "comparacion", request))


def _documents(document: Document, stem: str, request: Request) -> dict[str, bytes]:
    contents = {}
    for notice in document.notices:
        request.notify(notice)
    if "html" in request.formats:
        contents[f"{stem}.html"] = document.html.encode()
    if "docx" in request.formats:
        from reportgen.export.word import word_document

        request.stage(say.outputs.stage_word())
        contents[f"{stem}.docx"] = word_document(document)
    if "pdf" in request.formats:
        request.stage(say.outputs.stage_pdf())
        contents[f"{stem}.pdf"] = _pdf(document, request)
    return contents


def _pdf(document: Document, request: Request) -> bytes:
    pdf = _set(document, request)
    if not document.pages:
        return pdf
    from reportgen.export.stamping import stamped

    return stamped(pdf, document.pages, request.pdfa, request.notify)


def _set(document: Document, request: Request) -> bytes:
    if request.engine == PdfEngine.WEASYPRINT:
        try:
            return weasyprint_pdf(with_places(document), request.notify, request.pdfa)
        except PangoMissing as error:
            request.notify(say.outputs.typst_stands_in(reason=error))
    from reportgen.export.typeset import typst_pdf

    return typst_pdf(document, request.notify, request.templates, request.pdfa)
