"""Define the colours, sizes and axes that all figures share. Lengths on paper are in points."""

from __future__ import annotations

import colorsys
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from reportgen.figures.lettering import FAMILIES
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

MM = 72 / 25.4
PORTRAIT_WIDTH = 160 * MM
TEXT_SIZE = 9.0
SMALL_SIZE = 8.0

ACCENT = "#1f4e79"
WARNING = "#9c3a2e"
INK = "#1b1f24"
MUTED = "#5c6670"
RULE = "#aab3bc"
GRID = "#e1e5e9"
PALE_FILL = "#e4edf5"
WHITE = "#ffffff"

# Each has a lightness of its own, and neighbours are far apart, so that they survive greyscale.
_GROUP_COLOURS = (ACCENT, "#dfa944", "#3f8f80", "#44243f", "#bcd6ea", "#a5483a", "#9c9c78")

MATPLOTLIB_SETTINGS: dict[str, Any] = {
    "font.family": list(FAMILIES),
    "font.serif": ["DejaVu Serif"],  # Ships with matplotlib, so it is the same everywhere.
    "font.size": TEXT_SIZE,
    "text.color": INK,
    "text.parse_math": False,
    "text.hinting": "no_hinting",
    "svg.fonttype": "none",
    "svg.hashsalt": "reportgen",
    "path.snap": False,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.facecolor": "none",
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": GRID,
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "legend.frameon": False,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelsize": SMALL_SIZE,
    "ytick.labelsize": SMALL_SIZE,
    "xtick.major.size": 3,
    "ytick.major.size": 3,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
}


def group_colour(index: int) -> str:
    if index < len(_GROUP_COLOURS):
        return _GROUP_COLOURS[index]
    # Steps of the golden ratio never come back to a hue.
    channels = colorsys.hls_to_rgb(index * 0.618034 % 1, (0.48, 0.28, 0.74)[index % 3], 0.32)
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)


def grey_level(colour: str) -> float:
    """Return a colour's lightness, from 0 for black to 1 for white."""
    red, green, blue = bytes.fromhex(colour[1:])
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def text_colour_on(colour: str) -> str:
    return INK if grey_level(colour) > 0.55 else WHITE


def tonnes(weight: float) -> str:
    return f"{spanish(weight)} t"


def round_step(at_least: float) -> float:
    """Round a number up to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= at_least)


def multiples(step: float, low: float, high: float) -> list[float]:
    return [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def tick_label(value: float, ticks: Sequence[float]) -> str:
    """Format a tick's value in Spanish, with as many decimals as the whole row of ticks needs."""
    tolerance = 1e-6 * ((max(ticks) - min(ticks)) or abs(value)) if ticks else 0
    exact = (n for n in range(12) if all(abs(round(t, n) - t) <= tolerance for t in ticks))
    return spanish(value, next(exact, 12))


def _use_spanish_ticks(axis: Axis) -> None:
    def label(value: float, _position: float) -> str:
        return tick_label(float(value), [float(tick) for tick in axis.get_majorticklocs()])

    axis.set_major_formatter(label)


def new_figure(width: float, height: float) -> Figure:
    from matplotlib.figure import Figure

    return Figure(figsize=(width / 72, height / 72), dpi=72)


def add_axes(figure: Figure, left: float, bottom: float, width: float, height: float) -> Axes:
    """Add axes with Spanish ticks, placed in points from the figure's lower left corner."""
    across, up = figure.get_size_inches() * 72
    axes = figure.add_axes((left / across, bottom / up, width / across, height / up))
    for axis in (axes.xaxis, axes.yaxis):
        axis.get_major_locator().set_params(nbins=7, steps=[1, 2, 5, 10])  # type: ignore[call-arg]
        _use_spanish_ticks(axis)
    return axes
