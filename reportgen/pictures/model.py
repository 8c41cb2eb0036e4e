"""Defines the data of a picture and of a CAD drawing, whatever the file's format."""

from dataclasses import dataclass, field

from reportgen.messages import UserError

PDF, SVG = "application/pdf", "image/svg+xml"
PIXELS_PER_POINT = 96 / 72
PIXELS_PER_MM = 96 / 25.4


class BadPicture(UserError):
    """A picture file cannot be used. The message tells the user why."""


@dataclass(frozen=True)
class Picture:
    """A picture's bytes and size: a PNG, JPEG or SVG file, or one `page` (from 0) of a PDF.

    The size is in the original file's pixels, or in 1/96 inch for a vector picture.
    """

    content: bytes = field(repr=False)
    media_type: str
    width: float
    height: float
    page: int = 0

    @property
    def is_vector(self) -> bool:
        return self.media_type in (PDF, SVG)

    @property
    def extension(self) -> str:
        return self.media_type.partition("/")[2].removesuffix("+xml")


@dataclass(frozen=True)
class Lines:
    """The polylines of a CAD drawing. `metres` is the length of its unit, if the file gives one."""

    lines: tuple[tuple[tuple[float, float], ...], ...] = field(repr=False)
    metres: float | None
