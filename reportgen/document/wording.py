"""Provides the template filters that format numbers, symbols, dates and lists in Spanish."""

import datetime
import re
from collections.abc import Iterable
from typing import Any

from markupsafe import Markup, escape

from reportgen.formula import split_symbol
from reportgen.text.digits import MINUS, decimals_for, spanish
from reportgen.text.grammar import after, is_plural, with_article
from reportgen.vessel.model.frames import Frames

UNKNOWN = "—"
WEB_ADDRESS = re.compile(
    r"""(?<![\w\[])https?://[^\s<>"|\[\]{}]{0,2000}[^\s<>"|\[\]{}.,;:!?)*'»]"""
)
_MONTHS = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
_PARAGRAPH = re.compile(r'<p( class="lead"|)>((?:[^<]|<(?!/p>))*+)</p>\s*')
_SHORT_PARAGRAPH = 200
_SINGULAR = {"años": "año", "días": "día", "millas": "milla"}


def num(value: float | None, decimals: int | None = 2, signed: bool = False) -> str:
    return UNKNOWN if value is None else spanish(value, decimals, signed=signed)


def with_unit(digits: str, unit: str) -> str:
    if not unit or digits == UNKNOWN:
        return digits
    if digits == "1":
        unit = _SINGULAR.get(unit, unit)
    return f"{digits}°" if unit == "°" else f"{digits}\u00a0{unit}"


def amount(value: float | None, unit: str, decimals: int | None = 2, signed: bool = False) -> str:
    return with_unit(num(value, decimals, signed), unit)


def visible(value: float, unit: str) -> str:
    """Format an amount with two decimals, or with more if it would otherwise print as zero."""
    decimals = decimals_for(value, 2, 1)
    return tonnes(value, decimals) if unit == "t" else amount(value, unit, decimals)


def figure(value: float, unit: str, significant: int = 6) -> str:
    """Format an amount to that many significant digits, with no trailing zeros."""
    return amount(float(f"{value:.{significant}g}"), unit, None)


def tonnes(value: float | None, decimals: int = 2) -> str:
    """Format a weight in tonnes. A whole number of 1000 or more is printed without decimals."""
    whole = value is not None and abs(value) >= 1000 and abs(value - round(value)) < 1e-6
    return amount(value, "t", 0 if whole else decimals)


def about_tonnes(value: float) -> str:
    """Format a weight roughly: to three significant digits, or to the tonne if it has more."""
    return amount(value, "t", decimals_for(value, 0, 3) if abs(value) >= 1 else 2)


def of(name: str) -> str:
    return after("de", name)


def to(name: str) -> str:
    return after("a", name)


def counted(number: float, one: str, many: str) -> str:
    return f"{spanish(number, 0)}\u00a0{one if number == 1 else many}"


def symbol(text: str) -> Markup:
    base, subscript = split_symbol(text)
    letter = escape(base) if base in "ΔΣ∇" else Markup("<var>{}</var>").format(base)
    return letter + Markup("<sub>{}</sub>").format(subscript) if subscript else letter


def capital(text: str) -> str:
    text = str(text)
    return text[:1].upper() + text[1:]


def long_date(date: datetime.date | str) -> str:
    if isinstance(date, str):
        return date
    return f"{date.day} de {_MONTHS.split()[date.month - 1]} de {date.year}"


def listed(members: Iterable[str]) -> Markup:
    """Join texts as a Spanish enumeration, in HTML: ["a", "b", "c"] gives `a, b y c`."""
    *first, last = [escape(member) for member in members] or [Markup()]
    if not first:
        return last
    sounds_like_i = last.lower().startswith(("i", "hi")) and not last.lower().startswith("hie")
    return Markup(", ").join(first) + (" e " if sounds_like_i else " y ") + last


def in_unit(text: str, unit: str) -> str:
    return text + f" ({unit})" if unit else text


def attributes(element: Any) -> Markup:
    """Return the HTML `class` and `colspan` attributes of a table row or cell."""
    html = f' class="{element.role}"' if element.role else ""
    if getattr(element, "span", 1) > 1:
        html += f' colspan="{element.span}"'
    return Markup(html)


def by_frame(frames: Frames, x: float) -> str:
    """Format a position as the nearest frame and the offset from it: `45`, or `45 + 0,20`."""
    frame, offset = frames.nearest(x)
    if num(abs(offset)) == num(0):
        return num(frame, 0)
    return f"{num(frame, 0)}\u00a0{'+' if offset > 0 else MINUS}\u00a0{num(abs(offset))}"


def web_link(address: str) -> Markup:
    """Return an HTML link to a URL, which may wrap anywhere and is never hyphenated."""
    return Markup(
        '<a class="web" href="{0}" style="hyphens:none;overflow-wrap:anywhere">{0}</a>'
    ).format(address)


def with_links(text: str) -> Markup:
    pieces = re.split(f"({WEB_ADDRESS.pattern})", text)
    return Markup().join(web_link(each) if n % 2 else each for n, each in enumerate(pieces))


def quoted(name: str) -> str:
    return f"«{name}»"


def stopped(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


def run_on(html: str) -> Markup:
    """Return the HTML with each short paragraph merged into the one that follows it."""

    def join(found: re.Match[str]) -> str:
        paragraphs: list[tuple[str, str]] = []
        for attributes, text in _PARAGRAPH.findall(found[0]):
            last = Markup(paragraphs[-1][1]).striptags() if paragraphs else ""
            if len(last) < _SHORT_PARAGRAPH and last.endswith((".", "?", "!")):
                text = f"{paragraphs.pop()[1]} {text}"
            paragraphs.append((attributes, text))
        return "".join(f"<p{attributes}>{text}</p>\n" for attributes, text in paragraphs)

    return Markup(re.sub(f"(?:{_PARAGRAPH.pattern}){{2,}}", join, html))


_FILTERS = (
    num,
    amount,
    visible,
    figure,
    tonnes,
    about_tonnes,
    of,
    to,
    with_article,
    is_plural,
    counted,
    symbol,
    capital,
    long_date,
    listed,
    quoted,
    stopped,
    with_links,
    in_unit,
    attributes,
    run_on,
)
FILTERS = {function.__name__: function for function in _FILTERS}
