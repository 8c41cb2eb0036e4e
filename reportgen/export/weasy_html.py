"""Prepares a document's HTML for WeasyPrint to lay out in pages."""

import re
from dataclasses import replace

from reportgen.document.model import PAGE_IMAGE, Document
from reportgen.export.blocks import layout, read_blocks
from reportgen.export.blocks.layout import PRINT_SLACK, TEXT_WIDTH
from reportgen.export.blocks.model import Table
from reportgen.export.pdf_shared import LONG_PARAGRAPH, placeholder_address

_TABLE = re.compile(r'(<table(?: class="[^"]*")?)>(<caption.*?</caption>)?(.*?</table>)', re.S)
_FIRST_ROW = re.compile(
    r"<caption[^>]*><strong>([^<\"]*?)\.?</strong>(?:(?!</table>).)*?<tbody>\s*<tr", re.S
)
_PARAGRAPH = re.compile(r"<p>(?=((?:[^<]|<(?!/p>))*+))")
_TAG = re.compile(r"<[^>]*>")


def with_placeholders(document: Document) -> str:
    """Return the HTML with an empty link in place of each page of the user's PDF files."""

    def placeholder(found: re.Match[str]) -> str:
        index = int(found[1])
        page = document.pages[index]
        full_page = found.string.endswith('break-after:page">', 0, found.start())
        given_width = re.search(r"width:([\d.]+)mm", found[0])
        width = float(given_width[1]) if given_width and not full_page else 5
        size = f"width:{width}mm;height:{width * page.height / page.width:.2f}mm"
        address = placeholder_address(index, full_page)
        return f'<a href="{address}" style="display:block;margin:0 auto 4pt;{size}"></a>'

    return PAGE_IMAGE.sub(placeholder, document.markup) if document.pages else document.markup


def with_print_marks(html: str) -> str:
    """Return the HTML with long paragraphs and tables' first rows tagged for print.css to style."""

    def mark_if_long(found: re.Match[str]) -> str:
        return '<p class="long">' if len(_TAG.sub("", found[1])) > LONG_PARAGRAPH else found[0]

    return _PARAGRAPH.sub(mark_if_long, _FIRST_ROW.sub(r'\g<0> data-table="\1"', html))


def with_table_widths(html: str, document: Document) -> str:
    """Give the HTML's tables fixed column widths, which WeasyPrint is slow to measure itself."""

    def fix_widths(found: re.Match[str]) -> str:
        blocks = read_blocks(replace(document, markup=found[0])).blocks
        table = blocks[0] if len(blocks) == 1 else None
        # The symbols have fixed widths in the CSS, and the cover's details take what they need.
        if not isinstance(table, Table) or table.roles & {"symbols", "details"}:
            return found[0]
        if layout.minimum_width(table, layout.printed_size(table), PRINT_SLACK) > TEXT_WIDTH:
            return found[0]  # It fits only with its words broken.
        widths = layout.printed_widths(table, TEXT_WIDTH)
        columns = "".join(f'<col style="width:{width / sum(widths):.3%}">' for width in widths)
        share = sum(widths) / TEXT_WIDTH
        style = f"table-layout:fixed;width:{share:.3%};margin-left:{max(1 - share, 0) / 2:.3%}"
        start, caption, rest = found.groups("")
        return f'{start} style="{style}">{caption}<colgroup>{columns}</colgroup>{rest}'

    return _TABLE.sub(fix_widths, html)
