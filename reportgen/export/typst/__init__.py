"""Makes a PDF with Typst, from the same HTML that WeasyPrint takes."""

import datetime
import json
import tempfile
from collections.abc import Callable
from pathlib import Path

from reportgen.assets.paths import FONTS, TEMPLATES
from reportgen.document.maths.fonts import Face, has
from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.pdf_shared import PagesCallback
from reportgen.export.typst.source import PAGES_LABEL, TypstSource
from reportgen.messages import say
from reportgen.messages.problems import OutputError

_STYLE = "print.typ"


def typst_pdf(
    document: Document,
    notify: Callable[[str], None],
    templates: Path | None = None,
    pdfa: bool = False,
    on_pages: PagesCallback | None = None,
) -> bytes:
    import typst

    source = TypstSource(read_blocks(document))
    date = (document.date or datetime.date.today()) if pdfa else None
    # What the user's own style does not define is taken from ours.
    text = f'#import "built-in.typ": *\n#import "{_STYLE}": *\n{source.text(date)}'
    style = TEMPLATES / _STYLE
    if templates and (templates / _STYLE).is_file():
        style = templates / _STYLE
    # Searching the system's fonts is slow, so it is done only if our fonts may lack a letter.
    letters = (each for each in set(text) if not each.isspace())
    lacks_letter = not all(has(Face.UPRIGHT, each) or has(Face.MATHS, each) for each in letters)
    search = lacks_letter or any(name.endswith(".svg") for name in source.pictures)
    fonts = typst.Fonts(
        include_system_fonts=search, include_embedded_fonts=search, font_paths=[FONTS]
    )
    with tempfile.TemporaryDirectory() as folder:
        files = {"main.typ": text.encode(), _STYLE: style.read_bytes(), **source.pictures}
        files["built-in.typ"] = (TEMPLATES / _STYLE).read_bytes()
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        try:
            compiler = typst.Compiler(Path(folder, "main.typ"), root=Path(folder), font_paths=fonts)
            pdf, warnings = compiler.compile_with_warnings(
                pdf_tags=False, pdf_standards=["a-2b"] if pdfa else []
            )
            if on_pages:
                listings = json.loads(compiler.query(f"<{PAGES_LABEL}>", "value"))
                on_pages({name: page for listed in listings for name, page in listed})
        except typst.TypstError as error:
            raise OutputError(say.outputs.typst_failed(error=error)) from None
    for message in dict.fromkeys(warning.message for warning in warnings):
        notify(f"Typst: {message}")
    assert isinstance(pdf, bytes)
    return pdf
