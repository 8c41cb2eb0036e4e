"""What a comparison shows of changed formulas and texts."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup, escape

from reportgen.compare.comparison import Comparison
from reportgen.compare.inputs import InputChange
from reportgen.compare.snapshot import Snapshot, StoredEquation
from reportgen.formula import Equation, FormulaError, Name, parse, replace_names
from reportgen.formula.numerals import NUMERAL
from reportgen.text.spelling import fold

_FIGURE = re.compile(rf"(±?)(-?(?:{NUMERAL.pattern}))(?:\ ([^\s*/+^-]\S*))?", re.VERBOSE)
_WORDS = re.compile(r"\s*(?:\d+(?:[.,]\d+)*|\w+|\S)")
_LONGEST_REDLINE = 4000


def figure_of(value: Any) -> tuple[str, float, str] | None:
    """A canonical input as (±, number, unit), if it is a plain figure."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return "", value, ""
    found = _FIGURE.fullmatch(value) if isinstance(value, str) else None
    return (found[1], float(found[2]), found[3] or "") if found else None


@dataclass(frozen=True)
class Rework:
    """A quantity whose method or formula changed, with the equations that only one side has."""

    change: InputChange
    old: tuple[Equation, ...]
    new: tuple[Equation, ...]
    whole: bool  # The change is of the quantity itself, not of something inside it.


def reworks(comparison: Comparison) -> list[Rework]:
    """One for each added or removed item too."""
    changes = [c for c in comparison.inputs if not (figure_of(c.old) and figure_of(c.new))]
    changes += [
        InputChange(("items", c.item.id), "", c.old, c.new)
        for c in comparison.items
        if c.status != "changed"
    ]
    found: dict[str, Rework] = {}
    for change in changes:
        is_item = change.steps[0] == "items"
        steps = change.steps[: 3 if is_item and change.steps[2:3] != ("parts",) else 2]
        prefix = ".".join(map(str, steps[1:] if is_item else steps)).casefold() + "."
        old, new = (
            [e for e in side.equations if f"{e.path}.".casefold().startswith(prefix)]
            for side in (comparison.old, comparison.new)
        )
        quantity = InputChange(steps, prefix, change.old, change.new)
        rework = Rework(
            quantity, tuple(_only(old, new)), tuple(_only(new, old)), steps == change.steps
        )
        if rework.old or rework.new:
            found.setdefault(prefix, rework)
    return list(found.values())


def _only(these: list[StoredEquation], those: list[StoredEquation]) -> Iterator[Equation]:
    shared = {(each.formula, each.symbols) for each in those}
    for each in sorted(these, key=lambda e: e.path.endswith((".xg", ".yg", ".kg"))):
        if (each.formula, each.symbols) not in shared and (equation := _equation(each)):
            yield equation


def _equation(stored: StoredEquation) -> Equation | None:
    symbols = {f"x{index}": Name(symbol) for index, symbol in enumerate(stored.symbols, 1)}
    try:
        formula = replace_names(parse(stored.formula), lambda name: symbols.get(name, Name(name)))
        return Equation(
            stored.symbol, formula, parse(stored.substituted), stored.result, stored.unit
        )
    except FormulaError:  # Its substitution is longer than a formula may be.
        return None


def redline(old: str, new: str) -> Markup:
    """The new text, with the words taken out struck and those put in underlined."""
    before, after = _WORDS.findall(old), _WORDS.findall(new)
    blocks = [("replace", 0, len(before), 0, len(after))]
    if len(before) + len(after) <= _LONGEST_REDLINE:
        matcher = difflib.SequenceMatcher(None, before, after, autojunk=False)
        kept = sum(
            len("".join(after[b : b + n]).strip()) for _, b, n in matcher.get_matching_blocks()
        )
        # A text that is mostly new reads better whole.
        blocks = list(matcher.get_opcodes()) if 2 * kept >= min(len(old), len(new)) else blocks
    pieces = []
    for kind, start, end, new_start, new_end in blocks:
        gone, come = "".join(before[start:end]), "".join(after[new_start:new_end])
        if kind == "equal":
            pieces.append(escape(come))
            continue
        marked = (("del", gone), ("ins", come))
        pieces.append(
            Markup("" if come.startswith(" ") else " ").join(
                Markup("<{0}>{1}</{0}>").format(*each) for each in marked if each[1]
            )
        )
    return Markup().join(pieces)


def item_name(comparison: Comparison, item_id: str) -> str:
    sides: tuple[Snapshot, ...] = (comparison.new, comparison.old)
    named = (side.items[fold(item_id)].name for side in sides if fold(item_id) in side.items)
    return next(named, item_id)
