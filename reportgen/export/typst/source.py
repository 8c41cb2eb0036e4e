"""Converts a report's blocks to Typst code, which calls the functions of `print.typ`."""

import datetime
from itertools import zip_longest

from reportgen.export.blocks import model
from reportgen.export.blocks.layout import TEXT_WIDTH
from reportgen.export.blocks.model import Block, Blocks, Report, Run, walk
from reportgen.export.pdf_shared import LONG_PARAGRAPH, placeholder_address
from reportgen.export.typst.tables import table_code
from reportgen.export.typst.text import inline, labelled, string, svg_image

_LANDSCAPE_WIDTH = 257 * 72 / 25.4
PAGES_LABEL = "listed-pages"  # Labels the metadata that gives the page of each listed id.
_PAGE_BREAK = "pagebreak(weak: true)"
_PANELS = ("fails", "verdict", "result", "small")


class TypstSource:
    """Converts a report to Typst code. `text()` returns it, and puts its images in `pictures`."""

    def __init__(self, report: Report) -> None:
        self._report, self._width = report, TEXT_WIDTH
        self.pictures: dict[str, bytes] = {}
        blocks = list(walk(report.blocks))
        captions = [each.caption for each in blocks if isinstance(each, model.Table | model.Figure)]
        self._link_targets = {getattr(each, "id", "") for each in (*blocks, *captions)} - {""}

    def text(self, date: datetime.date | None) -> str:
        report, cover = self._report, self._report.cover
        settings = [f"title: {string(report.title)}", f"subject: {string(report.subject)}"]
        if report.author:
            settings.append(f"author: {string(report.author)}")
        if cover:
            settings += [f"kind: {inline(cover.kind)}", f"footer: {inline(cover.title)}"]
        lines = [f"#show: report.with({', '.join(settings)})"]
        if date:
            fields = f"year: {date.year}, month: {date.month}, day: {date.day}"
            lines.append(f"#set document(date: datetime({fields}))")
        if cover and cover.own_pages:
            lines += [f"#{_full_page(each)}" for each in cover.own_pages]
        elif cover:
            titles = map(inline, (cover.institution, cover.kind, cover.subject, cover.title))
            rest = self._blocks(cover.lower_blocks)
            logo = self._picture(cover.logo) if cover.logo else "none"
            lines.append(f"#cover({logo}, {', '.join(titles)}, {rest})")
        return "\n".join([*lines, f"#{self._blocks(report.blocks)}"])

    def _blocks(self, blocks: Blocks) -> str:
        lines = (self._block(*pair) for pair in zip_longest(blocks, blocks[1:]))
        return "{\n" + "\n".join(lines) + "\n}"

    def _block(self, block: Block, following: Block | None) -> str:
        keep = model.stays_with_previous(following, block)
        match block:
            case model.Heading():
                return self._heading(block)
            case model.Paragraph():
                return labelled(self._paragraph(block, keep), block.id)
            case model.Aside(role, blocks):
                return f"{'quoted' if role == 'quote' else role}({self._blocks(blocks)})"
            case model.ItemList(start, items):
                members = ", ".join(map(self._blocks, items))
                return f"list({members})" if start is None else f"enum(start: {start}, {members})"
            case model.Code(text):
                return f"block({inline([Run(text)])})"
            case model.Rule():
                return "line(length: 100%, stroke: 0.5pt + grey)"
            case model.Table():
                return table_code(block, self._caption(block.caption), self._width, self._cell)
            case model.NumberedEquation():
                parts = ", ".join(map(svg_image, block.parts))
                code = f"equation({string(block.label)}, keep: {_boolean(keep)}, {parts})"
                return labelled(code, block.id)
            case model.Figure(image, caption):
                return f"plate({self._picture(image)}, {self._caption(caption)})"
            case model.Listing():
                return self._listing(block)
            case model.Section("landscape", blocks):
                self._width = _LANDSCAPE_WIDTH
                code = f"landscape({self._blocks(blocks)})"
                self._width = TEXT_WIDTH
                return code
            case model.Section("sheet", (model.Figure(model.Picture() as picture),)):
                return _full_page(picture)
            case model.Section(role, blocks):
                code = f"{_PAGE_BREAK}\n{self._blocks(blocks)}"
                return f"{code}\n{_PAGE_BREAK}" if role == "front" else code

    def _heading(self, heading: model.Heading) -> str:
        number = f"#{string(heading.number + '  ')}" if heading.number else ""
        title = f"[{number}#{inline(heading.title)}]"
        bookmarked = _boolean(heading.level < 4)
        code = f"heading(level: {heading.level}, bookmarked: {bookmarked}, {title})"
        return labelled(code, heading.id)

    def _paragraph(self, paragraph: model.Paragraph, keep: bool) -> str:
        text = inline(paragraph.runs, self._link_targets)
        if paragraph.label:
            return f"block(sticky: true, work({string(paragraph.label)}, {text}))"
        if panel := next((role for role in _PANELS if role in paragraph.roles), None):
            return f"{panel}({text})"
        if len(model.plain_text(paragraph.runs)) > LONG_PARAGRAPH:
            return f"prose(text(hyphenate: false, {text}))"
        keep = keep or "lead" in paragraph.roles
        return f"prose({text}, keep: true)" if keep else f"block(breakable: false, prose({text}))"

    def _cell(self, cell: model.Cell) -> str:
        if len(cell.blocks) == 1 and isinstance(cell.blocks[0], model.Paragraph):
            return inline(cell.blocks[0].runs, self._link_targets)
        return self._blocks(cell.blocks) if cell.blocks else "[]"

    def _caption(self, caption: model.Caption | None) -> str:
        if caption is None:
            return "none"
        runs = (*caption.title, Run(". "), *caption.legend) if caption.legend else caption.title
        code = f"caption({string(caption.label)}, {inline(runs, self._link_targets)})"
        return labelled(code, caption.id)

    def _listing(self, listing: model.Listing) -> str:
        is_contents = listing.kind == "contents"
        lines = [self._heading(model.Heading(1 if is_contents else 2, "", "", listing.title))]
        pages = ""
        for entry in listing.entries:
            if entry.id in self._link_targets:
                label, bold = (
                    f"label({string(entry.id)})",
                    _boolean(is_contents and entry.level == 1),
                )
                number, title = string(entry.number), inline(entry.title)
                lines.append(f"entry({label}, {entry.level}, {number}, {title}, bold: {bold})")
                pages += f"({string(entry.id)}, locate({label}).page()),"
        lines.append(f"context [#metadata(({pages}))<{PAGES_LABEL}>]")
        return "\n".join(lines)

    def _picture(self, picture: model.Picture | model.Plot) -> str:
        if isinstance(picture, model.Plot):
            return svg_image(picture.svg)
        size = f"width: {picture.width:.2f}pt, height: {picture.height:.2f}pt"
        if picture.page is not None:
            address = placeholder_address(picture.page, full_page=False)
            return f"link({string(address)}, box({size}))"
        name = f"picture{len(self.pictures)}.{picture.file.extension}"
        self.pictures[name] = picture.file.content
        return f"image({string(name)}, {size}, alt: {string(picture.alt_text)})"


def _boolean(value: bool) -> str:
    return str(value).lower()


def _full_page(picture: model.Picture) -> str:
    """Return Typst code for a blank page, later replaced by a page of the user's own PDF."""
    address = placeholder_address(picture.page or 0, full_page=True)
    return f"page(link({string(address)}, box(width: 9pt, height: 9pt)))"
