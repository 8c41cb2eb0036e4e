"""Defines the space and style that Word content inherits from its page, list or table cell."""

from dataclasses import dataclass

from reportgen.export.blocks.layout import TEXT_WIDTH
from reportgen.export.word.markup import KEEP_NEXT, indent, paragraph
from reportgen.export.word.styles import MM


@dataclass(frozen=True)
class Context:
    """The space (in points), indent and style with which to write a Word paragraph or table."""

    width: float = TEXT_WIDTH
    height: float = 220 * MM
    left: float = 0  # The indent.
    style: str = "BodyText"  # For plain paragraphs.
    run_style: str = ""  # The character style of their runs.
    list_marker: str = ""  # The bullet or number of the first paragraph.
    keep_with_next: bool = False
    compact: bool = False  # Whether headings have no space above them.

    def paragraph(self, style: str, content: str = "", *settings: str) -> str:
        keep = KEEP_NEXT if self.keep_with_next else ""
        margin = indent(left=self.left) if self.left else ""
        return paragraph(style, content, keep, self.list_marker or margin, *settings)
