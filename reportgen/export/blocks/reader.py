"""From the templates' elements to blocks. An element that means nothing here gives its content."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Literal

from reportgen.document.model import Document
from reportgen.export.blocks.art import read_picture, read_svg
from reportgen.export.blocks.elements import BLOCK_TAGS, Element, parse
from reportgen.export.blocks.inline import numbered, read_runs, split
from reportgen.export.blocks.model import (
    Aside,
    Block,
    Blocks,
    Caption,
    Code,
    Cover,
    Entry,
    Figure,
    Heading,
    ItemList,
    Listing,
    NumberedEquation,
    Paragraph,
    Picture,
    Plot,
    Report,
    Rule,
    Runs,
    Section,
    Table,
    plain,
)
from reportgen.export.blocks.tables import read_table

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_LISTINGS: tuple[Literal["contents", "tables", "figures"], ...] = ("contents", "tables", "figures")
_NUMBER = re.compile(r"\d+")
_BLOCKS = (*BLOCK_TAGS, "img")


def read_blocks(document: Document) -> Report:
    root = parse(document.markup, document.maths)
    meta = {each.get("name"): each.get("content") for each in root.find("meta")}
    title = next((plain(read_runs(each.children)) for each in root.find("title")), "")
    reader = _Reader(document)
    blocks = reader.inside(root)
    return Report(title, meta.get("author", ""), meta.get("description", ""), reader.cover, blocks)


class _Reader:
    def __init__(self, document: Document) -> None:
        self.cover: Cover | None = None
        self._document = document
        self._listed: dict[str, str] = {}

    def inside(self, parent: Element) -> Blocks:
        blocks: list[Block] = []
        for is_block, nodes in groupby(parent.children, _is_block):
            if is_block:
                blocks += (b for n in nodes if isinstance(n, Element) for b in self._block(n))
            elif runs := read_runs(nodes):
                blocks.append(Paragraph(runs))
        return tuple(blocks)

    def _block(self, element: Element) -> Iterator[Block]:
        tag, classes, name = element.tag, element.classes, element.get("id")
        if tag in _HEADINGS:
            number, title = numbered(element)
            yield Heading(min(int(tag[1]), 4), number, name, title)
        elif tag == "p" and not any(map(_is_block, element.children)):
            label, runs = numbered(element)
            if label or runs:
                yield Paragraph(runs, classes, name, label)
        elif tag == "table":
            yield from self._table(element)
        elif tag in ("ul", "ol"):
            yield self._list(element)
        elif tag == "pre":
            yield Code(element.text.strip("\n"))
        elif tag == "hr":
            yield Rule()
        elif tag == "img" and (picture := read_picture(element, self._document.pages)):
            yield Figure(picture, None)
        elif tag == "img":
            yield from self.inside(Element("", {}, [element.get("alt")]))
        elif tag == "figure":
            yield from self._figure(element)
        elif "equation" in classes and (
            equation := self._document.equations.get(name) or element.maths
        ):
            label = "".join(span.text for span in element.find("span"))
            parts = tuple(map(read_svg, element.find("svg")))

            yield NumberedEquation(name, label, _number_in(label), equation, parts)
        elif "cover" in classes and not self.cover:
            self.cover = self._cover(element)
        elif tag == "nav":
            yield Section("front", tuple(self._navigation(element)))
        else:
            yield from _contained(element, self.inside(element))

    def _table(self, element: Element) -> Iterator[Block]:
        stray = element.without(*element.find("caption", "td", "th"))
        if runs := read_runs(stray.children):
            yield Paragraph(runs)
        found = next(element.find("caption", "tr"), element)
        caption = self._caption(found, found.get("id")) if found.tag == "caption" else None
        table = read_table(element, caption, lambda cell: _in_place(self.inside(cell)))
        yield from (table,) if table.columns else self.inside(found) if caption else ()

    def _list(self, element: Element) -> ItemList:
        start = int(element.get("start")) if element.get("start").isdecimal() else 1
        items = tuple(
            blocks
            for child in element.children
            if (blocks := self.inside(Element("", {}, [child]))) or _is_block(child)
        )
        return ItemList(start if element.tag == "ol" else None, items)

    def _figure(self, element: Element) -> Iterator[Block]:
        name = element.get("id")
        source = next(element.find("svg", "img"), element)
        art: Plot | Picture | None = None
        if source.tag == "img":
            art = read_picture(source, self._document.pages)
        elif source.tag == "svg" and name in self._document.drawings:
            art = Plot(self._document.drawings[name], read_svg(source))
        if art:
            caption = next(element.find("figcaption"), None)
            yield Figure(art, self._caption(caption, name) if caption else None)
            element = element.without(source, caption)
        yield from self.inside(element)

    def _caption(self, element: Element, name: str) -> Caption:
        first, *rest = element.children or [""]
        if isinstance(first, str) or first.tag != "strong":
            return Caption(name, "", "", read_runs(element.children))
        caption = Caption(name, first.text, _number_in(first.text), read_runs(rest))
        # Only the list of figures tells where the title ends and the legend starts.
        listed = self._listed.get(name)
        if listed and plain(caption.title).startswith(listed + ". "):
            title, legend = split(caption.title, len(listed))
            return replace(caption, title=title, legend=split(legend, 2)[1])
        return caption

    def _navigation(self, nav: Element) -> Iterator[Block]:
        for child in nav.children:
            if isinstance(child, Element) and (listing := _listing(child)):
                self._listed |= {entry.id: plain(entry.title) for entry in listing.entries}
                yield listing
                child = child.without(next(child.find(*_HEADINGS), None), *child.find("li"))
                child = child.without(*child.find("ol", "ul"))
            yield from self.inside(Element("", {}, [child]))

    def _cover(self, element: Element) -> Cover:
        logo, details, others, sheets = None, None, [], []
        lines: dict[str, Runs] = dict.fromkeys(("institution", "kind", "subject", "title"), ())
        for block in self.inside(element):
            match block:
                case Figure(Picture() as picture, None) if not logo:
                    logo = picture
                case Section("sheet", (Figure(Picture() as picture),)):
                    sheets.append(picture)
                case Table() if "details" in block.roles and not details:
                    details = block
                case Paragraph(runs, roles) if free := [r for r in lines if r in roles]:
                    lines[free[0]] += runs
                case _:
                    others.append(block)
        return Cover(
            logo=logo, details=details, others=tuple(others), sheets=tuple(sheets), **lines
        )


def _contained(element: Element, blocks: Blocks) -> Iterator[Block]:
    classes = element.classes
    if element.tag == "blockquote":
        yield Aside("quote", _in_place(blocks))
    elif "remark" in classes:
        yield Aside("warning" if "warning" in classes else "remark", _in_place(blocks))
    elif "annex" in classes:
        # What has pages of its own does not go inside the annex's.
        first = next((n for n, each in enumerate(blocks) if isinstance(each, Section)), len(blocks))
        yield from (Section("annex", blocks[:first]), *blocks[first:])
    elif classes & {"landscape", "sheet"}:
        yield Section("landscape" if "landscape" in classes else "sheet", blocks)
    elif "brief" in classes:
        # A brief document shows its contents alone, and goes on in the same page.
        for block in blocks:
            inner = block.blocks if isinstance(block, Section) else (block,)
            yield from (b for b in inner if not isinstance(b, Listing) or b.kind == "contents")
    else:
        yield from blocks


def _in_place(blocks: Blocks) -> Blocks:
    """No page can start inside a box or a cell."""
    return tuple(
        b for each in blocks for b in (each.blocks if isinstance(each, Section) else (each,))
    )


def _listing(element: Element) -> Listing | None:
    kind = next((kind for kind in _LISTINGS if kind in element.classes), None)
    if not kind:
        return None
    entries = []
    for item in element.find("li"):
        links = list(item.find("a"))
        if len(links) != 1 or links[0].text.strip() != item.text.strip():
            return None
        number, title = numbered(links[0])
        level = int(_number_in(item.get("class")) or 1)
        entries.append(Entry(level, number, links[0].get("href").removeprefix("#"), title))
    heading = next(element.find(*_HEADINGS), Element(""))
    return Listing(kind, read_runs(heading.children), tuple(entries))


def _is_block(node: Element | str) -> bool:
    return isinstance(node, Element) and (node.tag in _BLOCKS or any(node.find(*_BLOCKS)))


def _number_in(label: str) -> str:
    found = _NUMBER.search(label)
    return found[0] if found else ""
