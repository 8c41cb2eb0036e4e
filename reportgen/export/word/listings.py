"""Writes the table of contents and the lists of tables and figures as pre-filled Word fields."""

from collections.abc import Iterable, Mapping

from reportgen.export.blocks.model import Block, Figure, Listing, Table
from reportgen.export.word.markup import TAB, field_end, field_start, paragraph, run
from reportgen.export.word.text import TextWriter, sequence_name


def caption_labels(blocks: Iterable[Block]) -> dict[str, str]:
    captions = (block.caption for block in blocks if isinstance(block, Table | Figure))
    return {each.id: each.label for each in captions if each}


def listing_field(
    listing: Listing, labels: dict[str, str], pages: Mapping[str, int], text: TextWriter
) -> str:
    """Return the Word XML of a table of contents, or of a list of figures or tables."""
    is_contents = listing.kind == "contents"
    content = paragraph("TOCHeading" if is_contents else "TOCSubheading", text.runs(listing.title))
    for index, entry in enumerate(listing.entries):
        if is_contents:
            style = "TOC1" if entry.level <= 1 else "TOC2"
            prefix = run(entry.number) + TAB if entry.number else ""
        else:
            style, prefix = "TableOfFigures", run(labels.get(entry.id, entry.number) + " ")
        page = TAB + text.page_of(entry.id, pages[entry.id]) if entry.id in pages else ""
        line = text.link(entry.id, prefix + text.runs(entry.title) + page)
        if index == 0:
            line = field_start(_instruction(listing, labels)) + line
        content += paragraph(style, line)
    # Word rewrites the entries' paragraphs, so the field ends in a paragraph of its own.
    return content + (paragraph("ThinGap", field_end()) if listing.entries else "")


def _instruction(listing: Listing, labels: dict[str, str]) -> str:
    if listing.kind == "contents":
        deepest = max(2, *(entry.level for entry in listing.entries))
        return f'TOC \\o "1-{deepest}" \\h \\z'
    return f'TOC \\h \\z \\c "{sequence_name(labels.get(listing.entries[0].id, ""))}"'
