"""Chooses the user's language and translates messages. JSON and the Python API stay in English."""

import locale
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.messages.message import Message, MessageFormatter, UserError

if TYPE_CHECKING:
    from gettext import NullTranslations

LANGUAGES = ("es", "en")
DOMAIN, LOCALE = "reportgen", Path(__file__).parent / "locale"
_VARIABLES = ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
# Users of Spain's other languages are likely to prefer Spanish to English.
_SPANISH = re.compile(r"(?i)(es|ca|gl|eu|spanish|catalan|galician|basque)(?![a-z])")
_current = "en"


def system_language() -> str:
    return "es" if _SPANISH.match(_locale_name()) else "en"


def _locale_name() -> str:
    for variable in _VARIABLES:
        if name := os.environ.get(variable):
            return name
    try:  # Windows sets none of the variables.
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


def current_language() -> str:
    return _current


def is_spanish() -> bool:
    return _current == "es"


@contextmanager
def use_language(language: str) -> Iterator[None]:
    """Set the language inside a `with` block, for all threads, as the live server uses several."""
    global _current
    before, _current = _current, language
    try:
        yield
    finally:
        _current = before


class _BilingualText(str):
    spanish: str


def bilingual(english: str, spanish: str) -> str:
    """Return a `str` equal to `english` that also carries its Spanish translation."""
    text = _BilingualText(english)
    text.spanish = spanish
    return text


@cache
def _catalogue(language: str) -> "NullTranslations":
    import gettext

    return gettext.translation(DOMAIN, LOCALE, [language])


def translated(english: str) -> str:
    """Look up an English text in the current language's catalogue, and return its translation."""
    return _catalogue(_current).gettext(english) if english and _current != "en" else english


def with_decimal_mark(text: str) -> str:
    """Replace the decimal points in a text with commas if the language is Spanish."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if is_spanish() else text


def localized(text: object) -> str:
    """Return a message or a `UserError` in the user's language. Other text is left unchanged."""
    text = text.message if isinstance(text, UserError) else text
    if isinstance(text, Message) and _current != "en":
        return _LocalizingFormatter().vformat(translated(text.wording.english), (), text.arguments)
    return text.spanish if isinstance(text, _BilingualText) and is_spanish() else str(text)


class _LocalizingFormatter(MessageFormatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str | UserError):
            return format(localized(value), format_spec)
        filled = super().format_field(value, format_spec)
        return with_decimal_mark(filled) if isinstance(value, float) else filled
