"""The pages of a PDF file. Its scripts are never run: PDFium is built without them."""

import io
from contextlib import closing

import pypdfium2
from PIL.Image import Image

from reportgen.messages import say
from reportgen.messages.problems import OutputError
from reportgen.pictures.model import PDF, PIXELS_PER_POINT, BadPicture, Picture

MOST_PAGES = 200


def pages_of(content: bytes) -> tuple[Picture, ...]:
    try:
        with closing(pypdfium2.PdfDocument(content)) as document:
            if len(document) > MOST_PAGES:
                raise BadPicture(say.files.too_many_pages(pages=len(document), limit=MOST_PAGES))
            sizes = [document.get_page_size(n) for n in range(len(document))]
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        raise BadPicture(say.files.password() if locked else say.files.unsound_picture()) from None
    return tuple(
        Picture(
            content, PDF, max(width, 1) * PIXELS_PER_POINT, max(height, 1) * PIXELS_PER_POINT, n
        )
        for n, (width, height) in enumerate(sizes)
    )


def flattened(content: bytes) -> bytes:
    """Written anew, with its filled forms and its stamps drawn into the pages, and no
    encryption."""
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


def rendered_page(content: bytes, page: int, pixels: float) -> Image:
    """With that many pixels along its longer side."""
    with closing(pypdfium2.PdfDocument(content)) as document:
        document.init_forms()
        try:
            image: Image = (
                document[page]
                .render(scale=pixels / max(document.get_page_size(page)))
                .to_pil()
                .convert("RGB")
            )
        except pypdfium2.PdfiumError:
            raise OutputError(say.outputs.bad_page(page=page + 1)) from None
    return image
