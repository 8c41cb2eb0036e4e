"""Define `Drawing`, a figure that is drawn on demand as inline SVG or as PNG."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial, wraps
from typing import TYPE_CHECKING, Any, ParamSpec
from xml.etree import ElementTree

from reportgen.figures.lettering import register_fonts, text_width
from reportgen.figures.style import MATPLOTLIB_SETTINGS, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

P = ParamSpec("P")
_LINK = re.compile(r"#([^)]+)")
_LINK_ATTRIBUTES = ("href", "clip-path", "fill")
_LONG_DECIMALS = re.compile(r"\d+\.\d{3,}")


@dataclass(frozen=True)
class Drawing:
    make: Callable[[], Figure]

    def svg(self, prefix: str) -> str:
        """Draw the figure and return it as an `<svg>` element whose ids all start with `prefix`."""
        buffer = io.BytesIO()
        with house_style():
            self.make().savefig(buffer, format="svg", metadata={"Date": None})
        return _inline_svg(ElementTree.fromstring(buffer.getvalue()), prefix)

    def png(self, dpi: int = 200) -> bytes:
        buffer = io.BytesIO()
        with house_style():
            self.make().savefig(buffer, format="png", dpi=dpi, metadata={"Software": None})
        return buffer.getvalue()


def deferred(draw: Callable[P, Figure]) -> Callable[P, Drawing]:
    """Decorate a function that draws a figure, so that it returns a `Drawing` to draw later."""

    @wraps(draw)
    def defer(*args: P.args, **kwargs: P.kwargs) -> Drawing:
        # A Drawing gets pickled, and the name that pickle looks up now belongs to `defer`.
        return Drawing(partial(_call_undecorated, defer, *args, **kwargs))

    return defer


def _call_undecorated(function: Any, /, *args: Any, **kwargs: Any) -> Any:
    return function.__wrapped__(*args, **kwargs)


def warm_up() -> None:
    """Load matplotlib and the fonts now, so that the first real figure is quick to draw."""
    Drawing(partial(new_figure, 1, 1)).svg("")
    text_width("", 1)


@contextmanager
def house_style() -> Iterator[None]:
    """Apply our matplotlib settings within a `with` block, ignoring the user's matplotlibrc."""
    import matplotlib

    register_fonts()
    defaults = matplotlib.rcParamsDefault
    # rc_context does not restore the backend.
    settings: dict[Any, Any] = {key: defaults[key] for key in defaults if key != "backend"}
    settings.update(MATPLOTLIB_SETTINGS)
    with warnings.catch_warnings(), matplotlib.rc_context(settings):
        # Text stays text, so the viewer finds a font for what ours lack.
        warnings.filterwarnings("ignore", r"Glyph \d+ .*missing from|Matplotlib currently does not")
        yield


def _inline_svg(root: ElementTree.Element, prefix: str) -> str:
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
        _style_to_attributes(element)
        element.tail = None
        if element.tag not in ("text", "tspan"):
            element.text = None
        if path := element.get("d"):
            path = _LONG_DECIMALS.sub(lambda number: f"{float(number[0]):.2f}", path)
            element.set("d", " ".join(path.split()))
    _rename_ids(root, re.sub(r"[^\w-]", lambda found: f"_{ord(found[0]):x}_", prefix))
    _prune(root)
    root.set("xmlns", "http://www.w3.org/2000/svg")
    # Matplotlib sets this with a `*` rule, which would reach the whole page.
    root.set("stroke-linejoin", "round")
    return ElementTree.tostring(root, encoding="unicode")


def _style_to_attributes(element: ElementTree.Element) -> None:
    """Replace an SVG element's `style` attribute by one attribute for each property."""
    # WeasyPrint reads a `style` attribute as page CSS too, and warns of every SVG property.
    for declaration in element.attrib.pop("style", "").split(";"):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        if name == "font-family":
            # It also splits this list at the commas alone, and would miss the fallback font.
            value = ",".join(family.strip(" '") for family in value.split(","))
        if value and name != "white-space":
            element.set(name, value)
    if element.get("transform", "").startswith(("rotate(-0 ", "rotate(0 ")):
        del element.attrib["transform"]


def _rename_ids(root: ElementTree.Element, prefix: str) -> None:
    """Rename the SVG ids that are linked to as `prefix-0`, `prefix-1`…, and remove the others."""
    known = {element.get("id") for element in root.iter()}
    names: dict[str, str] = {}

    def rename(link: re.Match[str]) -> str:
        if link[1] not in known:
            return link[0]
        return "#" + names.setdefault(link[1], f"{prefix}-{len(names)}")

    for element in root.iter():
        for key in _LINK_ATTRIBUTES:
            if value := element.get(key):
                element.set(key, _LINK.sub(rename, value))
    for element in root.iter():
        if (old := element.attrib.pop("id", None)) in names:
            element.set("id", names[old])


def _prune(parent: ElementTree.Element) -> None:
    """Remove metadata, style sheets and needless groups, as every node slows WeasyPrint."""
    kept: list[ElementTree.Element] = []
    for child in parent:
        _prune(child)
        if child.tag == "g" and not child.attrib:
            kept.extend(child)
        elif child.tag not in ("metadata", "style") and (child.tag != "defs" or len(child)):
            kept.append(child)
    parent[:] = kept
