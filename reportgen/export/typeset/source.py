"""A report's blocks as Typst code, which calls the functions of `print.typ`."""

import datetime
from itertools import zip_longest

from reportgen.export.blocks import model
from reportgen.export.blocks.model import Block, Blocks, Report, Run, walk
from reportgen.export.blocks.widths import TEXT_WIDTH
from reportgen.export.places import LONG_PARAGRAPH, place_address
from reportgen.export.typeset.tables import table_code
from reportgen.export.typeset.text import inline, labelled, string, svg_image

_LANDSCAPE_WIDTH = 257 * 72 / 25.4
PAGES = "listed-pages"  # The label of the metadata that has each listed id with its page.
_PANELS = ("fails", "verdict", "result", "small")


class Source:
    """`pictures` are the files that the code names, once `text` has run."""

    def __init__(self, report: Report) -> None:
        self._report, self._room = report, TEXT_WIDTH
        self.pictures: dict[str, bytes] = {}
        blocks = list(walk(report.blocks))
        captions = [each.caption for each in blocks if isinstance(each, model.Table | model.Figure)]
        self._targets = {name for each in (*blocks, *captions) if (name := getattr(each, "id", ""))}

    def text(self, date: datetime.date | None = None) -> str:
        report, cover = self._report, self._report.cover
        settings = [f"title: {string(report.title)}", f"subject: {string(report.subject)}"]
        settings += [f"author: {string(report.author)}"] if report.author else []
        settings += (
            [f"kind: {inline(cover.kind)}", f"footer: {inline(cover.title)}"] if cover else []
        )
        lines = [f"#show: report.with({', '.join(settings)})"]
        lines += (
            [
                f"#set document(date: datetime(year: {date.year}, month: {date.month}, day: "
                f"{date.day}))"
            ]
            if date
            else []
        )
        if cover and cover.sheets:
            lines += [f"#{_sheet(each)}" for each in cover.sheets]
        elif cover:
            titles = map(inline, (cover.institution, cover.kind, cover.subject, cover.title))
            rest = self._blocks((*filter(None, [cover.details]), *cover.others))
            lines.append(
                f"#cover({self._picture(cover.logo) if cover.logo else 'none'}, "
                f"{', '.join(titles)}, {rest})"
            )
        return "\n".join([*lines, f"#{self._blocks(report.blocks)}"])

    def _blocks(self, blocks: Blocks) -> str:
        return (
            "{\n"
            + "\n".join(self._block(*pair) for pair in zip_longest(blocks, blocks[1:]))
            + "\n}"
        )

    def _block(self, block: Block, following: Block | None) -> str:

        keep = model.stays_behind(following, block)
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
                return table_code(block, self._caption(block.caption), self._room, self._cell)
            case model.NumberedEquation():
                parts = ", ".join(map(svg_image, block.parts))
                return labelled(
                    f"equation({string(block.label)}, keep: {_flag(keep)}, {parts})", block.id
                )
            case model.Figure(art, caption):
                drawn = svg_image(art.svg) if isinstance(art, model.Plot) else self._picture(art)
                return f"plate({drawn}, {self._caption(caption) or 'none'})"
            case model.Listing():
                return self._listing(block)
            case model.Section("landscape", blocks):
                self._room = _LANDSCAPE_WIDTH
                code = f"landscape({self._blocks(blocks)})"
                self._room = TEXT_WIDTH
                return code
            case model.Section("sheet", (model.Figure(model.Picture() as picture),)):
                return _sheet(picture)
            case model.Section(role, blocks):
                pieces = [self._blocks(blocks), "pagebreak(weak: true)"]
                return "\n".join([pieces[1], *pieces] if role == "front" else reversed(pieces))

    def _heading(self, heading: model.Heading) -> str:
        number = f"#{string(heading.number + '  ')}" if heading.number else ""
        title = f"[{number}#{inline(heading.title)}]"
        return labelled(
            f"heading(level: {heading.level}, bookmarked: {_flag(heading.level < 4)}, {title})",
            heading.id,
        )

    def _paragraph(self, paragraph: model.Paragraph, keep: bool) -> str:
        text = inline(paragraph.runs, self._targets)
        if paragraph.label:
            return f"block(sticky: true, work({string(paragraph.label)}, {text}))"
        if panel := next((role for role in _PANELS if role in paragraph.roles), None):
            return f"{panel}({text})"
        if len(model.plain(paragraph.runs)) > LONG_PARAGRAPH:
            return f"prose(text(hyphenate: false, {text}))"
        keep = keep or "lead" in paragraph.roles
        return f"prose({text}, keep: true)" if keep else f"block(breakable: false, prose({text}))"

    def _cell(self, cell: model.Cell) -> str:
        if len(cell.blocks) == 1 and isinstance(cell.blocks[0], model.Paragraph):
            return inline(cell.blocks[0].runs, self._targets)
        return self._blocks(cell.blocks) if cell.blocks else "[]"

    def _caption(self, caption: model.Caption | None) -> str:
        if caption is None:
            return ""
        runs = (*caption.title, Run(". "), *caption.legend) if caption.legend else caption.title
        return labelled(
            f"caption({string(caption.label)}, {inline(runs, self._targets)})", caption.id
        )

    def _listing(self, listing: model.Listing) -> str:
        contents = listing.kind == "contents"
        lines = [self._heading(model.Heading(1 if contents else 2, "", "", listing.title))]
        lines += [
            f"entry(label({string(entry.id)}), {entry.level}, {string(entry.number)}, "
            f"{inline(entry.title)}, "
            f"bold: {_flag(contents and entry.level == 1)})"
            for entry in listing.entries
            if entry.id in self._targets
        ]
        pages = "".join(
            f"({string(entry.id)}, locate(label({string(entry.id)})).page()),"
            for entry in listing.entries
            if entry.id in self._targets
        )
        lines.append(f"context [#metadata(({pages}))<{PAGES}>]")
        return "\n".join(lines)

    def _picture(self, picture: model.Picture) -> str:
        size = f"width: {picture.width:.2f}pt, height: {picture.height:.2f}pt"
        if picture.page is not None:
            return f"link({string(place_address(picture.page, False))}, box({size}))"
        extension = picture.file.media_type.partition("/")[2].removesuffix("+xml")
        name = f"picture{len(self.pictures)}.{extension}"
        self.pictures[name] = picture.file.content
        return f"image({string(name)}, {size}, alt: {string(picture.alternative)})"


def _flag(value: bool) -> str:
    return str(value).lower()


def _sheet(picture: model.Picture) -> str:
    return (
        f"page(link({string(place_address(picture.page or 0, True))}, box(width: 9pt, "
        "height: 9pt)))"
    )
