"""Pictures in the line of text, at their true proportions."""

from reportgen.export.blocks.model import Picture, Plot
from reportgen.export.word.markup import tag
from reportgen.export.word.package import WordFile
from reportgen.export.word.place import Place
from reportgen.pictures.model import SVG
from reportgen.pictures.model import Picture as File
from reportgen.pictures.rendering import as_pixels

_DPI = 250
_EMU_PER_POINT = 12700
_SVG_NAMESPACE = "http://schemas.microsoft.com/office/drawing/2016/SVG/main"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class Pictures:
    def __init__(self, file: WordFile) -> None:
        self._file, self._count = file, 0

    def run(self, art: Picture | Plot, description: str, place: Place) -> str:
        if isinstance(art, Plot):
            art = _rendered(art)
        self._count += 1
        scale = min(1, max(place.width - place.left, 1) / art.width, place.height / art.height)
        cx, cy = (max(round(side * scale * _EMU_PER_POINT), 1) for side in (art.width, art.height))
        name = f"image{self._count}"
        frame = tag("a:xfrm", tag("a:off", x=0, y=0), tag("a:ext", cx=cx, cy=cy))
        picture = tag(
            "pic:pic",
            tag("pic:nvPicPr", tag("pic:cNvPr", id=0, name=name), tag("pic:cNvPicPr")),
            tag("pic:blipFill", self._blip(art.file), tag("a:stretch", "<a:fillRect/>")),
            tag("pic:spPr", frame, tag("a:prstGeom", prst="rect")),
        )
        inline = tag(
            "wp:inline",
            tag("wp:extent", cx=cx, cy=cy),
            tag("wp:docPr", id=self._count, name=name, descr=art.alternative or description),
            tag("wp:cNvGraphicFramePr", tag("a:graphicFrameLocks", noChangeAspect=1)),
            tag("a:graphic", tag("a:graphicData", picture, uri=_PICTURE)),
            **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
        )
        return tag("w:r", tag("w:drawing", inline))

    def _blip(self, file: File) -> str:
        """An SVG goes with its pixels, for the programs that take nothing else."""
        pixels, vector = as_pixels(file), ""
        if file.media_type == SVG:
            embedded = self._file.add_image(file.content, SVG)
            blip = f'<asvg:svgBlip xmlns:asvg="{_SVG_NAMESPACE}" r:embed="{embedded}"/>'
            vector = tag("a:extLst", tag("a:ext", blip, uri=_SVG_EXTENSION))
        image = self._file.add_image(pixels.content, pixels.media_type)
        return f'<a:blip r:embed="{image}">{vector}</a:blip>'


def _rendered(plot: Plot) -> Picture:
    content = plot.drawing.png(_DPI)
    # A PNG's header has its width and height at these offsets.
    width, height = (72 / _DPI * int.from_bytes(content[at : at + 4]) for at in (16, 20))
    return Picture(File(content, "image/png", width, height), width, height, "")
