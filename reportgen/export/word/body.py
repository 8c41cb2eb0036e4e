"""Converts the report's paragraphs, headings, lists, tables and figures to Word XML."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import zip_longest

from reportgen.export.blocks import model
from reportgen.export.blocks.model import Block, Blocks, plain_text, stays_with_previous
from reportgen.export.word import numbering
from reportgen.export.word.context import Context
from reportgen.export.word.listings import caption_labels, listing_field
from reportgen.export.word.markup import KEEP_NEXT, TAB, indent, paragraph, run, tag, val
from reportgen.export.word.package import WordFile
from reportgen.export.word.pictures import PictureWriter
from reportgen.export.word.tables import MAX_COLUMNS, data_tables, equation_table
from reportgen.export.word.text import TextWriter

_ROLE_STYLES = {
    "fails": "VerdictFails",
    "verdict": "Verdict",
    "result": "Result",
    "warning": "Warning",
    "remark": "Remark",
    "work": "Bibliography",
    "small": "Small",
    "lead": "Lead",
}


class BodyWriter:
    def __init__(self, report: model.Report, file: WordFile, pages: Mapping[str, int]) -> None:
        self._pages = pages
        cover_blocks = report.cover.others if report.cover else ()
        blocks = list(model.walk(cover_blocks + report.blocks))
        self.numbering = numbering.Numbering()
        self._auto_numbered = numbering.auto_numbered_headings(blocks)
        self._text = TextWriter(blocks, self._auto_numbered, file)
        self.footnotes = self._text.footnotes
        self._labels = caption_labels(blocks)
        self._pictures = PictureWriter(file)
        sections = (block for block in blocks if isinstance(block, model.Section))
        self._chapters_start_pages = any(section.role == "front" for section in sections)

    def blocks(self, blocks: Blocks, context: Context) -> str:
        """Convert a sequence of paragraphs, tables, lists, etc. to Word XML."""
        written = []  # Never left empty: Word demands at least one paragraph.
        if not blocks or (context.list_marker and not isinstance(blocks[0], model.Paragraph)):
            written.append(context.paragraph(context.style))
            context = replace(context, list_marker="")
        for block, following in zip_longest(blocks, blocks[1:]):
            keep = stays_with_previous(following, block) if following else context.keep_with_next
            written.append(self._block(block, replace(context, keep_with_next=keep)))
            if context.list_marker:
                context = replace(context, list_marker="", style="ListParagraph")
        return "".join(written)

    def full_page(self, picture: model.Picture, context: Context) -> str:
        return paragraph("Normal", self._pictures.run(picture, "", context), val("w:jc", "center"))

    def cover(self, cover: model.Cover) -> str:
        logo = self._pictures.run(cover.logo, "", Context()) if cover.logo else ""
        content = paragraph("CoverLogo", logo)
        for style, runs in (
            ("CoverInstitution", cover.institution),
            ("Title", cover.kind),
            ("Subtitle", cover.subject),
            ("CoverProject", cover.title),
        ):
            if runs:
                content += paragraph(style, self._text.runs(runs))
        if cover.lower_blocks:
            content += self.blocks(cover.lower_blocks, Context())
        return content

    def _block(self, block: Block, context: Context) -> str:
        match block:
            case model.Heading():
                return self._heading(block, context)
            case model.Paragraph(runs, roles, name, label):
                styles = (style for role, style in _ROLE_STYLES.items() if role in roles)
                style = next(styles, context.style)
                content = run(label) + TAB if label else ""
                content += self._text.runs(runs, context.run_style)
                return context.paragraph(style, self._text.bookmark(name, content))
            case model.Aside(role, blocks):
                return self.blocks(blocks, replace(context, style=role.capitalize()))
            case model.ItemList():
                return self._list(block, context)
            case model.Code(text):
                return context.paragraph("Code", run(text))
            case model.Rule():
                return context.paragraph("Rule")
            case model.Table():
                return self._table(block, context)
            case model.NumberedEquation():
                return equation_table(block, context, self._text)
            case model.Figure():
                return self._figure(block, context)
            case model.Listing():
                return listing_field(block, self._labels, self._pages, self._text)
            case model.Section(_, blocks):
                return self.blocks(blocks, context)

    def _heading(self, heading: model.Heading, context: Context) -> str:
        title, settings = self._text.runs(heading.title), []
        if context.compact:
            settings.append(tag("w:spacing", before=0))
        # A running header can name only a chapter that starts its page, or that is alone on it.
        if heading.level == 1 and self._chapters_start_pages:
            settings.append("<w:pageBreakBefore/>")
        if heading not in self._auto_numbered:
            if heading.number:
                title = run(f"{heading.number} ") + title
            if heading.level < 4:
                settings += [numbering.UNNUMBERED, indent(left=0, firstLine=0)]
        content = self._text.bookmark(heading.id, title)
        return paragraph(f"Heading{heading.level}", content, *settings)

    def _list(self, block: model.ItemList, context: Context) -> str:
        left = min(context.left + numbering.LIST_INDENT, context.width / 2)
        inside = replace(
            context,
            left=left,
            style="ListBullet" if block.start is None else "ListNumber",
            list_marker=self.numbering.new_list(block.start, left),
            keep_with_next=False,
        )
        if not block.items:
            return self.blocks((), inside)
        return "".join(self.blocks(item, inside) for item in block.items)

    def _table(self, table: model.Table, context: Context) -> str:
        caption = label = ""
        if table.caption:
            caption = paragraph("TableCaption", self._text.caption(table.caption))
            label = table.caption.label.rstrip(".")
        if table.columns <= MAX_COLUMNS:
            continued = paragraph("TableContinued", run(f"{label} (continuación)"))
            return caption + continued.join(data_tables(table, context, self.blocks))
        # Word cannot hold so many columns, so the cells are written one after another.
        cells = (cell for row in table.head + table.body for cell in row.cells)
        return caption + self.blocks(tuple(each for cell in cells for each in cell.blocks), context)

    def _figure(self, figure: model.Figure, context: Context) -> str:
        caption = figure.caption
        description = plain_text(caption.title) if caption else ""
        picture = self._pictures.run(figure.image, description, context)
        if not caption:
            return context.paragraph("Figure", picture)
        content = context.paragraph("Figure", picture, KEEP_NEXT)
        if not caption.legend:
            return content + context.paragraph("Caption", self._text.caption(caption))
        # In the caption's own paragraph, the legend would go into the list of figures.
        content += context.paragraph("CaptionWithLegend", self._text.caption(caption))
        return content + context.paragraph("Legend", self._text.runs(caption.legend))
