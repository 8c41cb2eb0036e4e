"""The links by which a PDF engine marks the room for a page of the user's."""

import re

PLACE = re.compile(r"reportgen:(sheet|figure)/(\d+)")


def place_address(page: int, whole: bool) -> str:
    """A `whole` one takes the place of the page that it is on."""
    return f"reportgen:{'sheet' if whole else 'figure'}/{page}"


LONG_PARAGRAPH = 700  # Characters. A shorter one is never parted by a page.
