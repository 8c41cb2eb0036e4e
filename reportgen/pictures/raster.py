"""Converts photographs and scans to PNG or JPEG files that every writer accepts."""

import io
import warnings

from PIL import Image, ImageOps

from reportgen.messages import say
from reportgen.pictures.model import BadPicture, Picture

MAX_PIXELS = 170_000_000
_MAX_SIDE = 3600  # Pixels along the longer side: over 350 to the inch on a landscape page.
_ORIENTATION_TAG = 0x0112
_FORMATS = ("PNG", "JPEG", "WEBP", "GIF", "TIFF", "BMP")


def read_raster(content: bytes) -> Picture:
    too_large = BadPicture(say.files.too_many_pixels(millions=MAX_PIXELS // 10**6))
    try:
        with warnings.catch_warnings(action="ignore"):
            image = _open_image(content)
            if image.width * image.height > MAX_PIXELS:
                raise too_large
            return _fit_to_print(image, content)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise BadPicture(say.files.unsound_picture()) from None


def _open_image(content: bytes) -> Image.Image:
    if content[4:8] != b"ftyp":
        return Image.open(io.BytesIO(content), formats=_FORMATS)
    try:
        import pi_heif
    except ImportError:
        raise BadPicture(say.files.no_heic()) from None
    pi_heif.register_heif_opener()
    return Image.open(io.BytesIO(content), formats=("HEIF",))


def _fit_to_print(image: Image.Image, content: bytes) -> Picture:
    kind = "jpeg" if image.format in ("JPEG", "MPO", "HEIF") else "png"
    orientation = image.getexif().get(_ORIENTATION_TAG, 1)
    size = image.size[::-1] if orientation in (5, 6, 7, 8) else image.size
    # Not every writer honours a camera's rotation tag, or takes CMYK or 16 bits.
    plain = image.mode in ("RGB", "RGBA", "L", "LA", "P", "1") and orientation == 1
    if plain and image.format in ("PNG", "JPEG") and max(size) <= _MAX_SIDE:
        image.load()
        return Picture(content, f"image/{kind}", *size)
    image.draft(None, (_MAX_SIDE // 2, _MAX_SIDE // 2))
    if image.mode.startswith("I") or image.mode == "F":
        image = image.convert("F").point(lambda level: level / 257).convert("L")
    mode = "L" if image.mode in ("1", "L") else "RGB"
    if kind == "png" and image.has_transparency_data:
        mode = "RGBA"
    image = ImageOps.exif_transpose(image).convert(mode)
    image.thumbnail((_MAX_SIDE, _MAX_SIDE))
    image.save(saved := io.BytesIO(), kind, quality=90, icc_profile=None)
    return Picture(saved.getvalue(), f"image/{kind}", size[0], size[1])
