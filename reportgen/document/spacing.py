"""Normalises HTML white space, so that a template's line breaks do not affect the output."""

import re

_BLOCKS = (
    "blockquote body caption div figcaption figure h[1-6] header li main nav ol p section table "
    "tbody td th thead tr ul"
).replace(" ", "|")
_VERBATIM = re.compile(r"(<(pre|code|svg|style|script|textarea)\b(?:[^<]++|<(?!/\2>))*+</\2>)")
_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")
_BEFORE_A_BLOCK = re.compile(rf" (?=</?(?:{_BLOCKS})\b)")
_AFTER_A_BLOCK = re.compile(rf"</?(?:{_BLOCKS})\b[^>]*+> ")
_LINE_END = re.compile(r"</(?:caption|div|figure|h[1-6]|li|p|section|table|tr)>")


def normalise_spaces(html: str) -> str:
    """Return the HTML with single spaces, and with one line for each paragraph or table row."""
    pieces = _VERBATIM.split(html)  # In threes: ordinary HTML, a verbatim element, its tag name.
    for index in range(0, len(pieces), 3):
        text = _BEFORE_A_BLOCK.sub("", _SPACES.sub(" ", pieces[index]))
        text = _AFTER_A_BLOCK.sub(lambda tag: tag[0][:-1], text)
        pieces[index] = _LINE_END.sub(lambda tag: f"{tag[0]}\n", text)
    del pieces[2::3]
    return "".join(pieces)
