"""Where a block is being written: what it inherits from the page, list or cell around it."""

from dataclasses import dataclass

from reportgen.export.word.markup import KEEP, indent, paragraph
from reportgen.export.word.styles import MM, TEXT_WIDTH


@dataclass(frozen=True)
class Place:
    """`width` and `height` are the room for it, in points, and `left` is its indent.

    `style` is for plain paragraphs, `letters` for their runs, and `marker` numbers the first.
    On a `crowded` page, headings have no space above them.
    """

    width: float = TEXT_WIDTH
    height: float = 220 * MM
    left: float = 0
    style: str = "BodyText"
    letters: str = ""
    marker: str = ""
    keep_with_next: bool = False
    crowded: bool = False

    def paragraph(self, style: str, content: str = "", *settings: str) -> str:
        position = self.marker or (indent(left=self.left) if self.left else "")
        return paragraph(style, content, KEEP * self.keep_with_next, position, *settings)
