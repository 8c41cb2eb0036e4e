"""Translates keys between Spanish and English, and suggests corrections for mistyped ones."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from reportgen.declarations.fields import VALUE, Field, Option, Section, section
from reportgen.messages import Message, say
from reportgen.messages.language import bilingual
from reportgen.methods.published import PUBLISHED, SPANISH_TERMS
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.text.spelling import closest, normalised_key
from reportgen.vessel.fields import sections
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.items import ITEM_FIELDS, ITEM_FIGURES
from reportgen.vessel.fields.same_names import all_in_spanish
from reportgen.vessel.fields.values import PERCENTAGE_FIELDS, VALUE_OR_CURVE_FIELDS

METHODS = section(*(Field(id, method.spanish) for id, method in PUBLISHED.items()))
TERMS = section(*(Field(key, words, VALUE) for key, words in SPANISH_TERMS.items()))
# Where the keys are not declared as a section, any that has one of these names takes its Spanish.
_USUAL = ITEM_FIGURES | PERCENTAGE_FIELDS | TERMS | sections.VESSEL_FIELDS | VALUE_OR_CURVE_FIELDS


def fields_for(known: Iterable[str]) -> Section:
    """Map each YAML key name in `known` to its definition (Spanish name, data type, help text)."""
    fields = {}
    for key in known:
        own = known[key] if isinstance(known, Mapping) else None
        fields[key] = own if isinstance(own, Field) else _USUAL.get(key, Field(key))
    return fields


@cache
def _unaccented(spanish: str) -> tuple[str, ...]:
    return tuple(map(normalised_key, spanish.split()))


def english_for(typed: str, known: Iterable[str]) -> str | None:
    """Return the English key in `known` whose Spanish spelling is `typed`, or `None`."""
    for key, field in fields_for(known).items():
        if normalised_key(typed) in _unaccented(field.spanish):
            return key
    return None


def spanish_for(key: str, known: Iterable[str]) -> str:
    """Return a key's usual Spanish spelling, without accents unless it has an ñ."""
    field = fields_for(known).get(key)
    if field is None or not field.spanish:
        return key
    usual = field.spanish.split()[0]
    word = usual if "ñ" in usual else normalised_key(usual)  # Without its ñ, "año" is another word.
    return key if word == key.lower() else word


def any_key_in_spanish(key: str, vocabulary: Vocabulary) -> str:
    """Return a key's Spanish spelling for display, without knowing which section it is in."""
    if key in BUILT_IN_GROUPS:
        return normalised_key(BUILT_IN_GROUPS[key].name)
    inner = (ITEM_FIELDS, _USUAL, sections.PROJECT_FIELDS, sections.ERECTION_FIELDS)
    for fields in (vocabulary.fields, *inner, vocabulary.texts, METHODS, sections.TYPE_WORDS):
        if key in fields:
            return spanish_for(key, fields)
    return {"items": "partidas", "groups": "grupos"}.get(key, key)


def bilingual_keys(known: Collection[str]) -> str:
    """Return the input keys joined by commas, as a string that also carries its Spanish version."""
    return bilingual(", ".join(known), ", ".join(spanish_for(key, known) for key in known))


def listed_options(options: Mapping[str, Option]) -> str:
    return bilingual(", ".join(options), ", ".join(each.label for each in options.values()))


def bilingual_key(key: str, known: Iterable[str]) -> str:
    return bilingual(key, spanish_for(key, known))


def bilingual_path(path: str) -> str:
    """Return a dotted YAML path (`hull.weight`) as a `str` carrying its Spanish translation too."""
    head, *rest = path.split(".")
    is_item_id = head in BUILT_IN_ITEMS and head not in BUILT_IN_GROUPS
    steps = (head if is_item_id else all_in_spanish(head), *(spanish_for(s, [s]) for s in rest))
    return bilingual(path, ".".join(steps))


def closest_key(typed: str, known: Collection[str]) -> tuple[str, str] | None:
    """Return (valid key, spelling to suggest) for a mistyped YAML key; `None` if none is close."""
    words = {w: key for key, f in fields_for(known).items() for w in _unaccented(f.spanish)}
    words |= {key: key for key in known}
    found = closest(typed, words)
    if not found:
        return None
    return words[found], bilingual_key(found, known) if found in known else found


def unknown_key_hint(guess: str, known: Collection[str]) -> Message:
    return say.keys.guess(guess=guess) if guess else say.keys.known(known=bilingual_keys(known))


def hint_for(typed: str, known: Collection[str], otherwise: Message) -> Message:
    """Return a "did you mean…?" message for a mistyped word, or `otherwise` if none is close."""
    several = {}  # A word such as "ferri" is part of several choices, so all are listed.
    for key, field in fields_for(known).items():
        if any(normalised_key(typed) in word.split("_") for word in _unaccented(field.spanish)):
            several[key] = field
    if len(several) > 1:
        return say.lists.spaced(advice=say.keys.choices(known=bilingual_keys(several)))
    found = closest_key(typed, known)
    return say.lists.spaced(advice=say.keys.guess(guess=found[1]) if found else otherwise)
