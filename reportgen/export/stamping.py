"""Stamps the pages of the user's PDF files, as vectors, onto the placeholders in the report.

Only what a page draws is copied: none of its links, scripts, forms or attachments.
"""

import io
import logging
import re
from collections.abc import Callable, Sequence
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

from reportgen.export.pdf_shared import PLACEHOLDER
from reportgen.messages import say
from reportgen.pictures.model import PIXELS_PER_POINT, Picture
from reportgen.pictures.pdf import flatten_pdf, render_page

_RASTER_PIXELS = 2400
_CMYK = re.compile(rb"(?:[\d.]+\s+){4}[kK]\s")


def stamp_pages(
    pdf: bytes, pages: Sequence[Picture], pdfa: bool, notify: Callable[[str], None]
) -> bytes:
    """Return the report's PDF with the user's attached pages drawn at the spots kept for them."""
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    writer = PdfWriter(clone_from=io.BytesIO(pdf), keep_initial_header=True)
    open_pdf = cache(lambda content: PdfReader(io.BytesIO(flatten_pdf(content))))
    rasterized = 0
    for page in writer.pages:
        for index, full_page, box in _pop_placeholders(page):
            picture = pages[index]
            source = open_pdf(picture.content).pages[picture.page]
            if pdfa and not _is_archivable(source):
                source = _rasterize(picture)
                rasterized += 1
            if full_page:
                width, height = picture.width / PIXELS_PER_POINT, picture.height / PIXELS_PER_POINT
                box = RectangleObject((0, 0, width, height))
                _clear_and_resize(page, box)
            _draw(writer, page, source, box, NameObject(f"/Own{index}"))
    if rasterized:
        notify(say.outputs.pages_as_pictures(pictured=rasterized))
    writer.compress_identical_objects()
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


def _pop_placeholders(page: PageObject) -> list[tuple[int, bool, RectangleObject]]:
    """Remove from a PDF page the links that mark where the user's own PDF pages go.

    Return, for each link: the user's page index, whether it takes the whole page, and its box.
    """
    placeholders, other_links = [], ArrayObject()
    for link in page.get("/Annots", ArrayObject()).get_object():
        if found := PLACEHOLDER.fullmatch(str(link.get_object().get("/A", {}).get("/URI", ""))):
            left, y1, right, y2 = link.get_object()["/Rect"]
            box = RectangleObject((left, min(y1, y2), right, max(y1, y2)))
            placeholders.append((int(found[2]), found[1] == "sheet", box))
        else:
            other_links.append(link)
    if placeholders:
        page[NameObject("/Annots")] = other_links
    return placeholders


def _content_stream(page: PageObject) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else contents.get_data()


def _clear_and_resize(page: PageObject, box: RectangleObject) -> None:
    for key in ("/Contents", "/Annots", "/CropBox", "/TrimBox", "/BleedBox", "/ArtBox"):
        page.pop(key, None)
    page[NameObject("/Resources")], page.mediabox = DictionaryObject(), box


def _draw(
    writer: PdfWriter, page: PageObject, source: PageObject, box: RectangleObject, name: NameObject
) -> None:
    """Draw the `source` page onto `page`, centred in `box` and scaled to fit it."""
    form, crop = DecodedStreamObject(), source.cropbox
    form.set_data(_content_stream(source))
    form[NameObject("/Type")] = NameObject("/XObject")
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = RectangleObject(crop)
    for key in ("/Resources", "/Group"):
        if key in source:
            form[NameObject(key)] = source[key].clone(writer)
    is_sideways = source.rotation % 180 != 0
    width, height = (crop.height, crop.width) if is_sideways else (crop.width, crop.height)
    matrix = (
        Transformation()
        .translate(-(crop.left + crop.right) / 2, -(crop.bottom + crop.top) / 2)
        .rotate(-source.rotation)
        .scale(min(box.width / width, box.height / height))
        .translate((box.left + box.right) / 2, (box.bottom + box.top) / 2)
    )
    shared: Any = page["/Resources"]
    resources = DictionaryObject(shared.items())  # The engine may share them among its pages.
    forms: Any = resources.get("/XObject", DictionaryObject())
    reference = writer._add_object(form.flate_encode())
    resources[NameObject("/XObject")] = DictionaryObject({**forms.get_object(), name: reference})
    page[NameObject("/Resources")] = resources
    content = DecodedStreamObject()
    commands = f"\nQ q {' '.join(f'{each:.6f}' for each in matrix.ctm)} cm {name} Do Q\n"
    content.set_data(b"q\n" + _content_stream(page) + commands.encode())
    page[NameObject("/Contents")] = writer._add_object(content.flate_encode())


def _is_archivable(page: PageObject) -> bool:
    """Return whether a page avoids the usual breaches of PDF/A, such as missing fonts and CMYK."""
    streams, seen = [_content_stream(page)], set()
    pending: list[Any] = [page.get("/Resources", DictionaryObject())]
    while pending:
        each = pending.pop().get_object()
        if id(each) in seen:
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


def _rasterize(picture: Picture) -> PageObject:
    image = render_page(picture.content, picture.page, _RASTER_PIXELS)
    image.save(saved := io.BytesIO(), "pdf", quality=90)
    return PdfReader(saved).pages[0]
