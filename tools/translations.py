"""Bring the Spanish catalogue up to date with the program's texts, and compile it.

A new text is added with no translation, which the tests refuse. Fill it in the .po file, with any
gettext editor, and run this again.
"""

import io
from collections.abc import Iterator

import typer.main
from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from reportgen.cli import application, localized_help
from reportgen.declarations.fields import Keyed
from reportgen.messages import Wording, say
from reportgen.messages.language import DOMAIN, LOCALE
from reportgen.methods import reference
from reportgen.pipeline import VOCABULARY
from reportgen.vessel import schema
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.values import CURVE_FIELD, VALUE_FIELDS

SOURCE = LOCALE / "es" / "LC_MESSAGES" / f"{DOMAIN}.po"
COMPILED = SOURCE.with_suffix(".mo")


def texts() -> Iterator[tuple[str, str]]:
    """Yield each English text that needs a translation, with where it is used."""
    for topic in say.__all__:
        for each in vars(getattr(say, topic)).values():
            if isinstance(each, Wording):
                yield each.english, each.id
    for text in localized_help.texts_of(typer.main.get_command(application())):
        yield text, "help"
    yield from ((text, "methods") for text in reference.texts_of(VOCABULARY.catalogue))
    for fields in (VOCABULARY.fields, ITEM_FIELDS, VALUE_FIELDS, {"curve": CURVE_FIELD}):
        yield from ((text, "schema") for text in schema.texts_of(Keyed(fields)))


def updated() -> Catalog:
    with SOURCE.open("rb") as file:
        old = read_po(file)
    dates = {"creation_date": old.creation_date, "revision_date": old.creation_date}
    new = Catalog(
        "es",
        DOMAIN,
        "",
        "reportgen",
        "",
        fuzzy=False,
        last_translator="reportgen",
        language_team="es",
        msgid_bugs_address=" ",
        **dates,
    )
    for english, where in texts():
        if english:
            new.add(english, old[english].string if english in old else "", auto_comments=[where])
    return new


def compiled(catalogue: Catalog) -> bytes:
    content = io.BytesIO()
    write_mo(content, catalogue)
    return content.getvalue()


if __name__ == "__main__":
    catalogue = updated()
    with SOURCE.open("wb") as file:
        write_po(file, catalogue, width=110)
    COMPILED.write_bytes(compiled(catalogue))
    untranslated = [each for each in catalogue if not each.string]
    print(f"{len(untranslated)} of {len(catalogue)} texts have no Spanish.")
