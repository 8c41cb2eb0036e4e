"""Reading the user's Markdown: its live values, citations and pictures are checked here."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING
from urllib.parse import unquote

from reportgen.messages import say
from reportgen.spelling import did_you_mean, fold
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.read.pictures import read_picture
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node, Scalar

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

QUOTE = re.compile(r"\{=\s*([^{}|]{1,500}?)\s*(?:\|\s*(\d)\s*)?\}")
CITATION = re.compile(r"\[@([\w-]{1,80}(?:[;,] *@[\w-]{1,80}){0,20})(?:, *([^\[\]@{}]{1,80}))?\]")
_SPACED_ADDRESS = re.compile(r"(!\[[^\]\n]{0,500}\]\()([^()<>\"\n]{1,500})\)")


@cache
def markdown() -> MarkdownIt:
    """CommonMark with tables, less raw HTML and whatever else would change text as typed."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.disable(["entity", "code", "lheading", "reference", "autolink"])


def cited_keys(listed: str) -> list[str]:
    return re.split(r"[;,] *@", listed)


def read_prose(reader: Reader, node: Node | None, path: str) -> Prose | None:
    text = reader.text(node, path)
    if node is None or not text:
        return None
    for quote in QUOTE.finditer(text):
        value = read_scalar(reader, Scalar(quote[1], node.place), None, path)
        if isinstance(value, Formula):
            reader.quotes.setdefault(quote[1], value)
        elif isinstance(value, Given):
            reader.complain(node.place, path, say.prose.quotes_no_value(quote=quote[0]))
    if "{=" in QUOTE.sub("", text):
        message = say.prose.quote_form()
        reader.complain(node.place, path, message)
    if "[@" in CITATION.sub("", text):
        reader.complain(node.place, path, say.prose.citation_form())
    for key in (key for found in CITATION.finditer(text) for key in cited_keys(found[1])):
        if fold(key) not in reader.citable:
            hint = did_you_mean(key, sorted(reader.citable), say.prose.add_to_bibliography())
            reader.complain(node.place, path, say.prose.unknown_work(key=key, hint=hint))
    if "![" not in text:
        return Prose(text)
    # File names have spaces and backslashes, which Markdown does not take in an address.
    text = _SPACED_ADDRESS.sub(lambda m: f"{m[1]}<{m[2].strip().replace(chr(92), '/')}>)", text)
    addresses = [
        str(child.attrs["src"])
        for token in markdown().parse(text)
        for child in token.children or ()
        if child.type == "image"
    ]
    found = {each: read_picture(reader, unquote(each), node.place, path) for each in addresses}
    return Prose(text, {address: picture for address, picture in found.items() if picture})
