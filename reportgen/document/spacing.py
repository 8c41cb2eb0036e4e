"""White space that does not depend on how a template's lines are broken."""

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


def evenly_spaced(html: str) -> str:
    """The same page, with single spaces and a line for each paragraph or row."""
    pieces = _VERBATIM.split(html)
    for index in range(0, len(pieces), 3):
        text = _BEFORE_A_BLOCK.sub("", _SPACES.sub(" ", pieces[index]))
        text = _AFTER_A_BLOCK.sub(lambda tag: tag[0][:-1], text)
        pieces[index] = _LINE_END.sub(lambda tag: f"{tag[0]}\n", text)
    del pieces[2::3]
    return "".join(pieces)
