"""Converts HTML to paragraph, table and list objects. Unknown tags yield just their content."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import Literal

from reportgen.document.model import Document
from reportgen.export.blocks import model
from reportgen.export.blocks.elements import BLOCK_TAGS, Element, parse
from reportgen.export.blocks.images import read_picture, read_svg
from reportgen.export.blocks.inline import read_runs, split_number, split_runs
from reportgen.export.blocks.model import Block, Blocks, Listing, Runs, Section, plain_text
from reportgen.export.blocks.tables import read_table

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_LISTINGS: tuple[Literal["contents", "tables", "figures"], ...] = ("contents", "tables", "figures")
_NUMBER = re.compile(r"\d+")
_BLOCK_OR_IMG = (*BLOCK_TAGS, "img")


def read_blocks(document: Document) -> model.Report:
    root = parse(document.markup, document.maths)
    meta = {each.get("name"): each.get("content") for each in root.find("meta")}
    title = next((plain_text(read_runs(each.children)) for each in root.find("title")), "")
    reader = _Reader(document)
    blocks = reader.read(root.children)
    author, subject = meta.get("author", ""), meta.get("description", "")
    return model.Report(title, author, subject, reader.cover, blocks)


class _Reader:
    def __init__(self, document: Document) -> None:
        self.cover: model.Cover | None = None
        self._document = document
        self._titles: dict[str, str] = {}

    def read(self, nodes: Iterable[Element | str]) -> Blocks:
        """Convert HTML nodes to paragraphs, tables, etc. Bare text becomes a paragraph."""
        blocks: list[Block] = []
        for is_block, group in groupby(nodes, _is_block):
            if is_block:
                for node in group:
                    assert isinstance(node, Element)
                    blocks += self._block(node)
            elif runs := read_runs(group):
                blocks.append(model.Paragraph(runs))
        return tuple(blocks)

    def _block(self, element: Element) -> Iterator[Block]:
        tag, classes, name = element.tag, element.classes, element.get("id")
        equation = self._document.equations.get(name) or element.maths
        if tag in _HEADINGS:
            number, title = split_number(element)
            yield model.Heading(min(int(tag[1]), 4), number, name, title)
        elif tag == "p" and not any(map(_is_block, element.children)):
            label, runs = split_number(element)
            if label or runs:
                yield model.Paragraph(runs, classes, name, label)
        elif tag == "table":
            yield from self._table(element)
        elif tag in ("ul", "ol"):
            yield self._list(element)
        elif tag == "pre":
            yield model.Code(element.text.strip("\n"))
        elif tag == "hr":
            yield model.Rule()
        elif tag == "img" and (picture := read_picture(element, self._document.pages)):
            yield model.Figure(picture, None)
        elif tag == "img":
            yield from self.read([element.get("alt")])
        elif tag == "figure":
            yield from self._figure(element)
        elif "equation" in classes and equation:
            label = "".join(span.text for span in element.find("span"))
            parts = tuple(map(read_svg, element.find("svg")))
            yield model.NumberedEquation(name, label, _number_in(label), equation, parts)
        elif "cover" in classes and not self.cover:
            self.cover = self._cover(element)
        elif tag == "nav":
            yield Section("front", tuple(self._navigation(element)))
        else:
            yield from _in_container(element, self.read(element.children))

    def _table(self, element: Element) -> Iterator[Block]:
        stray = element.without(*element.find("caption", "td", "th"))
        if runs := read_runs(stray.children):
            yield model.Paragraph(runs)
        found = next(element.find("caption", "tr"), element)
        caption = self._caption(found, found.get("id")) if found.tag == "caption" else None
        table = read_table(
            element, caption, lambda cell: _unwrap_sections(self.read(cell.children))
        )
        if table.columns:
            yield table
        elif caption:
            yield from self.read(found.children)

    def _list(self, element: Element) -> model.ItemList:
        start = int(element.get("start")) if element.get("start").isdecimal() else 1
        items = []
        for child in element.children:
            blocks = self.read([child])
            if blocks or _is_block(child):
                items.append(blocks)
        return model.ItemList(start if element.tag == "ol" else None, tuple(items))

    def _figure(self, element: Element) -> Iterator[Block]:
        name = element.get("id")
        source = next(element.find("svg", "img"), element)
        image: model.Plot | model.Picture | None = None
        if source.tag == "img":
            image = read_picture(source, self._document.pages)
        elif source.tag == "svg" and name in self._document.drawings:
            image = model.Plot(self._document.drawings[name], read_svg(source))
        if image:
            caption = next(element.find("figcaption"), None)
            yield model.Figure(image, self._caption(caption, name) if caption else None)
            element = element.without(source, caption)
        yield from self.read(element.children)

    def _caption(self, element: Element, name: str) -> model.Caption:
        first, *rest = element.children or [""]
        if isinstance(first, str) or first.tag != "strong":
            return model.Caption(name, "", "", read_runs(element.children))
        caption = model.Caption(name, first.text, _number_in(first.text), read_runs(rest))
        # Only the list of figures shows where the title ends and the legend starts.
        listed = self._titles.get(name)
        if listed and plain_text(caption.title).startswith(listed + ". "):
            title, legend = split_runs(caption.title, len(listed))
            return replace(caption, title=title, legend=split_runs(legend, 2)[1])
        return caption

    def _navigation(self, nav: Element) -> Iterator[Block]:
        for child in nav.children:
            if isinstance(child, Element) and (listing := _listing(child)):
                self._titles |= {entry.id: plain_text(entry.title) for entry in listing.entries}
                yield listing
                child = child.without(next(child.find(*_HEADINGS), None), *child.find("li"))
                child = child.without(*child.find("ol", "ul"))
            yield from self.read([child])

    def _cover(self, element: Element) -> model.Cover:
        logo, details, others, own_pages = None, None, [], []
        lines: dict[str, Runs] = dict.fromkeys(("institution", "kind", "subject", "title"), ())
        for block in self.read(element.children):
            match block:
                case model.Figure(model.Picture() as picture, None) if not logo:
                    logo = picture
                case Section("sheet", (model.Figure(model.Picture() as picture),)):
                    own_pages.append(picture)
                case model.Table() if "details" in block.roles and not details:
                    details = block
                case model.Paragraph(runs, roles) if not roles.isdisjoint(lines):
                    role = next(role for role in lines if role in roles)
                    lines[role] += runs
                case _:
                    others.append(block)
        return model.Cover(
            logo=logo, details=details, others=tuple(others), own_pages=tuple(own_pages), **lines
        )


def _in_container(element: Element, blocks: Blocks) -> Iterator[Block]:
    """Yield the content of an HTML element, wrapped as a quote, remark or section if it is one."""
    classes = element.classes
    if element.tag == "blockquote":
        yield model.Aside("quote", _unwrap_sections(blocks))
    elif "remark" in classes:
        yield model.Aside("warning" if "warning" in classes else "remark", _unwrap_sections(blocks))
    elif "annex" in classes:
        # A nested section has pages of its own, so the annex's section ends before it.
        first = next((n for n, each in enumerate(blocks) if isinstance(each, Section)), len(blocks))
        yield from (Section("annex", blocks[:first]), *blocks[first:])
    elif classes & {"landscape", "sheet"}:
        yield Section("landscape" if "landscape" in classes else "sheet", blocks)
    elif "brief" in classes:
        # A brief document has no lists of tables or figures, and no sections on their own pages.
        for block in _unwrap_sections(blocks):
            if not isinstance(block, Listing) or block.kind == "contents":
                yield block
    else:
        yield from blocks


def _unwrap_sections(blocks: Blocks) -> Blocks:
    """Replace each `Section` by its content, for places where no page can start, as in a table."""
    unwrapped: list[Block] = []
    for block in blocks:
        unwrapped += block.blocks if isinstance(block, Section) else [block]
    return tuple(unwrapped)


def _listing(element: Element) -> Listing | None:
    kind = next((kind for kind in _LISTINGS if kind in element.classes), None)
    if not kind:
        return None
    entries = []
    for item in element.find("li"):
        links = list(item.find("a"))
        if len(links) != 1 or links[0].text.strip() != item.text.strip():
            return None
        number, title = split_number(links[0])
        level = int(_number_in(item.get("class")) or 1)
        target = links[0].get("href").removeprefix("#")
        entries.append(model.ListingEntry(level, number, target, title))
    heading = next(element.find(*_HEADINGS), Element(""))
    return Listing(kind, read_runs(heading.children), tuple(entries))


def _is_block(node: Element | str) -> bool:
    return isinstance(node, Element) and (
        node.tag in _BLOCK_OR_IMG or any(node.find(*_BLOCK_OR_IMG))
    )


def _number_in(label: str) -> str:
    found = _NUMBER.search(label)
    return found[0] if found else ""
