"""PDF by Typst, from the same HTML that WeasyPrint takes."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from reportgen.document.maths.fonts import Face, has
from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.typeset.source import Source
from reportgen.messages import say
from reportgen.problems import OutputError
from reportgen.resources import FONTS, TEMPLATES

_STYLE = "print.typ"


def typst_pdf(
    document: Document, notify: Callable[[str], None], templates: Path | None = None
) -> bytes:
    import typst

    source = Source(read_blocks(document))
    text = f'#import "{_STYLE}": *\n{source.text()}'
    style = (
        templates / _STYLE if templates and (templates / _STYLE).is_file() else TEMPLATES / _STYLE
    )
    # Looking through the system's fonts takes time, so it is done only for a letter that ours lack.
    ours = all(
        has(Face.UPRIGHT, each) or has(Face.MATHS, each) or each.isspace() for each in set(text)
    )
    fonts = typst.Fonts(
        include_system_fonts=not ours, include_embedded_fonts=not ours, font_paths=[FONTS]
    )
    with tempfile.TemporaryDirectory() as folder:
        files = {"main.typ": text.encode(), _STYLE: style.read_bytes(), **source.pictures}
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        try:
            pdf, warnings = typst.compile_with_warnings(
                Path(folder, "main.typ"), root=Path(folder), font_paths=fonts, pdf_tags=False
            )
        except typst.TypstError as error:
            raise OutputError(say.outputs.typst_failed(error=error)) from None
    for message in dict.fromkeys(warning.message for warning in warnings):
        notify(f"Typst: {message}")
    assert isinstance(pdf, bytes)
    return pdf
