"""Finds the changed equations and marks up the changed texts for the comparison report."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup, escape

from reportgen.compare.comparison import Comparison
from reportgen.compare.inputs import InputChange
from reportgen.compare.snapshot import StoredEquation
from reportgen.formula import Equation, FormulaError, Name, parse, replace_names
from reportgen.formula.numerals import NUMERAL
from reportgen.text.spelling import fold

_FIGURE = re.compile(rf"(±?)(-?(?:{NUMERAL.pattern}))(?:\ ([^\s*/+^-]\S*))?", re.VERBOSE)
_WORDS = re.compile(r"\s*(?:\d+(?:[.,]\d+)*|\w+|\S)")
_LONGEST_REDLINE = 4000


def figure_of(value: Any) -> tuple[str, float, str] | None:
    """Parse an input such as "±2 t" into ("±", 2.0, "t"), or return None if it is not a number."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return "", value, ""
    found = _FIGURE.fullmatch(value) if isinstance(value, str) else None
    return (found[1], float(found[2]), found[3] or "") if found else None


@dataclass(frozen=True)
class Rework:
    """A quantity calculated differently in two design versions, with its old and new equations."""

    change: InputChange
    old: tuple[Equation, ...]
    new: tuple[Equation, ...]
    whole: bool  # Whether the quantity itself changed, rather than one of its inputs.


def reworks(comparison: Comparison) -> list[Rework]:
    """Return each quantity whose equations differ between design versions, or exist in only one."""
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
        removed, added = tuple(_only_in_first(old, new)), tuple(_only_in_first(new, old))
        if removed or added:
            quantity = InputChange(steps, prefix, change.old, change.new)
            found.setdefault(prefix, Rework(quantity, removed, added, steps == change.steps))
    return list(found.values())


def _only_in_first(first: list[StoredEquation], second: list[StoredEquation]) -> Iterator[Equation]:
    shared = {(each.formula, each.symbols) for each in second}
    for each in sorted(first, key=lambda e: e.path.endswith((".xg", ".yg", ".kg"))):
        if (each.formula, each.symbols) not in shared and (equation := _equation(each)):
            yield equation


def _equation(stored: StoredEquation) -> Equation | None:
    symbols = {f"x{index}": Name(symbol) for index, symbol in enumerate(stored.symbols, 1)}
    try:
        formula = replace_names(parse(stored.formula), lambda name: symbols.get(name, Name(name)))
        substituted = parse(stored.substituted)
        return Equation(stored.symbol, formula, substituted, stored.result, stored.unit)
    except FormulaError:  # The substitution is longer than a formula may be.
        return None


def redline(old: str, new: str) -> Markup:
    """Return the new text as HTML, with removed words struck out and added words underlined."""
    before, after = _WORDS.findall(old), _WORDS.findall(new)
    blocks = [("replace", 0, len(before), 0, len(after))]
    if len(before) + len(after) <= _LONGEST_REDLINE:
        matcher = difflib.SequenceMatcher(None, before, after, autojunk=False)
        kept = ["".join(after[b : b + n]).strip() for _, b, n in matcher.get_matching_blocks()]
        if 2 * sum(map(len, kept)) >= min(len(old), len(new)):  # Else it reads better whole.
            blocks = list(matcher.get_opcodes())
    pieces = []
    for kind, start, end, new_start, new_end in blocks:
        removed, added = "".join(before[start:end]), "".join(after[new_start:new_end])
        if kind == "equal":
            pieces.append(escape(added))
            continue
        if removed:
            pieces.append(Markup("<del>{}</del>").format(removed))
        if removed and added and not added.startswith(" "):
            pieces.append(Markup(" "))
        if added:
            pieces.append(Markup("<ins>{}</ins>").format(added))
    return Markup().join(pieces)


def item_name(comparison: Comparison, item_id: str) -> str:
    item = comparison.new.items.get(fold(item_id)) or comparison.old.items.get(fold(item_id))
    return item.name if item else item_id
