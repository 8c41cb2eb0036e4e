"""Reading what goes around the calculation: cover, requirements, prose, bibliography."""

import datetime

from reportgen.messages import say
from reportgen.methods.sources import SOURCES
from reportgen.spelling import fold
from reportgen.vessel.fields.sections import PROJECT_FIELDS, TITLED_FIELDS
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.vessel import Project
from reportgen.vessel.read.dates import read_date
from reportgen.vessel.read.pictures import read_picture
from reportgen.vessel.read.prose import read_prose
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Mapping, Node, Sequence, joined


def read_project(reader: Reader, node: Node | None, whole: Node) -> Project:
    fields = reader.fields(node, PROJECT_FIELDS, "project")
    texts = {key: reader.text(each, joined("project", key)) for key, each in fields.items()}
    title, logo = texts.pop("title", ""), texts.pop("logo", "")
    if not title:
        reader.complain((node or whole).place, "project.title", say.sections.title_missing())
    date: datetime.date | str = texts.pop("date", "")
    try:
        date = read_date(str(date))
    except ValueError:
        message = say.sections.bad_date(date=date)
        reader.complain(fields["date"].place, "project.date", message)
    picture = read_picture(reader, logo, fields["logo"].place, "project.logo") if logo else None
    return Project(title, {key: text for key, text in texts.items() if text}, date or None, picture)


def read_bibliography(reader: Reader, node: Node | None) -> dict[str, str]:
    works = {
        fold(entry.key): reader.text(entry.value, joined("bibliography", entry.key))
        for entry in reader.entries(node, "bibliography")
    }
    reader.citable.update(SOURCES, works)
    return works


def read_titled_prose(
    reader: Reader, node: Node | None, path: str
) -> tuple[tuple[str, Prose], ...]:
    """Title → text; or a list of texts with no title, of such mappings, or of {title, text}."""
    if isinstance(node, Sequence):
        pairs: list[tuple[str, Prose]] = []
        for each in node.items:
            if isinstance(each, Mapping) and (text := each.get("text")):
                title = reader.text(reader.fields(each, TITLED_FIELDS, path).get("title"), path)
                pairs += [(title, prose) for prose in [read_prose(reader, text, path)] if prose]
            elif isinstance(each, Mapping):
                pairs += read_titled_prose(reader, each, path)
            elif prose := read_prose(reader, each, path):
                pairs.append(("", prose))
        return tuple(pairs)
    return tuple(
        (entry.key, prose)
        for entry in reader.entries(node, path)
        if (prose := read_prose(reader, entry.value, joined(path, entry.key)))
    )


def read_chapter_texts(reader: Reader, node: Node | None) -> dict[str, Prose]:
    return {
        chapter: prose
        for chapter, each in reader.fields(node, reader.vocabulary.texts, "text").items()
        if (prose := read_prose(reader, each, joined("text", chapter)))
    }
