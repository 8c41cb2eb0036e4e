"""Reading a local picture."""

import io
import warnings

from reportgen.messages import say
from reportgen.problems import Place
from reportgen.vessel import limits
from reportgen.vessel.model.prose import Picture
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable

_ORIENTATION = 0x0112


def read_picture(reader: Reader, name: str, place: Place, path: str) -> Picture | None:
    try:
        file = reader.files.locate(place.file, name)
        if file not in reader.pictures:
            reader.pictures[file] = _picture(reader.files.read(file, limits.PICTURE_BYTES))
        reader.picture_bytes += len(reader.pictures[file].content)
        if reader.picture_bytes > limits.ALL_PICTURES_BYTES:
            most = limits.ALL_PICTURES_BYTES // limits.MEGABYTE
            raise Unreadable(say.files.pictures_too_large(megabytes=most))
        return reader.pictures[file]
    except Unreadable as error:
        reader.complain(place, path, say.files.picture(name=name, error=error))
        return None


def _picture(content: bytes) -> Picture:
    from PIL import Image, ImageOps

    too_large = Unreadable(say.files.too_many_pixels(millions=limits.PICTURE_PIXELS // 10**6))
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if opened.width * opened.height > limits.PICTURE_PIXELS:
                raise too_large
            opened.load()
            kind = "png" if opened.format == "PNG" else "jpeg"
            if opened.getexif().get(_ORIENTATION, 1) == 1 and opened.mode != "CMYK":
                return Picture(content, f"image/{kind}", *opened.size)
            # Not every output format honours a camera's rotation tag, or takes CMYK.
            upright, saved = ImageOps.exif_transpose(opened).convert("RGB"), io.BytesIO()
            upright.save(saved, kind, quality=92)
            return Picture(saved.getvalue(), f"image/{kind}", *upright.size)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise Unreadable(say.files.unsound_picture()) from None
