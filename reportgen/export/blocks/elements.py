"""Parses HTML into a tree of elements, and tolerates the end tags that a template may omit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html.parser import HTMLParser

from reportgen.formula.tex import Tex

_BLOCK_NAMES = (
    "address article aside blockquote body caption center dd details div dl dt fieldset "
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html li main nav ol p pre "
    "section summary table tbody td tfoot th thead tr ul"
)
BLOCK_TAGS = frozenset(_BLOCK_NAMES.split())
_VOID_TAGS = frozenset(("area", "base", "br", "col", "hr", "img", "input", "link", "meta", "wbr"))
_ROW_TAGS = ("td", "th", "tr")
# The open elements that each start tag closes.
_IMPLIED_ENDS = {
    "li": ("li",),
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": _ROW_TAGS,
    "tbody": (*_ROW_TAGS, "thead", "tbody"),
    "tfoot": (*_ROW_TAGS, "thead", "tbody"),
    "body": ("head",),
}
# Most of a page's bytes are fonts and drawings, which the parser need not see.
_SKIPPED = re.compile(r"<!--|<(svg|style|script)(?=[\s>])")
_MAX_DEPTH = 100


@dataclass(frozen=True)
class Element:
    """An HTML element. An `svg` has no children: its source is in the attribute `markup`."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element | str] = field(default_factory=list)
    maths: tuple[Tex, ...] = ()  # The user's TeX, if the element was rendered from it.

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    @property
    def classes(self) -> frozenset[str]:
        return frozenset(self.get("class").split())

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    def find(self, *tags: str) -> Iterator[Element]:
        """Yield the outermost descendants that have one of these tags."""
        for child in self.children:
            if isinstance(child, str):
                continue
            if child.tag in tags:
                yield child
            else:
                yield from child.find(*tags)

    def without(self, *unwanted: Element | None) -> Element:
        """Return a copy of this element with the given descendants removed."""
        children = [
            child if isinstance(child, str) else child.without(*unwanted)
            for child in self.children
            if not any(child is each for each in unwanted)
        ]
        return Element(self.tag, self.attributes, children, self.maths)


def parse(html: str, maths: Mapping[str, tuple[Tex, ...]]) -> Element:
    """Parse HTML into a tree and return its root, attaching the TeX in `maths` by element id."""
    drawings: dict[str, str] = {}
    kept, position = [], 0
    while found := _SKIPPED.search(html, position):
        closing = f"</{found[1]}>" if found[1] else "-->"
        if (end := html.find(closing, found.end())) < 0:
            break
        kept.append(html[position : found.start()])
        position = end + len(closing)
        if found[1] == "svg":
            kept.append(f'<svg held="{len(drawings)}"></svg>')
            drawings[str(len(drawings))] = html[found.start() : position]
    builder = _TreeBuilder(drawings, maths)
    builder.feed("".join([*kept, html[position:]]))
    builder.close()
    return builder.stack[0]


class _TreeBuilder(HTMLParser):
    def __init__(self, drawings: dict[str, str], maths: Mapping[str, tuple[Tex, ...]]) -> None:
        super().__init__()
        self.stack = [Element("")]
        self._drawings, self._maths = drawings, maths

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in BLOCK_TAGS:
            while self.stack[-1].tag in ("p", *_IMPLIED_ENDS.get(tag, ())):
                self.stack.pop()
        attributes = {name: value or "" for name, value in attrs}
        element = Element(tag, attributes, [], self._maths.get(attributes.get("id", ""), ()))
        if tag == "svg":
            element.attributes["markup"] = self._drawings.get(element.get("held"), "")
        self.stack[-1].children.append(element)
        if tag not in _VOID_TAGS and len(self.stack) < _MAX_DEPTH:
            self.stack.append(element)

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self.stack) - 1, 0, -1):
            if self.stack[depth].tag == tag:
                del self.stack[depth:]
                return

    def handle_data(self, data: str) -> None:
        self.stack[-1].children.append(data)
