"""Reads inline HTML as runs of text, and collapses white space as a browser does."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from reportgen.export.blocks.addresses import safe_address
from reportgen.export.blocks.elements import BLOCK_TAGS, Element
from reportgen.export.blocks.images import read_svg
from reportgen.export.blocks.model import Mark, Maths, Run, Runs

_MARKS: dict[str, Mark] = {
    "em": "em",
    "i": "em",
    "var": "var",
    "strong": "strong",
    "b": "strong",
    "sub": "sub",
    "sup": "sup",
    "del": "del",
    "s": "del",
    "ins": "ins",
    "u": "ins",
    "code": "code",
    "small": "small",
}
_SPACES = re.compile(r"[ \t\r\n\f]+")
_TAG = re.compile(r"<[^>]*>")


def read_runs(nodes: Iterable[Element | str]) -> Runs:
    runs: list[Run] = []
    for run in _raw_runs(nodes, frozenset(), ""):
        if run.maths or run.note:
            runs.append(run)
            continue
        if run.text == "\n":
            _strip_end(runs, " ")
        text = run.text if runs and runs[-1].text[-1] not in " \n" else run.text.lstrip(" ")
        if runs and runs[-1] == replace(run, text=runs[-1].text):  # Same formatting: merge them.
            text = runs.pop().text + text
        if text:
            runs.append(Run(text, run.marks, run.link))
    _strip_end(runs, " \n")
    return tuple(runs)


def split_number(element: Element) -> tuple[str, Runs]:
    """Split an HTML heading or caption into its number, such as "2.1", and its formatted text."""
    first = element.children[0] if element.children else ""
    if isinstance(first, Element) and "number" in first.classes:
        return first.text, read_runs(element.children[1:])
    return "", read_runs(element.children)


def split_runs(runs: Runs, position: int) -> tuple[Runs, Runs]:
    """Cut a sequence of formatted text pieces at a character index, and return the two halves."""
    before, after = [], []
    for run in runs:
        cut = max(position, 0)
        before.append(replace(run, text=run.text[:cut]))
        after.append(replace(run, text=run.text[cut:]))
        position -= len(run.text)
    return tuple(run for run in before if run.text), tuple(run for run in after if run.text)


def _raw_runs(nodes: Iterable[Element | str], marks: frozenset[Mark], link: str) -> Iterator[Run]:
    for node, following in pairwise([*nodes, ""]):
        precedes_footnote = isinstance(following, Element) and "footnote" in following.classes
        if isinstance(node, str):
            yield Run(_SPACES.sub(" ", node), marks, link)
        elif node.maths and (svg := next(node.find("svg"), None)):
            depth = re.search(r"vertical-align:-([\d.]+)pt", svg.get("markup"))
            maths = Maths(node.maths[0], read_svg(svg), float(depth[1]) if depth else 0)
            yield Run(f"{maths.tex.plain.strip()}\u2060", marks, maths=maths)
        elif "footnote" in node.classes and (call := next(node.find("sup"), None)):
            yield Run(call.text, note=read_runs(node.without(call).children))
        elif "call" in node.classes and precedes_footnote:
            continue  # The footnote has its own copy of the number.
        elif node.tag == "br":
            yield Run("\n", marks, link)
        elif node.tag == "img":
            yield from _raw_runs([node.get("alt")], marks, link)
        elif node.tag != "title":
            inner = marks | {_MARKS[node.tag]} if node.tag in _MARKS else marks
            address = safe_address(node.get("href")) or link
            gap = " " if node.tag in BLOCK_TAGS else ""
            svg_text = html.unescape(_TAG.sub(" ", node.get("markup")))
            yield from _raw_runs([gap, svg_text, *node.children, gap], inner, address)


def _strip_end(runs: list[Run], characters: str) -> None:
    while runs and runs[-1].text[-1] in characters:
        last = runs.pop()
        if text := last.text.rstrip(characters):
            runs.append(replace(last, text=text))
