"""What the PDF engines share, such as the links that mark the room for a page of the user's."""

import re
from collections.abc import Callable, Mapping

PLACE = re.compile(r"reportgen:(sheet|figure)/(\d+)")
LONG_PARAGRAPH = 700  # Characters. A shorter one is never parted by a page.
Located = Callable[[Mapping[str, int]], None]  # Is told the page of each heading, table and figure.


def place_address(page: int, whole: bool) -> str:
    """A `whole` one takes the place of the page that it is on."""
    return f"reportgen:{'sheet' if whole else 'figure'}/{page}"
