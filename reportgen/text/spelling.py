"""Normalise and compare what the user typed, and suggest corrections."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice

_MOST_CANDIDATES = 500


@lru_cache(maxsize=4096)
def fold(key: str) -> str:
    """Normalise a key: make it lower case, and turn spaces and hyphens into underscores."""
    return re.sub(r"[\s_-]+", "_", key.strip().casefold())


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def normalised_key(key: str) -> str:
    """Return a key in lower case, without accents, and with underscores for spaces and hyphens."""
    return without_accents(fold(key))


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """Return the words of a text in lower case, with no accents or punctuation."""
    plain = without_accents(text.casefold().replace("º", "").replace("°", ""))
    return " ".join(re.findall(r"[^\W_]+", plain))


def closest(typed: str, known: Iterable[str]) -> str | None:
    candidates = {normalised_key(name): name for name in islice(known, _MOST_CANDIDATES)}
    found = difflib.get_close_matches(normalised_key(typed[:80]), candidates, n=1, cutoff=0.7)
    return candidates[found[0]] if found else None


def shortened(text: str, length: int = 60) -> str:
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"
