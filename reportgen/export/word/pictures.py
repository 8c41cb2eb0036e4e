"""Writes pictures as inline Word drawings, at their true proportions."""

from reportgen.export.blocks.model import Picture, Plot
from reportgen.export.word.context import Context
from reportgen.export.word.markup import tag
from reportgen.export.word.package import WordFile
from reportgen.pictures.model import SVG
from reportgen.pictures.model import Picture as PictureFile
from reportgen.pictures.rendering import as_pixels

_DPI = 250
_EMU_PER_POINT = 12700
_SVG_NAMESPACE = "http://schemas.microsoft.com/office/drawing/2016/SVG/main"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class PictureWriter:
    def __init__(self, file: WordFile) -> None:
        self._file, self._count = file, 0

    def run(self, image: Picture | Plot, description: str, context: Context) -> str:
        if isinstance(image, Plot):
            image = _render_plot(image)
        self._count += 1
        room = max(context.width - context.left, 1)
        scale = min(1, room / image.width, context.height / image.height)
        cx = max(round(image.width * scale * _EMU_PER_POINT), 1)
        cy = max(round(image.height * scale * _EMU_PER_POINT), 1)
        name = f"image{self._count}"
        frame = tag("a:xfrm", tag("a:off", x=0, y=0), tag("a:ext", cx=cx, cy=cy))
        picture = tag(
            "pic:pic",
            tag("pic:nvPicPr", tag("pic:cNvPr", id=0, name=name), tag("pic:cNvPicPr")),
            tag("pic:blipFill", self._blip(image.file), tag("a:stretch", "<a:fillRect/>")),
            tag("pic:spPr", frame, tag("a:prstGeom", prst="rect")),
        )
        inline = tag(
            "wp:inline",
            tag("wp:extent", cx=cx, cy=cy),
            tag("wp:docPr", id=self._count, name=name, descr=image.alt_text or description),
            tag("wp:cNvGraphicFramePr", tag("a:graphicFrameLocks", noChangeAspect=1)),
            tag("a:graphic", tag("a:graphicData", picture, uri=_PICTURE)),
            **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
        )
        return tag("w:r", tag("w:drawing", inline))

    def _blip(self, file: PictureFile) -> str:
        """Embed a picture file and return the `a:blip` element that refers to it."""
        pixels, vector = as_pixels(file), ""
        if file.media_type == SVG:  # The bitmap is then a fallback for programs without SVG.
            embedded = self._file.add_image(file)
            blip = f'<asvg:svgBlip xmlns:asvg="{_SVG_NAMESPACE}" r:embed="{embedded}"/>'
            vector = tag("a:extLst", tag("a:ext", blip, uri=_SVG_EXTENSION))
        return f'<a:blip r:embed="{self._file.add_image(pixels)}">{vector}</a:blip>'


def _render_plot(plot: Plot) -> Picture:
    content = plot.drawing.png(_DPI)
    # A PNG's header has its width and height at these offsets.
    width, height = (72 / _DPI * int.from_bytes(content[at : at + 4]) for at in (16, 20))
    return Picture(PictureFile(content, "image/png", width, height), width, height, "")
