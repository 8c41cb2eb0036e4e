"""Reads and renders the pages of a PDF file. PDFium is built so that it never runs scripts."""

import io
from contextlib import closing

import pypdfium2
from PIL.Image import Image

from reportgen.messages import say
from reportgen.messages.problems import OutputError
from reportgen.pictures.model import PDF, PIXELS_PER_POINT, BadPicture, Picture

MAX_PAGES = 200


def read_pdf_pages(content: bytes) -> tuple[Picture, ...]:
    try:
        with closing(pypdfium2.PdfDocument(content)) as document:
            if len(document) > MAX_PAGES:
                raise BadPicture(say.files.too_many_pages(pages=len(document), limit=MAX_PAGES))
            sizes = [document.get_page_size(n) for n in range(len(document))]
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        raise BadPicture(say.files.password() if locked else say.files.unsound_picture()) from None
    return tuple(
        Picture(content, PDF, max(w, 1) * PIXELS_PER_POINT, max(h, 1) * PIXELS_PER_POINT, page)
        for page, (w, h) in enumerate(sizes)
    )


def flatten_pdf(content: bytes) -> bytes:
    """Return an unencrypted copy of a PDF, with its forms and stamps drawn into the pages."""
    with (
        closing(pypdfium2.PdfDocument(content)) as document,
        closing(pypdfium2.PdfDocument.new()) as copy,
    ):
        document.init_forms()
        for page in document:
            pypdfium2.raw.FPDFPage_Flatten(page, pypdfium2.raw.FLAT_NORMALDISPLAY)
        copy.import_pages(document)
        copy.save(saved := io.BytesIO())
    return saved.getvalue()


def render_page(content: bytes, page: int, pixels: float) -> Image:
    """Render a PDF page as an image with `pixels` pixels along its longer side."""
    with closing(pypdfium2.PdfDocument(content)) as document:
        document.init_forms()
        try:
            scale = pixels / max(document.get_page_size(page))
            image: Image = document[page].render(scale=scale).to_pil().convert("RGB")
        except pypdfium2.PdfiumError:
            raise OutputError(say.outputs.bad_page(page=page + 1)) from None
    return image
