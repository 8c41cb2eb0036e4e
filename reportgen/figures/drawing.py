"""A figure that is drawn on demand, as inline SVG or as PNG."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from reportgen.figures.lettering import register_fonts, text_width
from reportgen.figures.style import RC, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LINK = re.compile(r"#([^)]+)")
_LINKING = ("href", "clip-path", "fill")
_LONG_DECIMALS = re.compile(r"\d+\.\d{3,}")


@dataclass(frozen=True)
class Drawing:
    make: Callable[[], Figure]

    def svg(self, prefix: str) -> str:
        """An `<svg>` element whose ids all start with `prefix`."""
        buffer = io.BytesIO()
        with house_style():
            self.make().savefig(buffer, format="svg", metadata={"Date": None})
        return _inline(ElementTree.fromstring(buffer.getvalue()), prefix)

    def png(self, dpi: int = 200) -> bytes:
        buffer = io.BytesIO()
        with house_style():
            self.make().savefig(buffer, format="png", dpi=dpi, metadata={"Software": None})
        return buffer.getvalue()


def warm_up() -> None:
    """Load what the first figure would."""
    Drawing(partial(new_figure, 1, 1)).svg("")
    text_width("", 1)


@contextmanager
def house_style() -> Iterator[None]:
    """Our settings over matplotlib's own defaults, whatever the user's matplotlibrc says."""
    import matplotlib

    register_fonts()
    defaults = matplotlib.rcParamsDefault
    # rc_context does not restore the backend.
    settings: dict[Any, Any] = {key: defaults[key] for key in defaults if key != "backend"}
    settings.update(RC)
    with warnings.catch_warnings(), matplotlib.rc_context(settings):
        # Text stays text, so the viewer finds a font for what ours lack.
        warnings.filterwarnings("ignore", r"Glyph \d+ .*missing from|Matplotlib currently does not")
        yield


def _inline(root: ElementTree.Element, prefix: str) -> str:
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
        _unfold_style(element)
        element.tail = None
        if element.tag not in ("text", "tspan"):
            element.text = None
        if path := element.get("d"):
            path = _LONG_DECIMALS.sub(lambda number: f"{float(number[0]):.2f}", path)
            element.set("d", " ".join(path.split()))
    _rename_ids(root, re.sub(r"[^\w-]", lambda odd: f"_{ord(odd[0]):x}_", prefix))
    _prune(root)
    root.set("xmlns", "http://www.w3.org/2000/svg")
    # Matplotlib sets this with a `*` rule, which would reach the whole page.
    root.set("stroke-linejoin", "round")
    return ElementTree.tostring(root, encoding="unicode")


def _unfold_style(element: ElementTree.Element) -> None:
    """WeasyPrint reads a `style` attribute as page CSS too, and warns of every SVG property."""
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
    """Number the ids that something links to, and drop the rest."""
    known = {element.get("id") for element in root.iter()}
    names: dict[str, str] = {}

    def rename(link: re.Match[str]) -> str:
        if link[1] not in known:
            return link[0]
        return "#" + names.setdefault(link[1], f"{prefix}-{len(names)}")

    for element in root.iter():
        for key in _LINKING:
            if value := element.get(key):
                element.set(key, _LINK.sub(rename, value))
    for element in root.iter():
        if (old := element.attrib.pop("id", None)) in names:
            element.set("id", names[old])


def _prune(parent: ElementTree.Element) -> None:
    """Drop metadata, style sheets and idle groups: WeasyPrint pays for every node."""
    kept: list[ElementTree.Element] = []
    for child in parent:
        _prune(child)
        if child.tag == "g" and not child.attrib:
            kept.extend(child)
        elif child.tag not in ("metadata", "style") and (child.tag != "defs" or len(child)):
            kept.append(child)
    parent[:] = kept
