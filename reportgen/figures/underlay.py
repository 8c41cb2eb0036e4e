"""Scale and crop the user's own drawing of the ship, as a background for the weight markers."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures.geometry import Box, bounds, rectangle
from reportgen.figures.scene import Underlay
from reportgen.figures.ship.shapes import Shape, shapes
from reportgen.pictures.model import Lines, Picture
from reportgen.pictures.rendering import as_pixels

if TYPE_CHECKING:
    from PIL.Image import Image

_PIXELS = 2600  # Along the ship: some 300 to the inch.
_BLANK_LEVEL = 225  # Pixels this light count as blank paper.
_FADE = 0.35  # How far the image is paled, so that the markers stand out.


@dataclass(frozen=True)
class Traced:
    """The user's drawing of the ship in metres, y upwards: lines, or an image filling `box`."""

    shapes: tuple[Shape, ...]
    box: Box
    image: Image | None = None


def traced(underlay: Underlay, window: Box, up: int) -> Traced:
    """Return the user's drawing of the ship, scaled to metres and cropped.

    `window` is the crop if the user gave none. `up` is 1 for a side view, −1 for a top view.
    """
    corners = [underlay.turn * corner + underlay.shift for corner in underlay.crop]
    window = bounds((each.real, each.imag) for each in corners) if corners else window
    if isinstance(underlay.art, Lines):
        lines = _clip_lines(underlay, underlay.art, window)
        box = bounds(point for line in lines for point in line) if lines else window
        return Traced(shapes("traced", *([(x, up * y) for x, y in line] for line in lines)), box)
    image, box = _place_image(underlay, underlay.art, window)
    frame = [(x, up * y) for x, y in rectangle(box.left, box.bottom, box.right, box.top)]
    return Traced(shapes("unseen", frame), box, image)


def _clip_lines(underlay: Underlay, art: Lines, window: Box) -> list[list[tuple[float, float]]]:
    from ezdxf.math import Vec2
    from ezdxf.math.clipping import ClippingRect2d

    frame = ClippingRect2d(Vec2(window.left, window.bottom), Vec2(window.right, window.top))
    pieces: list[Sequence[Vec2]] = []
    for line in art.lines:
        placed = (underlay.turn * complex(*point) + underlay.shift for point in line)
        pieces += frame.clip_polyline([Vec2(point.real, point.imag) for point in placed])
    return [[(point.x, point.y) for point in piece] for piece in pieces if len(piece) > 1]


def _place_image(underlay: Underlay, art: Picture, window: Box) -> tuple[Image, Box]:
    from PIL import Image

    source = Image.open(io.BytesIO(as_pixels(art, 4200).content)).convert("RGBA")
    paper = Image.alpha_composite(Image.new("RGBA", source.size, "white"), source).convert("RGB")
    pixel_size = max(window.width, window.height, 1e-3) / _PIXELS
    # From a pixel of the result to one of the source; in both, y runs down.
    size = paper.width / art.width
    step = size * pixel_size / underlay.turn
    corner = size * (complex(window.left, window.top) - underlay.shift) / underlay.turn
    matrix = (step.real, step.imag, corner.real, -step.imag, step.real, -corner.imag)
    extent = max(1, round(window.width / pixel_size)), max(1, round(window.height / pixel_size))
    image = paper.transform(
        extent, Image.Transform.AFFINE, matrix, Image.Resampling.BICUBIC, fillcolor="white"
    )
    ink = image.convert("L").point(lambda level: level < _BLANK_LEVEL)
    left, top, right, bottom = ink.getbbox() or (0, 0, *extent)
    image = image.crop((left, top, right, bottom))
    box = Box(
        window.left + left * pixel_size,
        window.top - bottom * pixel_size,
        window.left + right * pixel_size,
        window.top - top * pixel_size,
    )
    return Image.blend(image, Image.new("RGB", image.size, "white"), _FADE), box
