"""The leading apostrophe that keeps a CSV cell's text from being taken for something else."""

import re

from reportgen.text.spelling import plain_words

BLANKS = ("-", "–", "—", "--", "n/a", "n/d")
_TOTAL = re.compile(
    r"(sub ?)?(total|totales|totals|suma|sumatorio|sum)\b.*|(peso|grand|gran) total"
)
# A formula to a spreadsheet, or a comment to our reader.
_OPENINGS = ("=", "+", "-", "@", "# ")


def says_total(text: str) -> bool:
    return not text.startswith("'") and bool(_TOTAL.fullmatch(plain_words(text)))


def _is_mistakable(text: str) -> bool:
    bare = text.lstrip("'")
    return bare.startswith(_OPENINGS) or bare.lower() in BLANKS or says_total(bare)


def escaped(text: str) -> str:
    line = " ".join(text.split())
    return f"'{line}" if _is_mistakable(line) else line


def unescaped(text: str) -> str:
    """Any other apostrophe, as in `'t Hooft`, belongs to the text."""
    return text.removeprefix("'") if _is_mistakable(text) else text
