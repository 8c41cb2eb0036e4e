"""Putting the pages of the user's PDF files, as they are, where an engine has left room for them.

Only what a page draws is copied: none of its links, scripts, forms or attachments.
"""

import io
import logging
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter, Transformation
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    RectangleObject,
    StreamObject,
)

from reportgen.export.places import PLACE
from reportgen.messages import say
from reportgen.pictures.model import PIXELS_PER_POINT, Picture
from reportgen.pictures.pdf import flattened, rendered_page

_ARCHIVED_PIXELS = 2400
_CMYK = re.compile(rb"(?:[\d.]+\s+){4}[kK]\s")


def stamped(
    pdf: bytes, pages: Sequence[Picture], pdfa: bool, notify: Callable[[str], None]
) -> bytes:
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    writer = PdfWriter(clone_from=io.BytesIO(pdf), keep_initial_header=True)
    opened = cache(lambda content: PdfReader(io.BytesIO(flattened(content))))
    pictured = 0
    for page in writer.pages:
        for index, whole, box in _places(page):
            picture = pages[index]
            source = opened(picture.content).pages[picture.page]
            if pdfa and not _is_archivable(source):
                source, pictured = _as_a_picture(picture), pictured + 1
            if whole:
                box = RectangleObject(
                    (0, 0, picture.width / PIXELS_PER_POINT, picture.height / PIXELS_PER_POINT)
                )
                _clear(page, box)
            _draw(writer, page, source, box, NameObject(f"/Own{index}"))
    if pictured:
        notify(say.outputs.pages_as_pictures(pictured=pictured))
    writer.compress_identical_objects()
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


def _places(page: PageObject) -> Iterator[tuple[int, bool, RectangleObject]]:
    """The engine marks each with a link, which is taken out."""
    links: Any = page.get("/Annots", [])
    found = (
        [
            (link, PLACE.fullmatch(str(link.get_object().get("/A", {}).get("/URI", ""))))
            for link in links.get_object()
        ]
        if links
        else []
    )
    if any(place for _, place in found):
        page[NameObject("/Annots")] = ArrayObject(link for link, place in found if not place)
    for link, place in found:
        if place:
            left, one, right, other = link.get_object()["/Rect"]
            yield (
                int(place[2]),
                place[1] == "sheet",
                RectangleObject((left, min(one, other), right, max(one, other))),
            )


def _clear(page: PageObject, box: RectangleObject) -> None:
    for key in ("/Contents", "/Annots", "/CropBox", "/TrimBox", "/BleedBox", "/ArtBox"):
        page.pop(key, None)
    page[NameObject("/Resources")], page.mediabox = DictionaryObject(), box


def _draw(
    writer: PdfWriter, page: PageObject, source: PageObject, box: RectangleObject, name: NameObject
) -> None:
    form, drawn, crop = DecodedStreamObject(), source.get_contents(), source.cropbox
    form.set_data(drawn.get_data() if drawn is not None else b"")
    form.update(
        {
            NameObject("/Type"): NameObject("/XObject"),
            NameObject("/Subtype"): NameObject("/Form"),
            NameObject("/BBox"): RectangleObject(crop),
        }
    )
    for key in ("/Resources", "/Group"):
        if key in source:
            form[NameObject(key)] = source[key].clone(writer)
    turned = source.rotation % 180 != 0
    scale = min(
        box.width / (crop.height if turned else crop.width),
        box.height / (crop.width if turned else crop.height),
    )
    matrix = (
        Transformation()
        .translate(-(crop.left + crop.right) / 2, -(crop.bottom + crop.top) / 2)
        .rotate(-source.rotation)
        .scale(scale)
        .translate((box.left + box.right) / 2, (box.bottom + box.top) / 2)
    )
    own: Any = page["/Resources"]
    resources = DictionaryObject(own.items())  # The engine may share them among its pages.
    forms: Any = resources.get("/XObject", DictionaryObject())
    resources[NameObject("/XObject")] = DictionaryObject(
        {**forms.get_object(), name: writer._add_object(form.flate_encode())}
    )
    page[NameObject("/Resources")] = resources
    before, content = page.get_contents(), DecodedStreamObject()
    placed = f"\nQ q {' '.join(f'{each:.6f}' for each in matrix.ctm)} cm {name} Do Q\n"
    content.set_data(b"q\n" + (before.get_data() if before is not None else b"") + placed.encode())
    page[NameObject("/Contents")] = writer._add_object(content.flate_encode())


def _is_archivable(page: PageObject) -> bool:
    """Whether it is free of the usual breaches of PDF/A: a font left out, and CMYK."""
    drawn = page.get_contents()
    streams, seen = [drawn.get_data() if drawn is not None else b""], set()
    pending: list[Any] = [page.get("/Resources", DictionaryObject())]
    while pending:
        if id(each := pending.pop().get_object()) in seen:
            continue
        seen.add(id(each))
        if each == "/DeviceCMYK":
            return False
        if isinstance(each, DictionaryObject):
            if each.get("/Type") == "/Font" and each.get("/Subtype") not in ("/Type0", "/Type3"):
                descriptor: Any = each.get("/FontDescriptor", DictionaryObject())
                if not any(key.startswith("/FontFile") for key in descriptor.get_object()):
                    return False
            if each.get("/Interpolate") or "/TR" in each:
                return False
            if isinstance(each, StreamObject) and each.get("/Subtype") == "/Form":
                streams.append(each.get_data())
            pending += each.values()
        elif isinstance(each, ArrayObject):
            pending += each
    return not any(map(_CMYK.search, streams))


def _as_a_picture(picture: Picture) -> PageObject:
    image = rendered_page(picture.content, picture.page, _ARCHIVED_PIXELS)
    image.save(saved := io.BytesIO(), "pdf", quality=90)
    return PdfReader(saved).pages[0]
