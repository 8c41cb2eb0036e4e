"""The Spanish article of a name, so that a sentence can take it as any other noun."""

import re
import tomllib
from pathlib import Path

from reportgen.text.spelling import plain_words

_NOUNS = tomllib.loads(Path(__file__).with_name("nouns.toml").read_text("utf-8"))
_MASCULINE = set(_NOUNS["masculine"].split())
_FEMININE = set(_NOUNS["feminine"].split())
_STRESSED_A = set(_NOUNS["stressed_a"].split())
_OWN_ARTICLE = re.compile(r"(?i)(el|la|los|las) ")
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
    """`las hélices de maniobra`; or in guillemets, if the name does not start with a known noun."""
    noun = name.partition(" ")[0]
    # Capitals, or a second phrase, make it a label.
    plain = noun[1:] == noun[1:].lower() and not re.search(r"[.:;] ", name)
    if plain and _OWN_ARTICLE.match(name):
        return lowered(name)
    article = _article(noun) if plain and noun.isalpha() else ""
    return f"{article} {lowered(name)}" if article else f"«{name}»"


def lowered(name: str) -> str:
    """Without its first capital, unless the whole word has them."""
    word = name.partition(" ")[0]
    return name[:1].lower() + name[1:] if word[1:] == word[1:].lower() else name


def after(preposition: str, name: str) -> str:
    """`del casco`, `a las rampas`."""
    return re.sub(r"^(de|a) el ", r"\1l ", f"{preposition} {with_article(name)}")


def is_plural(name: str) -> bool:
    return with_article(name).startswith(("los ", "las "))


def is_a_subject(name: str) -> bool:
    """Whether a verb can agree with it: `Amarre y fondeo` could take either number."""
    joined = re.search(r"[(,]", name) or (re.search(r" [ye] ", name) and not is_plural(name))
    return not joined and not with_article(name).startswith("«")


def as_a_place(text: str) -> str:
    """`en la cámara de máquinas`, however it was typed; "" if no sentence can take it."""
    text = text.strip().rstrip(".")
    if _PREPOSITION.match(text) and not re.search(r"[.:;] ", text):
        return text[:1].lower() + text[1:]
    return "" if with_article(text).startswith("«") else after("en", text)
