"""Builds the suggestion that ends an error message about a mistyped word."""

from collections.abc import Iterable

from reportgen.messages import NOTHING, Message, say
from reportgen.text.spelling import closest


def did_you_mean(typed: str, known: Iterable[str], otherwise: Message = NOTHING) -> Message:
    """Suggest the known word that is closest to the typed one, or else return `otherwise`."""
    match = closest(typed, known)
    advice = say.keys.guess(guess=match) if match else otherwise
    return say.lists.spaced(advice=advice) if advice else NOTHING
