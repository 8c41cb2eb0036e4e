"""Blocks as Word's paragraphs and tables."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.export.blocks.model import (
    Aside,
    Block,
    Blocks,
    Code,
    Cover,
    Figure,
    Heading,
    ItemList,
    Listing,
    NumberedEquation,
    Paragraph,
    Picture,
    Report,
    Rule,
    Section,
    Table,
    plain,
    stays_behind,
    walk,
)
from reportgen.export.word.listings import caption_labels, listing_field
from reportgen.export.word.markup import KEEP, TAB, indent, paragraph, run, tag, val
from reportgen.export.word.numbering import LIST_STEP, NONE, Numbering, counted_headings, numbered
from reportgen.export.word.package import WordFile
from reportgen.export.word.pictures import Pictures
from reportgen.export.word.place import Place
from reportgen.export.word.tables import MOST_COLUMNS, data_tables, equation_table
from reportgen.export.word.text import Text

_ROLES = {
    "fails": "VerdictFails",
    "verdict": "Verdict",
    "result": "Result",
    "warning": "Warning",
    "remark": "Remark",
    "work": "Bibliography",
    "small": "Small",
    "lead": "Lead",
}


class Body:
    def __init__(self, report: Report, file: WordFile, pages: Mapping[str, int]) -> None:
        self._pages = pages
        blocks = list(walk((report.cover.others if report.cover else ()) + report.blocks))
        self.numbering = Numbering()
        self._counted = counted_headings(blocks)
        self._text = Text(blocks, self._counted, file)
        self.footnotes = self._text.footnotes
        self._labels = caption_labels(blocks)
        self._pictures = Pictures(file)
        self._chapters_apart = any(isinstance(b, Section) and b.role == "front" for b in blocks)

    def blocks(self, blocks: Blocks, place: Place) -> str:
        """Always ends in a paragraph, as a cell and a section must."""
        written = []
        if not blocks or (place.marker and not isinstance(blocks[0], Paragraph)):
            written.append(place.paragraph(place.style))
            place = replace(place, marker="")
        for block, following in zip(blocks, (*blocks[1:], None), strict=False):
            keep = place.keep_with_next if following is None else stays_behind(following, block)
            written.append(self._block(block, replace(place, keep_with_next=keep)))
            if place.marker:
                place = replace(place, marker="", style="ListParagraph")
        return "".join(written)

    def sheet(self, picture: Picture, place: Place) -> str:
        return paragraph("Normal", self._pictures.run(picture, "", place), val("w:jc", "center"))

    def cover(self, cover: Cover) -> str:
        logo = self._pictures.run(cover.logo, "", Place()) if cover.logo else ""
        content = paragraph("CoverLogo", logo)
        for style, runs in (
            ("CoverInstitution", cover.institution),
            ("Title", cover.kind),
            ("Subtitle", cover.subject),
            ("CoverProject", cover.title),
        ):
            content += paragraph(style, self._text.runs(runs)) if runs else ""
        rest = ((cover.details,) if cover.details else ()) + cover.others
        return content + (self.blocks(rest, Place()) if rest else "")

    def _block(self, block: Block, place: Place) -> str:
        match block:
            case Heading():
                return self._heading(block, place)
            case Paragraph(runs, roles, name, label):
                style = next((_ROLES[role] for role in _ROLES if role in roles), place.style)
                content = (label and run(label) + TAB) + self._text.runs(runs, place.letters)
                return place.paragraph(style, self._text.bookmark(name, content))
            case Aside(role, blocks):
                return self.blocks(blocks, replace(place, style=role.capitalize()))
            case ItemList():
                return self._list(block, place)
            case Code(text):
                return place.paragraph("Code", run(text))
            case Rule():
                return place.paragraph("Rule")
            case Table():
                return self._table(block, place)
            case NumberedEquation():
                return equation_table(block, place, self._text)
            case Figure():
                return self._figure(block, place)
            case Listing():
                return listing_field(block, self._labels, self._pages, self._text)
            case Section(_, blocks):
                return self.blocks(blocks, place)

    def _heading(self, heading: Heading, place: Place) -> str:
        style, title = f"Heading{heading.level}", self._text.runs(heading.title)
        spacing = tag("w:spacing", before=0) if place.crowded else ""
        # A header can name only a chapter that starts its page, or that is alone on it.
        apart = "<w:pageBreakBefore/>" * (heading.level == 1 and self._chapters_apart)
        if heading in self._counted:
            return paragraph(style, self._text.bookmark(heading.id, title), spacing, apart)
        title = self._text.bookmark(
            heading.id, run(heading.number and f"{heading.number} ") + title
        )
        uncounted = (numbered(NONE), indent(left=0, firstLine=0)) if heading.level < 4 else ()
        return paragraph(style, title, spacing, apart, *uncounted)

    def _list(self, block: ItemList, place: Place) -> str:
        left = min(place.left + LIST_STEP, place.width / 2)
        inside = replace(
            place,
            left=left,
            style="ListBullet" if block.start is None else "ListNumber",
            marker=numbered(self.numbering.new_list(block.start, left)),
            keep_with_next=False,
        )
        return "".join(self.blocks(item, inside) for item in block.items or ((),))

    def _table(self, table: Table, place: Place) -> str:
        caption = (
            paragraph("TableCaption", self._text.caption(table.caption)) if table.caption else ""
        )
        if table.columns <= MOST_COLUMNS:
            label = table.caption.label.rstrip(".") if table.caption else ""
            again = paragraph("TableContinued", run(f"{label} (continuación)"))
            return caption + again.join(data_tables(table, place, self.blocks))
        cells = (cell for row in table.head + table.body for cell in row.cells)
        return caption + self.blocks(tuple(each for cell in cells for each in cell.blocks), place)

    def _figure(self, figure: Figure, place: Place) -> str:
        caption = figure.caption
        picture = self._pictures.run(figure.art, plain(caption.title) if caption else "", place)
        if not caption:
            return place.paragraph("Figure", picture)
        content = place.paragraph("Figure", picture, KEEP)
        if not caption.legend:
            return content + place.paragraph("Caption", self._text.caption(caption))
        # In the caption's own paragraph, the legend would go into the list of figures.
        content += place.paragraph("CaptionWithLegend", self._text.caption(caption))
        return content + place.paragraph("Legend", self._text.runs(caption.legend))
