"""Writes a document as a Word file, with styles, fields and equations that can be edited."""

from collections.abc import Mapping

from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.word.body import BodyWriter
from reportgen.export.word.markup import tag
from reportgen.export.word.package import WordFile
from reportgen.export.word.sections import sections_xml
from reportgen.export.word.styles import styles_xml


def word_document(document: Document, pdf_pages: Mapping[str, int] | None = None) -> bytes:
    """Return the document as the bytes of a DOCX file.

    `pdf_pages` maps heading and caption ids to page numbers, to pre-fill the table of contents.
    """
    report, file = read_blocks(document), WordFile()
    body = BodyWriter(report, file, pdf_pages or {})
    content = sections_xml(report, body, file)
    file.add_part("styles", "w:styles", styles_xml())
    file.add_part("numbering", "w:numbering", body.numbering.definitions())
    if body.footnotes:
        separators = (
            tag("w:footnote", tag("w:p", tag("w:r", f"<w:{kind}/>")), type=kind, id=n)
            for n, kind in ((-1, "separator"), (0, "continuationSeparator"))
        )
        file.add_part("footnotes", "w:footnotes", "".join((*separators, *body.footnotes)))
    return file.save(content, report)
