"""A document's HTML with what WeasyPrint needs to set it in pages."""

import re
from dataclasses import replace

from reportgen.document.model import PAGE_IMAGE, Document
from reportgen.export.blocks import read_blocks
from reportgen.export.blocks.model import Table
from reportgen.export.blocks.widths import (
    PRINT_SLACK,
    TEXT_WIDTH,
    extents,
    printed_size,
    printed_widths,
)
from reportgen.export.places import LONG_PARAGRAPH, place_address

_TABLE = re.compile(r'(<table(?: class="[^"]*")?)>(<caption.*?</caption>)?(.*?</table>)', re.S)
_FIRST_ROW = re.compile(
    r"<caption[^>]*><strong>([^<\"]*?)\.?</strong>(?:(?!</table>).)*?<tbody>\s*<tr", re.S
)
_PARAGRAPH = re.compile(r"<p>(?=((?:[^<]|<(?!/p>))*+))")
_TAG = re.compile(r"<[^>]*>")


def with_places(document: Document) -> str:
    """The markup, with room left for each page of the user's PDF files."""

    def place(found: re.Match[str]) -> str:
        page, whole = (
            document.pages[int(found[1])],
            found.string.endswith('break-after:page">', 0, found.start()),
        )
        address, width = (
            place_address(int(found[1]), whole),
            re.search(r"width:([\d.]+)mm", found[0]),
        )
        across = 5 if whole or not width else float(width[1])
        size = f"width:{across}mm;height:{across * page.height / page.width:.2f}mm"
        return f'<a href="{address}" style="display:block;margin:0 auto 4pt;{size}"></a>'

    return PAGE_IMAGE.sub(place, document.markup) if document.pages else document.markup


def for_pages(html: str) -> str:
    """With the marks that print.css needs: on long paragraphs, and on each table's first row."""
    html = _FIRST_ROW.sub(r'\g<0> data-table="\1"', html)
    return _PARAGRAPH.sub(
        lambda found: (
            '<p class="long">' if len(_TAG.sub("", found[1])) > LONG_PARAGRAPH else found[0]
        ),
        html,
    )


def with_table_widths(html: str, document: Document) -> str:
    """WeasyPrint would find them by measuring every cell letter by letter."""

    def fixed(found: re.Match[str]) -> str:
        table, *others = read_blocks(replace(document, markup=found[0])).blocks or (None,)
        # The symbols have fixed widths in the CSS, and the cover's details take what they need.
        if others or not isinstance(table, Table) or table.roles & {"symbols", "details"}:
            return found[0]
        if sum(extents(table, printed_size(table), PRINT_SLACK)[0]) > TEXT_WIDTH:
            return found[0]  # It fits only with its words broken.
        widths = printed_widths(table, TEXT_WIDTH)
        columns = "".join(f'<col style="width:{width / sum(widths):.3%}">' for width in widths)
        share = sum(widths) / TEXT_WIDTH
        style = f"table-layout:fixed;width:{share:.3%};margin-left:{max(1 - share, 0) / 2:.3%}"
        return (
            f'{found[1]} style="{style}">{found[2] or ""}<colgroup>{columns}</colgroup>{found[3]}'
        )

    return _TABLE.sub(fixed, html)
