"""A picture, whatever its format."""

from dataclasses import dataclass, field

from reportgen.messages import UserError

PDF, SVG = "application/pdf", "image/svg+xml"
PIXELS_PER_POINT = 96 / 72
PIXELS_PER_MM = 96 / 25.4


class BadPicture(UserError):
    """The message says why, for the user."""


@dataclass(frozen=True)
class Picture:
    """A PNG, JPEG or SVG file, or one `page` of a PDF, counted from 0.

    Its size is that of the user's file: in its pixels, or at 96 to the inch if it has none.
    """

    content: bytes = field(repr=False)
    media_type: str
    width: float
    height: float
    page: int = 0

    @property
    def is_vector(self) -> bool:
        return self.media_type in (PDF, SVG)


@dataclass(frozen=True)
class Lines:
    """A CAD drawing. `metres` is the length of its unit, if it says."""

    lines: tuple[tuple[tuple[float, float], ...], ...] = field(repr=False)
    metres: float | None
