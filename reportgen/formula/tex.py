"""Parse the TeX maths in the user's prose into a tree that describes its layout."""

from __future__ import annotations

import html
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

from reportgen.formula.tree import FormulaError
from reportgen.messages import say

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

Kind = Literal[
    "row",
    "letters",
    "text",
    "name",
    "sign",
    "relation",
    "large",
    "fraction",
    "root",
    "scripts",
    "limits",
    "fence",
    "accent",
    "table",
]
_LONGEST, _DEEPEST = 3000, 30
_RELATIONS = "=<>≤≥≈≠≡∼≃≅∝→←⇒⇔∈≪≫"
_SIGNS = "+−±∓·×⋅∗÷"
_KINDS: dict[Kind, str] = {"relation": _RELATIONS, "sign": _SIGNS, "large": "∑∏∫"}
_CLOSING_BRACKETS = {"(": ")", "[": "]"}
_SPANISH_NAMES = {"sin": "sen", "tan": "tg", "max": "máx", "min": "mín", "lim": "lím"}
_ALIGNED = re.compile(
    r"\\(?:begin|end)\{(?:aligned|align\*?|equation\*?|split|gather\*?)\}|\\nonumber"
)


@dataclass(frozen=True)
class Tex:
    """Represents one node of a parsed TeX formula, such as a fraction, a root or some text.

    The `parts` of scripts and limits are base, lower and upper; of a root, radicand and index; of
    a table, its rows. The `text` of a fence is its two brackets, with a space for none.
    """

    kind: Kind
    text: str = ""
    parts: tuple[Tex, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.text or self.parts)

    @property
    def plain(self) -> str:
        """Return the formula as one line of plain text, for screen readers."""
        inner = [part.plain for part in self.parts]
        grouped = [f"({each})" if len(each) > 1 else each for each in inner]
        match self.kind:
            case "fraction":
                return "/".join(grouped)
            case "root":
                return f"{inner[1]}√{grouped[0]}"
            case "scripts" | "limits":
                scripts = zip("_^", grouped[1:], strict=True)
                return inner[0] + "".join(sign + script for sign, script in scripts if script)
            case "fence":
                return f"{self.text[0]}{inner[0]}{self.text[1]}".strip()
            case "relation":
                return f" {self.text} "
        return ("; " if self.kind == "table" else "").join(inner) or self.text


_EMPTY = Tex("row")


@lru_cache(maxsize=1024)
def parse_tex(source: str) -> tuple[Tex, ...]:
    """Parse TeX maths into one tree for each line, or raise `FormulaError`."""
    from latex2mathml.converter import convert_to_element

    opened, closed = (source.count(brace) - source.count("\\" + brace) for brace in "{}")
    if len(source) > _LONGEST or opened != closed:
        raise FormulaError(say.formula.bad_tex())
    source = _ALIGNED.sub("", source)
    lines = [source] if r"\begin" in source else re.split(r"\\\\", re.sub(r"(?<!\\)&", "", source))
    # A bare % would make a comment of the rest.
    lines = [re.sub(r"(?<!\\)%", r"\\%", line) for line in lines if line.strip()]
    try:
        return tuple(_row(list(convert_to_element(line, display="block")[0]), 0) for line in lines)
    except FormulaError:
        raise
    except Exception:  # The converter fails in many ways.
        raise FormulaError(say.formula.bad_tex()) from None


def _row(elements: list[Element], depth: int) -> Tex:
    """Convert MathML elements to one `Tex` row, nesting each bracketed run in its own node."""
    open_rows: list[list[Tex]] = [[]]
    for part in (_convert(each, depth + 1) for each in elements):
        base = part.parts[0] if part.kind == "scripts" else part
        awaited = _CLOSING_BRACKETS[open_rows[-1][0].text] if len(open_rows) > 1 else None
        if part.kind == "text" and part.text in _CLOSING_BRACKETS:
            open_rows.append([part])
        elif base.kind == "text" and base.text == awaited:
            first, *inside = open_rows.pop()
            fence = Tex("fence", first.text + base.text, (_spaced(inside),))
            if part.kind == "scripts":  # The closing bracket's scripts go on the whole fence.
                fence = replace(part, parts=(fence, *part.parts[1:]))
            open_rows[-1].append(fence)
        else:
            open_rows[-1].append(part)
    return _spaced([part for each in open_rows for part in each])


def _spaced(parts: list[Tex]) -> Tex:
    """Join `Tex` nodes into one row node, with spaces after separators and function names."""
    done: list[Tex] = []
    for part, following in zip(parts, [*parts[1:], _EMPTY], strict=False):
        last = done[-1] if done else _EMPTY
        between_digits = last.text[-1:].isdigit() and following.plain[:1].isdigit()
        if part.kind == "sign" and (not last or last.kind in ("sign", "relation")):
            part = Tex("text", part.text)  # A unary sign gets no spaces.
        elif part.text == ";" or (part.text == "," and not between_digits):
            part = Tex("text", f"{part.text} ")
        elif part.kind == "name" and following and following.kind != "fence":
            part = Tex("name", f"{part.text}\u2009")
        if last and last.kind == part.kind and part.kind in ("text", "letters"):
            part = Tex(part.kind, done.pop().text + part.text)
        done.append(part)
    return Tex("row", "", tuple(done))


def _convert(element: Element, depth: int) -> Tex:
    if depth > _DEEPEST:
        raise FormulaError(say.formula.too_deep(limit=_DEEPEST))
    tag, children = element.tag, list(element)
    if tag in ("mi", "mn", "mo", "mtext"):
        return _token(element)
    if tag == "mspace":
        ems = float(element.get("width", "0").removesuffix("em"))
        if ems > 0.2:
            return Tex("text", "\u00a0" * round(4 * ems))
        return Tex("text", "\u2009" if ems > 0 else "")
    if tag == "mrow" and children and (children[0].get("fence") or children[-1].get("fence")):
        inside = [child for child in children if not child.get("fence")]
        return Tex("fence", _bracket(children[0]) + _bracket(children[-1]), (_row(inside, depth),))
    if tag in ("mrow", "mstyle", "mtd", "mpadded", "menclose"):
        row = _row(children, depth)
        return row.parts[0] if len(row.parts) == 1 else row
    return _composite(tag, tuple(_convert(each, depth + 1) for each in children))


def _bracket(element: Element) -> str:
    if not element.get("fence"):
        return " "
    return _token(element).text[:1] or " "


def _composite(tag: str, parts: tuple[Tex, ...]) -> Tex:
    match tag:
        case "mfrac":
            return Tex("fraction", "", (parts[0], parts[1]))
        case "msqrt" | "mroot":
            return Tex("root", "", (parts[0], parts[1] if tag == "mroot" else _EMPTY))
        case "mtable" | "mtr":
            return Tex("table" if tag == "mtable" else "row", "", parts)
        case "mover" if parts[0].kind != "large":
            return Tex("accent", parts[1].text, parts[:1])
        case "msup" if parts[1].text in ("∘", "′", "″"):
            return Tex("row", "", (parts[0], Tex("text", parts[1].text.replace("∘", "°"))))
        case "msub" | "munder" | "msup" | "mover" | "msubsup" | "munderover":
            lower = parts[1] if tag not in ("msup", "mover") else _EMPTY
            upper = parts[-1] if tag not in ("msub", "munder") else _EMPTY
            stacked = parts[0].text in ("∑", "∏") or tag in ("munder", "munderover")
            return Tex("limits" if stacked else "scripts", "", (parts[0], lower, upper))
    raise FormulaError(say.formula.bad_tex())


def _token(element: Element) -> Tex:
    text = html.unescape(element.text or "")
    text = "".join(unicodedata.normalize("NFKC", c) if ord(c) > 0xFFFF else c for c in text)
    text = {"-": "−", "*": "·"}.get(text, text)
    if text.startswith("\\") and len(text) > 1:
        raise FormulaError(say.formula.unknown_command(text=text))
    if element.tag == "mtext" or not text:
        return Tex("text", text)
    if len(text) > 1 and text.isalpha():
        return Tex("name", _SPANISH_NAMES.get(text, text))
    for kind, characters in _KINDS.items():
        if text in characters:
            return Tex(kind, text)
    slanted = text.isalpha() and element.get("mathvariant") != "normal" and not "Α" <= text <= "Ω"
    return Tex("letters" if slanted else "text", text)
