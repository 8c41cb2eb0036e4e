"""Finds what a hydrostatic table says of where its LCB and LCF are measured from, and which way."""

import re
from collections.abc import Callable
from itertools import pairwise

from reportgen.text.spelling import without_accents

_FROM = r"(desde|from)( la| the)?"
_ZEROS = {
    "midship": r"\b(a?midships?|mid|maestra|seccion media|centro del buque)\b|⊗",
    "aft": rf"\b(a\.?p|ppp|p\.?\s?popa|aft perp\w*|(perp\w*\.?( de)?|{_FROM}) (popa|aft))\b",
    "forward": r"\b(f\.?p|ppr|p\.?\s?proa|(forward|fwd) perp\w*|"
    rf"(perp\w*\.?( de)?|{_FROM}) (proa|forward|fwd))\b",
}
# A hyphen is a minus only where it cannot be a dash.
_WORDS = re.compile(
    r"(?P<plus>\+|positiv)|(?P<minus>negativ|−|-ve\b|(?<=[(\[])-|-(?=\s*[)\],/]))|"
    r"\b(?P<forward>fwd|forward|fore|proa|pr)\b|\b(?P<aft>aft|abaft|popa|pp)\b"
)
_OPPOSITE = {"forward": "aft", "aft": "forward"}
_ABOUT_LENGTHWISE = re.compile(r"\b(lc[bf]|x[bcf]|abscisas?|longitudinal\w*|origen|origin)\b")


def stated_axis(headings: list[str], notes: list[str]) -> dict[str, str]:
    """Return the `zero` and `positive` that the headings of LCB and LCF, or else the notes, state.

    A key is left out if they do not state it, or if they disagree.
    """
    clauses = [_lower(each) for note in notes for each in re.split(r";|\. (?=[A-Z])", note)]
    relevant = [
        c for c in clauses if _ABOUT_LENGTHWISE.search(c) and not re.search("trim|asiento", c)
    ]
    readers: dict[str, Callable[[str], str]] = {"zero": _zero, "positive": _positive}
    stated = {}
    for key, read in readers.items():
        found = {read(_lower(each)) for each in headings} - {""} or set(map(read, relevant)) - {""}
        if len(found) == 1:
            stated[key] = found.pop()
    return stated


def _lower(text: str) -> str:
    return without_accents(text[:400].casefold())


def _zero(text: str) -> str:
    return next((zero for zero, pattern in _ZEROS.items() if re.search(pattern, text)), "")


def _positive(text: str) -> str:
    """Return the way that a text calls positive, as in "+ve fwd", "popa −" or "aft of midship"."""
    for pattern in _ZEROS.values():
        text = re.sub(pattern, "zero", text)
    found = list(_WORDS.finditer(text))
    for pair in pairwise(each.lastgroup or "" for each in found):
        ways = [word for word in pair if word in _OPPOSITE]
        if len(ways) == 1:
            return ways[0] if "plus" in pair else _OPPOSITE[ways[0]]
    if len(found) == 1 and found[0].lastgroup in _OPPOSITE:
        return found[0].lastgroup if re.match(r"\.? (of|del?)\b", text[found[0].end() :]) else ""
    return ""
