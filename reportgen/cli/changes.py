"""A comparison, for the terminal."""

import re
from collections.abc import Collection
from typing import Any

import typer

from reportgen.cli.summary import TOTAL_NAMES
from reportgen.cli.terminal import table
from reportgen.compare.comparison import Comparison, ItemChange
from reportgen.compare.inputs import InputChange
from reportgen.compare.shares import Delta
from reportgen.messages import say
from reportgen.messages.language import figures, is_spanish, localized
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
    own = _own_ids(comparison)
    sections = {
        say.comparison.inputs(): "\n".join(
            f"  {_path(c.path, own)}: {_arrow(c, own)}" for c in comparison.inputs
        ),
        say.comparison.items(): _items(comparison),
        say.comparison.totals(): _totals(comparison),
        say.comparison.causes(): _causes(comparison),
        say.comparison.checks(): "\n".join(
            f"  {c.code}{f' ({c.item})' if c.item else ''}: "
            + localized(
                say.comparison.now_fails(message=c.message)
                if c.raised
                else say.comparison.now_accepted()
                if c.accepted
                else say.comparison.now_passes()
            )
            for c in comparison.checks
        ),
        say.comparison.texts(): "\n".join(
            f"  {_path('.'.join(change.path), own)}" for change in comparison.texts
        ),
    }
    old, new = (localized(STATUS_NAMES[side.status]) for side in (comparison.old, comparison.new))
    sections[say.comparison.verdict()] = f"  {new}" if old == new else f"  {old} → {new}"
    if not comparison.changed:
        sections = {}
    if len(comparison.iterations) > 2:
        sections[say.comparison.iterations()] = _iterations(comparison)
    lines = [
        f"{typer.style(localized(title), bold=True)}\n{body}"
        for title, body in sections.items()
        if body
    ]
    return "\n".join(
        lines if comparison.changed else [localized(say.comparison.no_change()), *lines]
    )


def _plain(value: float | None, decimals: int = 2) -> str:
    return "" if value is None else fixed(value, decimals)


def _own_ids(comparison: Comparison) -> set[str]:
    return {each.id for side in (comparison.old, comparison.new) for each in side.items.values()}


def _path(text: str, own: Collection[str]) -> str:
    """Its keys in the user's language. The ids of the items, and the warnings' codes, stay."""

    def word(found: re.Match[str]) -> str:
        return found[0] if found[0] in own else any_key_in_spanish(found[0], VOCABULARY)

    return re.sub(r"\w+(?:-[a-z]+)*", word, text) if is_spanish() else text


def _signed(value: float | None, decimals: int = 2) -> str:
    digits = _plain(value, decimals)
    return f"+{digits}" if digits and float(digits) > 0 else digits


def _delta(change: Delta) -> list[str]:
    return [_signed(change.weight), _signed(change.xg, 3), _signed(change.kg, 3)]


def _shown(value: Any, own: Collection[str]) -> str:
    if isinstance(value, dict):
        return (
            "{"
            + ", ".join(f"{_path(key, own)}: {_shown(each, own)}" for key, each in value.items())
            + "}"
        )
    if isinstance(value, list):
        return f"[{', '.join(_shown(each, own) for each in value)}]"
    return (
        localized(say.comparison.none())
        if value is None
        else figures(all_digits(value) if isinstance(value, float) else _path(str(value), own))
    )


def _arrow(change: InputChange, own: Collection[str], length: int = 70) -> str:
    return (
        f"{shortened(_shown(change.old, own), length)} → "
        f"{shortened(_shown(change.new, own), length)}"
    )


def _status(change: ItemChange) -> str:
    if change.moved and change.old and change.new:
        return say.comparison.moved(old=change.old.group, new=change.new.group)
    return _STATUS[change.status]


def _items(comparison: Comparison) -> str:
    rows = [
        [
            c.item.id,
            _status(c),
            *(_plain(side.weight if side else None) for side in (c.old, c.new)),
            *_delta(c.delta),
        ]
        for c in comparison.items
    ]
    return table(["", "", *_HEADINGS], rows, texts=2) if rows else ""


def _totals(comparison: Comparison) -> str:
    old, new = comparison.old, comparison.new
    rows = [
        [
            title,
            _plain(old.totals[name].weight),
            _plain(new.totals[name].weight),
            *_delta(comparison.totals[name]),
        ]
        for name, title in TOTAL_NAMES.items()
        if name in old.totals and name in new.totals and (old.weight(name) or new.weight(name))
    ]
    rows.insert(
        1,
        [
            say.comparison.margin(),
            _plain(old.margin),
            _plain(new.margin),
            *_delta(comparison.margin),
        ],
    )
    if comparison.reserve is not None:
        rows.append(
            [
                say.comparison.reserve(),
                _plain(old.reserve),
                _plain(new.reserve),
                _signed(comparison.reserve),
                "",
                "",
            ]
        )
    return table(["", *_HEADINGS], rows)


def _causes(comparison: Comparison) -> str:
    if comparison.causes is None:
        return ""
    rows, own = [], _own_ids(comparison)
    for cause in comparison.causes.causes:
        change = cause.change
        name = ".".join(change.path.split(".")[2 if change.steps[0] == "items" else 1 :])
        whole = "added" if change.old is None else "removed" if change.new is None else "changed"
        simple = not any(isinstance(side, dict | list | None) for side in (change.old, change.new))
        what = (
            f"{_path(name, own)} {_arrow(change, own, 24) if simple else localized(_STATUS[whole])}"
        )
        shares = (
            [say.comparison.not_alone(), "", ""] if cause.share is None else _delta(cause.share)
        )
        rows.append([what, *shares, _signed(cause.deadweight)])
    together = _delta(comparison.causes.interaction)
    rows.append(
        [say.comparison.interaction(), *together, _signed(comparison.causes.deadweight_interaction)]
    )
    return table(["", say.summary.lightship(), "XG", "KG", say.summary.deadweight()], rows)


def _iterations(comparison: Comparison) -> str:
    rows = [
        [
            each.label,
            _plain(each.weight("lightship")),
            _plain(each.totals["lightship"].kg, 3),
            _plain(each.reserve),
        ]
        for each in comparison.iterations
    ]
    return table(
        ["", say.comparison.lightship_heading(), "KG, m", say.comparison.reserve_heading()], rows
    )
