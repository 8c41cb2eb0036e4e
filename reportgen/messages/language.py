"""The language that the user is told things in. JSON and the Python interface are always
English."""

import locale
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.messages.message import Filler, Message, UserError

if TYPE_CHECKING:
    from gettext import NullTranslations

LANGUAGES = ("es", "en")
DOMAIN, LOCALE = "reportgen", Path(__file__).parent / "locale"
_VARIABLES = ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
# Whoever has their system in another of Spain's languages reads Spanish sooner than English.
_SPANISH = re.compile(r"(?i)(es|ca|gl|eu|spanish|catalan|galician|basque)(?![a-z])")
_current = "en"


def system_language() -> str:
    named = next(filter(None, map(os.environ.get, _VARIABLES)), None)
    if named is None:  # As on Windows.
        try:
            named = locale.getlocale()[0]
        except ValueError:
            named = None
    return "es" if _SPANISH.match(named or "") else "en"


def current() -> str:
    return _current


def is_spanish() -> bool:
    return _current == "es"


@contextmanager
def use_language(language: str) -> Iterator[None]:
    """For every thread: the live page answers from several."""
    global _current
    before, _current = _current, language
    try:
        yield
    finally:
        _current = before


class _InBoth(str):
    spanish: str


def in_both(english: str, spanish: str) -> str:
    """An argument of a message that is no message itself, such as a key."""
    text = _InBoth(english)
    text.spanish = spanish
    return text


@cache
def _catalogue(language: str) -> "NullTranslations":
    import gettext

    return gettext.translation(DOMAIN, LOCALE, [language])


def translated(english: str) -> str:
    """A text that is declared outside the messages, such as a method's summary."""
    return _catalogue(_current).gettext(english) if english and _current != "en" else english


def figures(text: str) -> str:
    """With the language's decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if is_spanish() else text


def localized(text: object) -> str:
    """A message, or an error's, in the user's language. Any other text stays as it is."""
    text = text.message if isinstance(text, UserError) else text
    if isinstance(text, Message) and _current != "en":
        return _Teller().vformat(translated(text.wording.english), (), text.arguments)
    return text.spanish if isinstance(text, _InBoth) and is_spanish() else str(text)


class _Teller(Filler):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str | UserError):
            return format(localized(value), format_spec)
        filled = super().format_field(value, format_spec)
        return figures(filled) if isinstance(value, float) else filled
