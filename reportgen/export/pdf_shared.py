"""Holds what WeasyPrint and Typst output share, such as links marking where to insert PDFs."""

import re
from collections.abc import Callable, Mapping

PLACEHOLDER = re.compile(r"reportgen:(sheet|figure)/(\d+)")
LONG_PARAGRAPH = 700  # Characters. No page breaks inside a shorter paragraph.
PagesCallback = Callable[[Mapping[str, int]], None]  # Takes the page of each heading and caption.


def placeholder_address(page: int, full_page: bool) -> str:
    """Return a dummy URL that marks where in the report to insert a page of the user's PDF."""
    # A full-page placeholder is replaced together with the page that it is on.
    return f"reportgen:{'sheet' if full_page else 'figure'}/{page}"
