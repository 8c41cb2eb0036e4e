"""A document as PDF, by the engine asked for or else by the one that this machine can run."""

from importlib.util import find_spec

from reportgen.document.model import Document
from reportgen.export.paged import with_places, with_table_widths
from reportgen.export.places import Located
from reportgen.export.request import PdfEngine, Request
from reportgen.export.weasy import WeasyPrintUnavailable, weasyprint_pdf
from reportgen.messages import say
from reportgen.messages.problems import OutputError


def pdf_of(document: Document, request: Request, located: Located | None = None) -> bytes:
    pdf = _set(document, request, located)
    if not document.pages:
        return pdf
    from reportgen.export.stamping import stamped

    return stamped(pdf, document.pages, request.pdfa, request.notify)


def _set(document: Document, request: Request, located: Located | None) -> bytes:
    has_typst = find_spec("typst") is not None
    if request.engine == PdfEngine.TYPST and not has_typst:
        request.notify(say.outputs.no_typst())
    if request.engine == PdfEngine.WEASYPRINT or not has_typst:
        html = with_places(document)
        if not request.templates:  # Our widths know nothing of the user's fonts and sizes.
            html = with_table_widths(html, document)
        try:
            return weasyprint_pdf(html, request.notify, request.pdfa, located)
        except WeasyPrintUnavailable as error:
            if not has_typst:
                raise OutputError(say.outputs.no_engine(reason=error)) from None
            request.notify(say.outputs.typst_stands_in(reason=error))
    from reportgen.export.typeset import typst_pdf

    return typst_pdf(document, request.notify, request.templates, request.pdfa, located)
