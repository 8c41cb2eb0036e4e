"""Give an item's name its Spanish article, so that it can be used in a sentence."""

import re
import tomllib
from pathlib import Path

from reportgen.text.spelling import plain_words

_NOUNS = tomllib.loads(Path(__file__).with_name("nouns.toml").read_text("utf-8"))
_MASCULINE = set(_NOUNS["masculine"].split())
_FEMININE = set(_NOUNS["feminine"].split())
_STRESSED_A = set(_NOUNS["stressed_a"].split())
_ARTICLE = re.compile(r"(?i)(el|la|los|las) ")
_PREPOSITION = re.compile(
    r"(?i)(en|a|al|sobre|bajo|junto|entre|por|tras|dentro|cerca|encima|debajo|delante|detrás|hacia"
    r"|desde|de|del|ante|contra|alrededor|fuera|justo)\b"
)


def _article(noun: str) -> str:
    singular = plain_words(noun)
    if singular in _MASCULINE | _STRESSED_A:
        return "el"
    if singular in _FEMININE:
        return "la"
    for stem in (singular.removesuffix("s"), singular.removesuffix("es")):
        if stem in _MASCULINE:
            return "los"
        if stem in _FEMININE | _STRESSED_A:
            return "las"
    return ""


def with_article(name: str) -> str:
    """Put the Spanish article before a name, or quote it in «» if its first noun is unknown."""
    noun = name.partition(" ")[0]
    # A name in capitals, or with a second phrase, is a label and takes no article.
    if noun[1:] == noun[1:].lower() and not re.search(r"[.:;] ", name):
        if _ARTICLE.match(name):
            return _lower_first(name)
        if noun.isalpha() and (article := _article(noun)):
            return f"{article} {_lower_first(name)}"
    return f"«{name}»"


def _lower_first(text: str) -> str:
    return text[:1].lower() + text[1:]


def after(preposition: str, name: str) -> str:
    """Put a Spanish preposition and article before a noun: ("de", "casco") → "del casco"."""
    return re.sub(r"^(de|a) el ", r"\1l ", f"{preposition} {with_article(name)}")


def is_plural(name: str) -> bool:
    return with_article(name).startswith(("los ", "las "))


def is_a_subject(name: str) -> bool:
    """Return whether a Spanish noun phrase is clearly singular or plural, for verb agreement."""
    # "Amarre y fondeo" could take either number.
    joined = re.search(r"[(,]", name) or (re.search(r" [ye] ", name) and not is_plural(name))
    return not joined and not with_article(name).startswith("«")


def as_a_place(text: str) -> str:
    """Turn a location into a Spanish phrase ("Bodega" → "en la bodega"), or "" if unable to."""
    text = text.strip().rstrip(".")
    if _PREPOSITION.match(text) and not re.search(r"[.:;] ", text):
        return _lower_first(text)
    return "" if with_article(text).startswith("«") else after("en", text)
