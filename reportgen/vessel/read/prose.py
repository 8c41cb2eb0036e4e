"""Reads the user's Markdown, checking its quoted values, citations, labels and pictures."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING
from urllib.parse import unquote

from reportgen.formula import FormulaError
from reportgen.formula.tex import parse_tex
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import Problem
from reportgen.text.spelling import fold, shortened
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given
from reportgen.vessel.read.pictures import read_picture
from reportgen.vessel.read.quantities import read_scalar
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Node, Scalar

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

INLINE_VALUE = re.compile(r"\{=\s*([^{}|]{1,500}?)\s*(?:\|\s*(\d)\s*)?\}")
CITATION = re.compile(r"\[@([\w-]{1,80}(?:[;,] *@[\w-]{1,80}){0,20})(?:, *([^\[\]@{}]{1,80}))?\]")
# A lone $ is money: TeX has no space just inside its signs, and no digit after the last.
MATHS = re.compile(
    r"(?<!\\)\$\$(?P<display>[^$]{1,3000}?)\$\$(?: *\{#(?P<named>eq:[\w-]+)\})?|"
    r"(?<![\\$\d])\$(?P<inline>(?![\s/.,;)])[^$\n]{1,500}?(?<![\s\\]))\$(?![\d$])"
)
LABEL = re.compile(r" *\{#((?:fig|tbl|eq):[\w-]+)\}")
CROSS_REFERENCE = re.compile(
    r"\[@(?P<bracketed>(?:fig|tbl|eq):[\w-]+)\]|(?<![\w@])@(?P<label>(?:fig|tbl|eq):[\w-]+)"
)
FOOTNOTE = re.compile(r"^ {0,3}\[\^([\w-]{1,40})\]:\s*(.*(?:\n {2,}\S.*)*)", re.MULTILINE)
FOOTNOTE_CALL = re.compile(
    r"\[\^(?P<note>[\w-]{1,40})\](?!:)|\^\[(?P<own_note>(?:[^\[\]]|\[[^\[\]]*\]){1,2000})\]"
)
CODE = re.compile("`[^`]+`")
_SPACED_ADDRESS = re.compile(r"(!\[[^\]\n]{0,500}\]\()([^()<>\"\n]{1,500})\)")


@cache
def markdown_parser() -> MarkdownIt:
    """Return the Markdown parser: CommonMark with tables, without raw HTML or autolinks."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.disable(["entity", "code", "lheading", "reference", "autolink"])


def cited_keys(listed: str) -> list[str]:
    return re.split(r"[;,] *@", listed)


def read_prose(reader: Reader, node: Node | None, path: str) -> Prose | None:
    text = reader.text(node, path)
    if node is None or not text:
        return None
    for quote in INLINE_VALUE.finditer(text):
        value = read_scalar(reader, Scalar(quote[1], node.place), None, path)
        if isinstance(value, Formula):
            reader.quotes.setdefault(quote[1], value)
        elif isinstance(value, Given):
            reader.complain(node.place, path, say.prose.quotes_no_value(quote=quote[0]))
    if "{=" in INLINE_VALUE.sub("", MATHS.sub("", text)):
        reader.complain(node.place, path, say.prose.quote_form())
    _check_markup(reader, node, text, path)
    if "[@" in CITATION.sub("", CROSS_REFERENCE.sub("", text)):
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
        for token in markdown_parser().parse(text)
        for child in token.children or ()
        if child.type == "image"
    ]
    found = {each: read_picture(reader, unquote(each), node.place, path) for each in addresses}
    return Prose(text, {address: picture for address, picture in found.items() if picture})


def _check_markup(reader: Reader, node: Node, text: str, path: str) -> None:
    """Report bad TeX, missing footnotes and repeated labels in Markdown; collect its references."""
    assert isinstance(node, Scalar)
    text = CODE.sub(lambda code: re.sub(".", " ", code[0]), text)
    for found in MATHS.finditer(text):
        try:
            parse_tex(INLINE_VALUE.sub("0", found["display"] or found["inline"]))
        except FormulaError as error:  # It is printed as typed, so this is only a warning.
            message = say.prose.tex_as_typed(tex=shortened(found[0]), error=error)
            reader.notices.append(Problem(node.place_of(found.start()), path, message))
    notes = {found[1] for found in FOOTNOTE.finditer(text)}
    for found in FOOTNOTE_CALL.finditer(text):
        if found["note"] and found["note"] not in notes:
            message = say.prose.note_missing(note=found[0])
            reader.notices.append(Problem(node.place_of(found.start()), path, message))
    for found in LABEL.finditer(text):
        if found[1] in reader.labels:
            message = say.prose.label_twice(label=found[1])
            reader.complain(node.place_of(found.start()), path, message)
        reader.labels.add(found[1])
    for found in CROSS_REFERENCE.finditer(text):
        label = found["bracketed"] or found["label"]
        reader.mentions.append((label, node.place_of(found.start()), path))


def check_mentions(reader: Reader) -> None:
    """Record an error for each cross-reference to an undefined label in the Markdown read."""
    for label, place, path in reader.mentions:
        if label not in reader.labels:
            hint = did_you_mean(label, sorted(reader.labels))
            reader.complain(place, path, say.prose.unknown_label(label=label, hint=hint))
