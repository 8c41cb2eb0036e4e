"""Adds and removes the apostrophe that marks a CSV cell as plain text."""

import re

from reportgen.text.spelling import plain_words

BLANKS = ("-", "–", "—", "--", "n/a", "n/d")
_TOTAL = re.compile(
    r"(sub ?)?(total|totales|totals|suma|sumatorio|sum)\b.*|(peso|grand|gran) total|σ|tot"
)
# A formula to a spreadsheet, or a comment to our reader.
_OPENINGS = ("=", "+", "-", "@", "# ")


def is_total_label(text: str) -> bool:
    return not text.startswith("'") and bool(_TOTAL.fullmatch(plain_words(text)))


def _needs_escape(text: str) -> bool:
    bare = text.lstrip("'")
    return bare.startswith(_OPENINGS) or bare.lower() in BLANKS or is_total_label(bare)


def escaped(text: str) -> str:
    line = " ".join(text.split())
    return f"'{line}" if _needs_escape(line) else line


def unescaped(text: str) -> str:
    """Remove the apostrophe that `escaped` adds. Keep any other, as in `'t Hooft`."""
    return text.removeprefix("'") if _needs_escape(text) else text
