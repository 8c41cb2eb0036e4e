"""HTML as a tree of elements, as forgiving of missing end tags as a hand-written template needs."""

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
_VOID = frozenset(("area", "base", "br", "col", "hr", "img", "input", "link", "meta", "wbr"))
_ROW_PARTS = ("td", "th", "tr")
_ENDS = {
    "li": ("li",),
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": _ROW_PARTS,
    "tbody": (*_ROW_PARTS, "thead", "tbody"),
    "tfoot": (*_ROW_PARTS, "thead", "tbody"),
    "body": ("head",),
}
# Most of a page's bytes are fonts and drawings, which the parser need not see.
_OPAQUE = re.compile(r"<!--|<(svg|style|script)(?=[\s>])")
_DEEPEST = 100


@dataclass(frozen=True)
class Element:
    """An `svg` has no children: its source is the attribute `markup`."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element | str] = field(default_factory=list)
    maths: tuple[Tex, ...] = ()  # What it was set from, if it is the user's TeX.

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    @property
    def classes(self) -> frozenset[str]:
        return frozenset(self.get("class").split())

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    def find(self, *tags: str) -> Iterator[Element]:
        """The outermost descendants with one of these tags."""
        for child in self.children:
            if isinstance(child, Element):
                yield from (child,) if child.tag in tags else child.find(*tags)

    def without(self, *unwanted: Element | None) -> Element:
        children = [
            child if isinstance(child, str) else child.without(*unwanted)
            for child in self.children
            if not any(child is each for each in unwanted)
        ]
        return Element(self.tag, self.attributes, children, self.maths)


def parse(html: str, maths: Mapping[str, tuple[Tex, ...]] | None = None) -> Element:
    drawings: list[str] = []
    kept, position = [], 0
    while found := _OPAQUE.search(html, position):
        closing = f"</{found[1]}>" if found[1] else "-->"
        if (end := html.find(closing, found.end())) < 0:
            break
        kept.append(html[position : found.start()])
        position = end + len(closing)
        if found[1] == "svg":
            kept.append(f'<svg held="{len(drawings)}"></svg>')
            drawings.append(html[found.start() : position])
    builder = _Builder({str(index): markup for index, markup in enumerate(drawings)}, maths or {})
    builder.feed("".join([*kept, html[position:]]))
    builder.close()
    return builder.open[0]


class _Builder(HTMLParser):
    def __init__(self, drawings: dict[str, str], maths: Mapping[str, tuple[Tex, ...]]) -> None:
        super().__init__()
        self.open = [Element("")]
        self._drawings, self._maths = drawings, maths

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in BLOCK_TAGS:
            while self.open[-1].tag in ("p", *_ENDS.get(tag, ())):
                self.open.pop()
        attributes = {name: value or "" for name, value in attrs}
        element = Element(tag, attributes, [], self._maths.get(attributes.get("id", ""), ()))
        if tag == "svg":
            element.attributes["markup"] = self._drawings.get(element.get("held"), "")
        self.open[-1].children.append(element)
        if tag not in _VOID and len(self.open) < _DEEPEST:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth].tag == tag:
                del self.open[depth:]
                return

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)
