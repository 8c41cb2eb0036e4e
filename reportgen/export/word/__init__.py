"""The document as a Word file, with styles, fields and equations that can be edited."""

from collections.abc import Mapping

from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.word.body import Body
from reportgen.export.word.markup import tag
from reportgen.export.word.package import WordFile
from reportgen.export.word.pages import pages
from reportgen.export.word.styles import styles

__all__ = ["word_document"]


def word_document(document: Document, pdf_pages: Mapping[str, int] | None = None) -> bytes:
    """The contents show `pdf_pages`, the page of each id in the PDF, until they are updated."""
    report, file = read_blocks(document), WordFile()
    body = Body(report, file, pdf_pages or {})
    content = pages(report, body, file)
    file.add_part("styles", "w:styles", styles())
    file.add_part("numbering", "w:numbering", body.numbering.definitions())
    if body.footnotes:
        rules = (
            tag("w:footnote", tag("w:p", tag("w:r", f"<w:{kind}/>")), type=kind, id=n)
            for n, kind in ((-1, "separator"), (0, "continuationSeparator"))
        )
        file.add_part("footnotes", "w:footnotes", "".join((*rules, *body.footnotes)))
    return file.save(content, report)
