"""The user's own drawing, cut to the ship and laid to scale under the markers."""

from __future__ import annotations

import io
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
_INK, _FADED = 225, 0.35  # What counts as drawn, and how far it pales for the markers to stand out.


@dataclass(frozen=True)
class Traced:
    """In metres, with y upwards. An `image` fills the `box`."""

    shapes: tuple[Shape, ...]
    box: Box
    image: Image | None = None


def traced(underlay: Underlay, window: Box, up: int) -> Traced:
    """What the user crops or, failing that, what is within the window. `up` is −1 in the plan."""
    corners = [underlay.turn * corner + underlay.shift for corner in underlay.crop]
    window = bounds((each.real, each.imag) for each in corners) if corners else window
    if isinstance(underlay.art, Lines):
        lines = _clipped(underlay, underlay.art, window)
        box = bounds(point for line in lines for point in line) if lines else window
        return Traced(shapes("traced", *([(x, up * y) for x, y in line] for line in lines)), box)
    image, box = _straightened(underlay, underlay.art, window)
    frame = [(x, up * y) for x, y in rectangle(box.left, box.bottom, box.right, box.top)]
    return Traced(shapes("unseen", frame), box, image)


def _clipped(underlay: Underlay, art: Lines, window: Box) -> list[list[tuple[float, float]]]:
    from ezdxf.math import Vec2
    from ezdxf.math.clipping import ClippingRect2d

    frame = ClippingRect2d(Vec2(window.left, window.bottom), Vec2(window.right, window.top))
    placed = (
        [underlay.turn * complex(*point) + underlay.shift for point in line] for line in art.lines
    )
    pieces = (
        piece
        for line in placed
        for piece in frame.clip_polyline([Vec2(p.real, p.imag) for p in line])
    )
    return [[(point.x, point.y) for point in piece] for piece in pieces if len(piece) > 1]


def _straightened(underlay: Underlay, art: Picture, window: Box) -> tuple[Image, Box]:
    from PIL import Image

    source = Image.open(io.BytesIO(as_pixels(art, 4200).content)).convert("RGBA")
    paper = Image.alpha_composite(Image.new("RGBA", source.size, "white"), source).convert("RGB")
    metres = max(window.width, window.height, 1e-3) / _PIXELS
    # From a pixel of the result to one of the source; in both, y runs down.
    size = paper.width / art.width
    step = size * metres / underlay.turn
    corner = size * (complex(window.left, window.top) - underlay.shift) / underlay.turn
    matrix = (step.real, step.imag, corner.real, -step.imag, step.real, -corner.imag)
    extent = max(1, round(window.width / metres)), max(1, round(window.height / metres))
    image = paper.transform(
        extent, Image.Transform.AFFINE, matrix, Image.Resampling.BICUBIC, fillcolor="white"
    )
    left, top, right, bottom = image.convert("L").point(lambda level: level < _INK).getbbox() or (
        0,
        0,
        *extent,
    )
    image = image.crop((left, top, right, bottom))
    box = Box(
        window.left + left * metres,
        window.top - bottom * metres,
        window.left + right * metres,
        window.top - top * metres,
    )
    return Image.blend(image, Image.new("RGB", image.size, "white"), _FADED), box
