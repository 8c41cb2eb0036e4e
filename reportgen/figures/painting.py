"""Draw shapes and text straight on a figure, in points from its lower left corner.

Later calls paint on top.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from reportgen.figures.geometry import Point
from reportgen.figures.lettering import one_line
from reportgen.figures.style import INK, TEXT_SIZE

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from matplotlib.path import Path
    from matplotlib.transforms import Transform

_LAYER = 3  # Above any axes; within one layer matplotlib keeps the order of the calls.
_HALF_DIGIT_HEIGHT = 0.32  # Of the font size: centres digits and capitals on a point.


@dataclass(frozen=True)
class Pen:
    fill: str | None = None
    edge: str | None = None
    width: float = 0.5
    dashes: tuple[float, ...] = ()  # In line widths.
    opacity: float = 1.0


@dataclass(frozen=True)
class Disc:
    x: float
    y: float
    radius: float


def polygons(figure: Figure, shapes: Iterable[Sequence[Point]], pen: Pen) -> None:
    from matplotlib.path import Path

    _paint(figure, [Path([*shape, shape[0]], closed=True) for shape in shapes if shape], pen)


def lines(figure: Figure, shapes: Iterable[Sequence[Point]], pen: Pen) -> None:
    from matplotlib.path import Path

    _paint(figure, [Path(shape) for shape in shapes], pen)


def discs(figure: Figure, shapes: Iterable[Disc], pen: Pen) -> None:
    import numpy as np
    from matplotlib.path import Path

    unit = Path.unit_circle()
    ring = np.asarray(unit.vertices)
    _paint(figure, [Path(ring * d.radius + np.array((d.x, d.y)), unit.codes) for d in shapes], pen)


def write(
    figure: Figure,
    x: float,
    y: float,
    text: str,
    *,
    size: float = TEXT_SIZE,
    align: Literal["left", "center", "right"] = "left",
    colour: str = INK,
    bold: bool = False,
    italic: bool = False,
    vertical: bool = False,
) -> None:
    """Draw one line of text centred on height `y`. `vertical` text reads upwards along `x`."""
    from reportgen.figures.anchored_text import AnchoredText

    drop = _HALF_DIGIT_HEIGHT * size
    figure.add_artist(
        AnchoredText(
            x + drop if vertical else x,
            y if vertical else y - drop,
            one_line(text),
            color=colour,
            horizontalalignment=align,
            rotation=90 if vertical else 0,
            rotation_mode="anchor",
            fontsize=size,
            fontweight="bold" if bold else "normal",
            fontstyle="italic" if italic else "normal",
            transform=_points_transform(figure),
            zorder=_LAYER,
        )
    )


def _points_transform(figure: Figure) -> Transform:
    from matplotlib.transforms import Affine2D

    return Affine2D().scale(1 / 72) + figure.dpi_scale_trans


def _paint(figure: Figure, paths: Sequence[Path], pen: Pen) -> None:
    """Add all the paths to the figure as one artist, which becomes one element of the SVG."""
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    if paths:
        patch = PathPatch(
            Path.make_compound_path(*paths),
            facecolor=pen.fill or "none",
            edgecolor=pen.edge or "none",
            linewidth=pen.width if pen.edge else 0,
            linestyle=(0, pen.dashes) if pen.dashes else "-",
            alpha=pen.opacity if pen.opacity < 1 else None,
            joinstyle="round",
            transform=_points_transform(figure),
            zorder=_LAYER,
        )
        figure.add_artist(patch)
