"""Reading a picture by what it is, whatever it is called."""

import re

from reportgen.messages import say
from reportgen.pictures.model import BadPicture, Picture

_RASTER = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8|II[*+]\0|MM\0[*+]|BM|RIFF....WEBP|....ftyp(hei|hev|mif1|msf1)",
    re.S,
)
_UNREAD = {
    rb"AC10\d\d": "DWG",
    rb"\s*(0|999)\s*\n|AutoCAD Binary DXF": "DXF",
    rb"%!PS|\xc5\xd0\xd3\xc6": "PostScript",
    rb"....ftypavi": "AVIF",
    rb"\x01\0\0\0.{36} EMF|\xd7\xcd\xc6\x9a": "Windows Metafile",
    rb"8BPS": "Photoshop",
    rb"PK\x03\x04|\xd0\xcf\x11\xe0": "Office or ZIP",
    rb"3D Geometry File": "Rhino",
}


def pictures_in(content: bytes) -> tuple[Picture, ...]:
    """One, or a PDF's pages. Raises `BadPicture`."""
    if _RASTER.match(content):
        from reportgen.pictures.raster import raster

        return (raster(content),)
    if b"%PDF-" in content[:1024]:
        from reportgen.pictures.pdf import pages_of

        return pages_of(content)
    if re.search(rb"<(\w+:)?svg\b", content[:8192].replace(b"\0", b"")):
        from reportgen.pictures.svg import safe_svg

        return (safe_svg(content),)
    if kind := next(
        (kind for start, kind in _UNREAD.items() if re.match(start, content, re.S)), None
    ):
        raise BadPicture(say.files.unread_format(kind=kind))
    raise BadPicture(say.files.no_picture())
