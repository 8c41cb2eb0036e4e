"""PDF by Typst, from the same HTML that WeasyPrint takes."""

import datetime
import json
import tempfile
from collections.abc import Callable
from pathlib import Path

from reportgen.assets.paths import FONTS, TEMPLATES
from reportgen.document.maths.fonts import Face, has
from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.places import Located
from reportgen.export.typeset.source import PAGES, Source
from reportgen.messages import say
from reportgen.messages.problems import OutputError

_STYLE = "print.typ"


def typst_pdf(
    document: Document,
    notify: Callable[[str], None],
    templates: Path | None = None,
    pdfa: bool = False,
    located: Located | None = None,
) -> bytes:
    import typst

    source = Source(read_blocks(document))
    date = (document.date or datetime.date.today()) if pdfa else None
    # What the user's own style does not define is taken from ours.
    text = f'#import "built-in.typ": *\n#import "{_STYLE}": *\n{source.text(date)}'
    style = (
        templates / _STYLE if templates and (templates / _STYLE).is_file() else TEMPLATES / _STYLE
    )
    # Looking through the system's fonts takes time, so it is done only for a letter that ours lack.
    ours = all(
        has(Face.UPRIGHT, each) or has(Face.MATHS, each) or each.isspace() for each in set(text)
    ) and not any(name.endswith(".svg") for name in source.pictures)
    fonts = typst.Fonts(
        include_system_fonts=not ours, include_embedded_fonts=not ours, font_paths=[FONTS]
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
            if located:
                listings = json.loads(compiler.query(f"<{PAGES}>", "value"))
                located({name: page for listed in listings for name, page in listed})
        except typst.TypstError as error:
            raise OutputError(say.outputs.typst_failed(error=error)) from None
    for message in dict.fromkeys(warning.message for warning in warnings):
        notify(f"Typst: {message}")
    assert isinstance(pdf, bytes)
    return pdf
