"""Makes a document's PDF with the requested engine, or with the other if that one cannot run."""

from importlib.util import find_spec

from reportgen.document.model import Document
from reportgen.export.pdf_shared import PagesCallback
from reportgen.export.request import PdfEngine, Request
from reportgen.export.weasy import WeasyPrintUnavailable, weasyprint_pdf
from reportgen.export.weasy_html import with_placeholders, with_table_widths
from reportgen.messages import say
from reportgen.messages.problems import OutputError


def pdf_of(document: Document, request: Request, on_pages: PagesCallback | None = None) -> bytes:
    """Return the report as a PDF, including any pages that the user attached from other PDFs."""
    pdf = _run_engine(document, request, on_pages)
    if not document.pages:
        return pdf
    from reportgen.export.stamping import stamp_pages

    return stamp_pages(pdf, document.pages, request.pdfa, request.notify)


def _run_engine(document: Document, request: Request, on_pages: PagesCallback | None) -> bytes:
    has_typst = find_spec("typst") is not None
    if request.engine == PdfEngine.TYPST and not has_typst:
        request.notify(say.outputs.no_typst())
    if request.engine == PdfEngine.WEASYPRINT or not has_typst:
        html = with_placeholders(document)
        if not request.templates:  # Our widths would not suit the user's fonts and sizes.
            html = with_table_widths(html, document)
        try:
            return weasyprint_pdf(html, request.notify, request.pdfa, on_pages)
        except WeasyPrintUnavailable as error:
            if not has_typst:
                raise OutputError(say.outputs.no_engine(reason=error)) from None
            request.notify(say.outputs.typst_stands_in(reason=error))
    from reportgen.export.typst import typst_pdf

    return typst_pdf(document, request.notify, request.templates, request.pdfa, on_pages)
