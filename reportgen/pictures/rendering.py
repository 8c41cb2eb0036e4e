"""Renders vector pictures as bitmaps, for the writers that accept nothing else."""

import io
import tempfile
from functools import lru_cache
from pathlib import Path

from reportgen.assets.paths import FONTS
from reportgen.messages import say
from reportgen.messages.problems import OutputError
from reportgen.pictures.model import PDF, Picture

_LARGEST_PNG = 600_000  # Bytes. A page that needs more is a photograph or a scan.


@lru_cache(maxsize=256)
def as_pixels(picture: Picture, pixels: int = 1800) -> Picture:
    """Render a vector picture with `pixels` along its longer side. Return a bitmap unchanged."""
    from reportgen.pictures.pdf import render_page

    if not picture.is_vector:
        return picture
    content = picture.content if picture.media_type == PDF else _svg_as_pdf(picture)
    image = render_page(content, picture.page, pixels)
    for kind in ("png", "jpeg"):
        image.save(saved := io.BytesIO(), kind, quality=85)
        if saved.tell() < _LARGEST_PNG * (pixels / 1800) ** 2:
            break
    return Picture(saved.getvalue(), f"image/{kind}", picture.width, picture.height)


def _svg_as_pdf(picture: Picture) -> bytes:
    scale = 600 / max(picture.width, picture.height)
    width, height = scale * picture.width, scale * picture.height
    try:
        import typst
    except ImportError:
        import weasyprint

        style = f"@page{{size:{width}pt {height}pt;margin:0}}body{{margin:0}}"
        html = f"<style>{style}svg{{display:block;width:{width}pt;height:{height}pt}}</style>"
        return bytes(weasyprint.HTML(string=html + picture.content.decode()).write_pdf())
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "picture.svg").write_bytes(picture.content)
        Path(folder, "main.typ").write_text(
            f"#set page(width: {width}pt, height: {height}pt, margin: 0pt)\n"
            '#set text(font: "STIX Two Text")\n'
            '#image("picture.svg", width: 100%, height: 100%)'
        )
        try:
            pdf = typst.compile(Path(folder, "main.typ"), root=Path(folder), font_paths=[FONTS])
        except typst.TypstError as error:
            raise OutputError(say.outputs.typst_failed(error=error)) from None
    assert isinstance(pdf, bytes)
    return pdf
