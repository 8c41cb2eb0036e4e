"""Draw the centre-of-gravity symbols, used both on the ship's drawing and in its legend."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reportgen.figures.geometry import ellipse, rectangle, rounded
from reportgen.figures.lettering import text_width
from reportgen.figures.painting import Disc, Pen, discs, polygons, write
from reportgen.figures.style import INK, WHITE, group_colour, text_colour_on

if TYPE_CHECKING:
    from matplotlib.figure import Figure

NUMBER_SIZE = 6.8
GROUP_RADIUS = 6.2
LIGHTSHIP_RADIUS = 6.0


def group_tag(group: int) -> str:
    return f"G{group + 1}"


def balloon_radius(text: str, bold: bool = False) -> float:
    return max(4.9, text_width(text, NUMBER_SIZE, bold) / 2 + 1.5)


def balloons(figure: Figure, group: int, labels: Sequence[tuple[Disc, str]]) -> None:
    """Draw each weight item's number inside a circle outlined in the colour of its group."""
    discs(figure, [disc for disc, _ in labels], Pen(WHITE, group_colour(group), 0.7))
    for disc, text in labels:
        write(figure, disc.x, disc.y, text, size=NUMBER_SIZE, align="center")


def tag(figure: Figure, disc: Disc, text: str, colour: str) -> None:
    """Draw a short label, such as "G", on a coloured rounded rectangle inside the circle `disc`."""
    across, up = 0.88 * disc.radius, min(4.2, 0.7 * disc.radius)
    corners = rectangle(disc.x - across, disc.y - up, disc.x + across, disc.y + up)
    seam = (disc.x, disc.y - up)
    polygons(figure, [rounded([seam, *corners[1:], corners[0], seam], 2.6)], Pen(colour))
    ink = text_colour_on(colour)
    write(figure, disc.x, disc.y, text, size=NUMBER_SIZE, align="center", colour=ink, bold=True)


def group_centre(figure: Figure, disc: Disc, group: int) -> None:
    halo, body = (ellipse(disc.x, disc.y, r, r, 4) for r in (disc.radius + 1.4, disc.radius))
    polygons(figure, [halo], Pen(WHITE))
    polygons(figure, [body], Pen(group_colour(group), INK, 0.7))


def lightship_centre(figure: Figure, disc: Disc) -> None:
    """Draw the quartered circle that marks the lightship's centre of gravity."""
    discs(figure, [Disc(disc.x, disc.y, disc.radius + 1.2)], Pen(WHITE))
    rim = ellipse(disc.x, disc.y, disc.radius, disc.radius, 32)
    polygons(figure, [[(disc.x, disc.y), *rim[n : n + 9]] for n in (0, 16)], Pen(INK))
    discs(figure, [disc], Pen(edge=INK, width=0.9))
