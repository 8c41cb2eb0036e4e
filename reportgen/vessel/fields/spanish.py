"""The key or word that a Spanish one stands for, and the other way round."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from reportgen.declarations.fields import VALUE, Field, Section, section
from reportgen.messages import Message, say
from reportgen.messages.language import in_both
from reportgen.methods.published import PUBLISHED, SPANISH_TERMS
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.text.spelling import bare, closest
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.items import ITEM_FIELDS, ITEM_FIGURES
from reportgen.vessel.fields.same_names import all_in_spanish
from reportgen.vessel.fields.sections import (
    ERECTION_FIELDS,
    PROJECT_FIELDS,
    TYPE_WORDS,
    VESSEL_FIELDS,
)
from reportgen.vessel.fields.values import CURVE_FIELD, PERCENTAGE_FIELDS, VALUE_FIELDS

METHODS = section(*(Field(id, method.spanish) for id, method in PUBLISHED.items()))
TERMS = section(*(Field(key, words, VALUE) for key, words in SPANISH_TERMS.items()))
# Where the keys are not declared as a section, any that has one of these names takes its Spanish.
_USUAL = (
    ITEM_FIGURES | PERCENTAGE_FIELDS | TERMS | VESSEL_FIELDS | VALUE_FIELDS | section(CURVE_FIELD)
)


def declared(known: Iterable[str]) -> Section:
    fields: Mapping[str, object] = known if isinstance(known, Mapping) else {}
    return {
        key: field if isinstance(field := fields.get(key), Field) else _USUAL.get(key, Field(key))
        for key in known
    }


def spellings(field: Field) -> tuple[str, ...]:
    """Without accents, which the user may add."""
    return _words(field.spanish)


@cache
def _words(spanish: str) -> tuple[str, ...]:
    return tuple(map(bare, spanish.split()))


def english_for(typed: str, known: Iterable[str]) -> str | None:
    word = bare(typed)
    return next((key for key, field in declared(known).items() if word in spellings(field)), None)


def spanish_for(key: str, known: Iterable[str]) -> str:
    """Without accents, but for the ñ: "año" is another word."""
    field = declared(known).get(key)
    proper = next(iter(field.spanish.split()), "") if field else ""
    word = proper if "ñ" in proper else bare(proper) or key
    return key if word == key.lower() else word


def any_key_in_spanish(key: str, vocabulary: Vocabulary) -> str:
    """With no word of where it stands, which is enough to show it."""
    places = (
        vocabulary.fields,
        ITEM_FIELDS,
        _USUAL,
        PROJECT_FIELDS,
        ERECTION_FIELDS,
        vocabulary.texts,
        METHODS,
        TYPE_WORDS,
    )
    if key in BUILT_IN_GROUPS:
        return bare(BUILT_IN_GROUPS[key].name)
    return next(
        (spanish_for(key, fields) for fields in places if key in fields),
        {"items": "partidas", "groups": "grupos"}.get(key, key),
    )


def listed(known: Collection[str]) -> str:
    """For a message, in the language that it is told in."""
    return in_both(", ".join(known), ", ".join(spanish_for(key, known) for key in known))


def named(key: str, known: Iterable[str]) -> str:
    return in_both(key, spanish_for(key, known))


def path_named(path: str) -> str:
    """Such as `hull.weight`. An item's id, which comes first, stays as it is."""
    head, *rest = path.split(".")
    whole = head in BUILT_IN_GROUPS or head not in BUILT_IN_ITEMS
    steps = (all_in_spanish(head) if whole else head, *(spanish_for(s, [s]) for s in rest))
    return in_both(path, ".".join(steps))


def nearest(typed: str, known: Collection[str]) -> tuple[str, str] | None:
    """The key that a mistyped one is most like, and how to suggest it: in Spanish to whoever typed
    or reads that."""
    words = {w: key for key, field in declared(known).items() for w in spellings(field)}
    words |= {key: key for key in known}
    found = closest(typed, words)
    if not found:
        return None
    return words[found], named(found, known) if found in known else found


def hint_for(typed: str, known: Collection[str], otherwise: Message) -> Message:
    """The end of an error message. A word that is part of several, as "ferri" is, names them
    all."""
    several = {
        key: field
        for key, field in declared(known).items()
        if any(bare(typed) in word.split("_") for word in spellings(field))
    }
    if len(several) > 1:
        return say.lists.spaced(advice=say.keys.choices(known=listed(several)))
    found = nearest(typed, known)
    return say.lists.spaced(advice=say.keys.guess(guess=found[1]) if found else otherwise)
