"""Recognises a picture's format from its content, whatever the file is called."""

import re

from reportgen.messages import say
from reportgen.pictures.model import BadPicture, Picture

_RASTER = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8|II[*+]\0|MM\0[*+]|BM|RIFF....WEBP|....ftyp(hei|hev|mif1|msf1)",
    re.S,
)
_UNSUPPORTED = {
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
    """Read a picture file as one picture, or one per page of a PDF. May raise `BadPicture`."""
    if _RASTER.match(content):
        from reportgen.pictures.raster import read_raster

        return (read_raster(content),)
    if b"%PDF-" in content[:1024]:
        from reportgen.pictures.pdf import read_pdf_pages

        return read_pdf_pages(content)
    if re.search(rb"<(\w+:)?svg\b", content[:8192].replace(b"\0", b"")):
        from reportgen.pictures.svg import safe_svg

        return (safe_svg(content),)
    for signature, kind in _UNSUPPORTED.items():
        if re.match(signature, content, re.S):
            raise BadPicture(say.files.unread_format(kind=kind))
    raise BadPicture(say.files.no_picture())
