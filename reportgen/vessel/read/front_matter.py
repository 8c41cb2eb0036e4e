"""Reads a vessel file's texts for the report: cover details, owner's requirements and annexes."""

import datetime
import re
from collections.abc import Callable

from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.pictures.model import Picture
from reportgen.pictures.rendering import as_pixels
from reportgen.vessel import limits
from reportgen.vessel.fields.sections import TITLED_FIELDS
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.vessel import Project
from reportgen.vessel.read.dates import read_date
from reportgen.vessel.read.pictures import read_pages, read_picture
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, joined

_FILE_NAME = re.compile(
    r"(?!\w+://)[^\n<>]{1,200}\.(pdf|svg|png|jpe?g|webp|gif|tiff?|bmp|hei[cf]|dwg|dxf|docx?|xlsx?|odt|eps)",
    re.I,
)


def project_of(reader: Reader, given: GivenKeys) -> Project:
    details = {key: text for key, text in given.items() if isinstance(text, str)}
    date: datetime.date | str = details.pop("date", "")
    try:
        date = read_date(str(date))
    except ValueError:
        reader.complain(given.places["date"], "project.date", say.sections.bad_date(date=date))
    logo: Picture | None = None
    cover: tuple[Picture, ...] = ()
    if name := details.pop("logo", ""):
        picture = read_picture(reader, name, given.places["logo"], "project.logo")
        logo = as_pixels(picture, 900) if picture else None
    if name := details.pop("cover", ""):
        cover = read_pages(reader, name, given.places["cover"], "project.cover")
    title = details.pop("title", "")
    number = re.sub(r"(?i)^cuaderno\s*(n\.?[ºo°]\s*)?", "", details.pop("cuaderno", "")) or "2"
    return Project(title, details, date or None, logo, number, cover)


def read_titled_prose(
    reader: Reader,
    node: Node | None,
    path: str,
    read: Callable[[Reader, Node, str], Prose | None] = read_prose,
) -> tuple[tuple[str, Prose], ...]:
    """Parse a YAML mapping or list of Markdown texts into (title, text) pairs; titles may be ""."""
    pairs: list[tuple[str, Prose | None]] = []
    if isinstance(node, Sequence):
        for each in node.items:
            if not isinstance(each, Mapping):
                pairs.append(("", read(reader, each, path)))
            elif text := each.get("text"):
                title = reader.text(reader.fields(each, TITLED_FIELDS, path).get("title"), path)
                pairs.append((title, read(reader, text, path)))
            else:
                pairs += read_titled_prose(reader, each, path, read)
    else:
        for entry in reader.entries(node, path):
            pairs.append((entry.key, read(reader, entry.value, joined(path, entry.key))))
    return tuple((title, prose) for title, prose in pairs if prose)


def read_annex(reader: Reader, node: Node, path: str) -> Prose | None:
    """Read an annex, which is Markdown text or the name of a PDF or picture to include."""
    name = node.text.strip() if isinstance(node, Scalar) else ""
    found = _FILE_NAME.fullmatch(name)
    if not found or not _is_meant_as_a_file(reader, name, node):
        return read_prose(reader, node, path)
    if found[1].lower() == "pdf":
        return Prose(name, pages=read_pages(reader, name, node.place, path))
    return read_prose(reader, Scalar(f"![](<{name}>)", node.place), path)


def _is_meant_as_a_file(reader: Reader, name: str, node: Node) -> bool:
    """Return whether `name` is a file name, rather than a sentence such as "See plan.pdf"."""
    if " " not in name:
        return True
    try:
        file = reader.files.locate(node.place.file, name)
        return bool(reader.files.read(file, limits.PICTURE_BYTES))
    except Unreadable as error:
        message = say.files.annex_as_text(name=name, error=error)
        reader.notices.append(Problem(node.place, "annexes", message))
        return False
