"""Formats a comparison of design iterations as text for the terminal."""

import re
from collections.abc import Collection
from typing import Any

import typer

from reportgen.cli.summary import TOTAL_NAMES
from reportgen.cli.terminal import table
from reportgen.compare.comparison import CheckChange, Comparison, ItemChange
from reportgen.compare.inputs import InputChange
from reportgen.compare.shares import Delta
from reportgen.document.finding_text import recorded_finding_text
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized, with_decimal_mark
from reportgen.pipeline import VOCABULARY
from reportgen.review.verdict import STATUS_NAMES
from reportgen.text.digits import all_digits, fixed
from reportgen.text.spelling import shortened
from reportgen.vessel.fields.spanish import any_key_in_spanish

_STATUS = {
    "added": say.comparison.added(),
    "removed": say.comparison.removed(),
    "changed": say.comparison.changed(),
}
_HEADINGS = (say.comparison.old(), say.comparison.new(), say.comparison.weight(), "XG", "KG")


def changes_text(comparison: Comparison) -> str:
    ids = {item.id for side in (comparison.old, comparison.new) for item in side.items.values()}
    old, new = (localized(STATUS_NAMES[side.status]) for side in (comparison.old, comparison.new))
    inputs = [f"  {_localize(c.path, ids)}: {_old_to_new(c, ids)}" for c in comparison.inputs]
    texts = [f"  {_localize('.'.join(c.path), ids)}" for c in comparison.texts]
    sections = {
        say.comparison.inputs(): "\n".join(inputs),
        say.comparison.items(): _items(comparison),
        say.comparison.totals(): _totals(comparison),
        say.comparison.causes(): _causes(comparison, ids),
        say.comparison.checks(): "\n".join(map(_check_line, comparison.checks)),
        say.comparison.texts(): "\n".join(texts),
        say.comparison.verdict(): f"  {new}" if old == new else f"  {old} → {new}",
    }
    lines = []
    if not comparison.changed:
        sections.clear()
        lines.append(localized(say.comparison.no_change()))
    if len(comparison.iterations) > 2:
        sections[say.comparison.iterations()] = _iterations(comparison)
    for title, body in sections.items():
        if body:
            lines += [typer.style(localized(title), bold=True), body]
    return "\n".join(lines)


def _check_line(check: CheckChange) -> str:
    if check.raised:
        outcome = say.comparison.now_fails(message=recorded_finding_text(check))
    elif check.accepted:
        outcome = say.comparison.now_accepted()
    else:
        outcome = say.comparison.now_passes()
    item = f" ({check.item})" if check.item else ""
    return f"  {check.code}{item}: {localized(outcome)}"


def _number(value: float | None, decimals: int = 2) -> str:
    return "" if value is None else fixed(value, decimals)


def _localize(text: str, ids: Collection[str]) -> str:
    """Translate the input-file keys in a text to the user's language, except those in `ids`."""

    def word(found: re.Match[str]) -> str:
        return found[0] if found[0] in ids else any_key_in_spanish(found[0], VOCABULARY)

    return re.sub(r"\w+(?:-[a-z]+)*", word, text) if is_spanish() else text


def _signed(value: float | None, decimals: int = 2) -> str:
    digits = _number(value, decimals)
    return f"+{digits}" if digits and float(digits) > 0 else digits


def _delta_cells(change: Delta) -> list[str]:
    return [_signed(change.weight), _signed(change.xg, 3), _signed(change.kg, 3)]


def _value_text(value: Any, ids: Collection[str]) -> str:
    if value is None:
        return localized(say.comparison.none())
    if isinstance(value, dict):
        pairs = (f"{_localize(key, ids)}: {_value_text(each, ids)}" for key, each in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_value_text(each, ids) for each in value) + "]"
    return with_decimal_mark(
        all_digits(value) if isinstance(value, float) else _localize(str(value), ids)
    )


def _old_to_new(change: InputChange, ids: Collection[str], length: int = 70) -> str:
    old, new = (shortened(_value_text(value, ids), length) for value in (change.old, change.new))
    return f"{old} → {new}"


def _status(change: ItemChange) -> str:
    if change.moved and change.old and change.new:
        return say.comparison.moved(old=change.old.group, new=change.new.group)
    return _STATUS[change.status]


def _items(comparison: Comparison) -> str:
    rows = []
    for change in comparison.items:
        weights = [_number(item.weight) if item else "" for item in (change.old, change.new)]
        rows.append([change.item.id, _status(change), *weights, *_delta_cells(change.delta)])
    return table(["", "", *_HEADINGS], rows, texts=2) if rows else ""


def _totals(comparison: Comparison) -> str:
    def row(title: str, before: float | None, after: float | None, change: Delta) -> list[str]:
        return [title, _number(before), _number(after), *_delta_cells(change)]

    old, new = comparison.old, comparison.new
    rows = [
        row(title, old.totals[name].weight, new.totals[name].weight, comparison.totals[name])
        for name, title in TOTAL_NAMES.items()
        if name in old.totals and name in new.totals and (old.weight(name) or new.weight(name))
    ]
    rows.insert(1, row(say.comparison.margin(), old.margin, new.margin, comparison.margin))
    if comparison.reserve is not None:
        change = Delta(comparison.reserve, None, None)
        rows.append(row(say.comparison.reserve(), old.reserve, new.reserve, change))
    return table(["", *_HEADINGS], rows)


def _causes(comparison: Comparison, ids: Collection[str]) -> str:
    found = comparison.causes
    if found is None:
        return ""
    rows, not_alone = [], [say.comparison.not_alone(), "", ""]
    for cause in found.causes:
        shares = not_alone if cause.share is None else _delta_cells(cause.share)
        rows.append([_cause_name(cause.change, ids), *shares, _signed(cause.deadweight)])
    interaction = [*_delta_cells(found.interaction), _signed(found.deadweight_interaction)]
    rows.append([say.comparison.interaction(), *interaction])
    return table(["", say.summary.lightship(), "XG", "KG", say.summary.deadweight()], rows)


def _cause_name(change: InputChange, ids: Collection[str]) -> str:
    skipped = 2 if change.steps[0] == "items" else 1  # The part and group, or the section.
    name = _localize(".".join(change.path.split(".")[skipped:]), ids)
    if change.old is None:
        status = "added"
    elif change.new is None:
        status = "removed"
    elif isinstance(change.old, dict | list) or isinstance(change.new, dict | list):
        status = "changed"
    else:
        return f"{name} {_old_to_new(change, ids, 24)}"
    return f"{name} {localized(_STATUS[status])}"


def _iterations(comparison: Comparison) -> str:
    rows = []
    for side in comparison.iterations:
        light = side.totals["lightship"]
        rows.append(
            [side.label, _number(light.weight), _number(light.kg, 3), _number(side.reserve)]
        )
    headings = ["", say.comparison.lightship_heading(), "KG, m", say.comparison.reserve_heading()]
    return table(headings, rows)
