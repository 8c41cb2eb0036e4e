"""Reads a local picture, or the pages of a PDF file."""

import re

from reportgen.messages import Message, UserError, say
from reportgen.messages.problems import Place
from reportgen.pictures.formats import pictures_in
from reportgen.pictures.model import PDF, BadPicture, Picture
from reportgen.vessel import limits
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable

_PAGE = re.compile(r"(.+)#(?:page|p[aá]gina|p)?=?(\d{1,4})", re.I)


def read_picture(reader: Reader, name: str, place: Place, path: str) -> Picture | None:
    """Load a picture file. For a PDF, load page 1, or the page named as in `plano.pdf#page=2`."""
    found = _PAGE.fullmatch(name)
    file, page = (found[1], int(found[2])) if found else (name, 1)
    pictures = _read(reader, file, place, path)
    if pictures and not 1 <= page <= len(pictures):
        message = say.files.no_such_page(name=file, page=page, pages=len(pictures))
        reader.complain(place, path, message)
        return None
    return pictures[page - 1] if pictures else None


def read_pages(reader: Reader, name: str, place: Place, path: str) -> tuple[Picture, ...]:
    pages = _read(reader, name, place, path)
    reader.pages += len(pages)
    if pages and pages[0].media_type != PDF:
        reader.complain(place, path, say.files.pdf_needed(name=name))
    elif reader.pages > limits.ALL_PAGES:
        reader.complain(place, path, say.files.all_pages(limit=limits.ALL_PAGES))
    return pages


def _read(reader: Reader, name: str, place: Place, path: str) -> tuple[Picture, ...]:
    try:
        file = reader.files.locate(place.file, name)
        if file not in reader.pictures:
            reader.pictures[file] = pictures_in(reader.files.read(file, limits.PICTURE_BYTES))
        first = reader.pictures[file][0]
        # A PDF is stored once, however many of its pages are shown.
        reader.picture_bytes += len(first.content) // len(reader.pictures[file])
        if reader.picture_bytes > limits.ALL_PICTURES_BYTES:
            most = limits.ALL_PICTURES_BYTES // limits.MEGABYTE
            raise Unreadable(say.files.pictures_too_large(megabytes=most))
        return reader.pictures[file]
    except (Unreadable, BadPicture) as error:
        reader.complain(place, path, picture_error(name, error))
        return ()


def picture_error(name: str, error: UserError) -> Message:
    """Return the message of a picture-loading error, adding the file's `name` if it is missing."""
    named = "name" in error.message.arguments
    return error.message if named else say.files.picture(name=name, error=error)
