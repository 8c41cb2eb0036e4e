"""The chapters of a comparison of iterations."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from reportgen.compare.comparison import Comparison
from reportgen.compare.inputs import InputChange
from reportgen.compare.shares import Delta
from reportgen.compare.snapshot import Snapshot
from reportgen.document.views.changed_inputs import stated, subject
from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Phrase,
    Table,
    figure,
    phrase,
    row,
    sentences,
)
from reportgen.document.views.remarks import fact
from reportgen.document.views.reworks import figure_of, item_name, redline
from reportgen.document.wording import num
from reportgen.estimate.model import ItemResult
from reportgen.estimate.ratios import difference, percent
from reportgen.pipeline import VOCABULARY
from reportgen.vessel.fields.values import ORIGINS

_TOTALS = ("lightship_net", "lightship", "deadweight", "displacement", "deadweight_available")
_LIMITS = ("overweight", "deadweight-short")
_UNKNOWN = Delta(None, None, None)


def _words(name: str, *arguments: Any) -> Phrase:
    return phrase(f"comparison/words.{name}", *arguments)


def _figures(change: Delta) -> tuple[Entry, ...]:
    return figure(change.weight, 2, True), figure(change.xg, 3, True), figure(change.kg, 3, True)


@dataclass(frozen=True)
class Summary:
    """`counts` are those of the added, removed and changed items."""

    same_weight: bool
    same_centre: bool
    counts: tuple[Content, ...]
    verdict: Content
    fails: bool
    totals: Table


def summary(comparison: Comparison) -> Summary:
    old, new, light = comparison.old, comparison.new, comparison.totals["lightship"]
    found: Counter[str] = Counter(change.status for change in comparison.items)
    statuses = [status for status in ("added", "removed", "changed") if found[status]]
    rows = (
        row(
            phrase("tables.TOTALS", name),
            figure(old.totals[name].weight),
            figure(new.totals[name].weight),
            *_figures(comparison.totals[name]),
            role="subtotal" if name == "lightship" else "",
        )
        for name in _TOTALS
        if old.weight(name) or new.weight(name)
    )

    grown = new.design - old.design
    design = row(
        phrase("tables.TOTALS", "design"),
        *map(figure, (old.design, new.design)),
        figure(grown, 2, True),
        "",
        "",
    )
    return Summary(
        num(light.weight) == num(0),
        num(light.xg, 3) == num(light.kg, 3) == num(0, 3),
        tuple(_words("count", status, found[status], n == 0) for n, status in enumerate(statuses)),
        _verdict(comparison),
        new.status == "fails",
        Table("", (*rows, design), "dense"),
    )


def _verdict(comparison: Comparison) -> Flow:
    old, new = comparison.old, comparison.new
    flipped = {check.code: check.raised for check in comparison.checks if check.code in _LIMITS}
    said = [phrase("verdict.outcome", new.status)]
    said += [_words("was", old.status)] if old.status != new.status else []
    said += [
        _words("stops_meeting" if raised else "comes_to_meet", code)
        for code, raised in flipped.items()
    ]
    said += [
        _words("still_fails", code)
        for code in _LIMITS
        if code not in flipped and any(key[0] == code for key in new.findings)
    ]
    if new.reserve is not None:
        said.append(_words("reserve_moves" if comparison.reserve else "reserve_stays"))
    if num(grown := new.design - old.design) != num(0):
        rescued = new.status != "fails" and new.reserve is not None and new.reserve < grown
        said.append(_words("design_moves", grown, rescued))
    return sentences(*said)


@dataclass(frozen=True)
class Reservations:
    """Each as the side that has it open words it. `comparable` is false across releases."""

    lifted: tuple[Content, ...]
    accepted: tuple[Content, ...]
    raised: tuple[Content, ...]
    remaining: tuple[Content, ...]
    comparable: bool


def reservations(comparison: Comparison) -> Reservations:
    old, new = comparison.old, comparison.new

    def worded(code: str, item: str | None, figures: Mapping[str, Any]) -> Content:
        named = item and code != "missing-item" and item_name(comparison, item)
        return sentences(_words("about", named) if named else None, fact(code, item, figures))

    def why(code: str, item: str | None) -> Content:
        reason = new.text("accept", f"{code} {item}") or new.text("accept", code)
        return reason and _words("accepted_because", reason)

    changed = [
        c for c in comparison.checks if c.severity == "warning" and c.code in VOCABULARY.warnings
    ]
    comparable = old.judged == new.judged
    return Reservations(
        tuple(
            worded(c.code, c.item, c.figures) for c in changed if not c.raised and not c.accepted
        ),
        tuple(
            sentences(worded(c.code, c.item, c.figures), why(c.code, c.item))
            for c in changed
            if not c.raised and c.accepted
        ),
        tuple(worded(c.code, c.item, c.figures) for c in changed if c.raised),
        tuple(
            worded(key[0], key[1], found.figures)
            for key, found in new.findings.items()
            if key[0] in VOCABULARY.warnings and (key in old.findings or not comparable)
        ),
        comparable,
    )


def inputs(comparison: Comparison) -> Table:
    rows = []
    for change in comparison.inputs:
        before, after = (stated(comparison, change, side) for side in (change.old, change.new))
        after = _words("altered", after) if before == after else after
        rows.append(
            row(
                subject(comparison, change.steps, change.method),
                Entry(before, "right"),
                Entry(after, "right"),
            )
        )
    return Table("inputs", tuple(rows))


def items(comparison: Comparison) -> Table:
    rows = (
        row(
            change.item.name,
            Entry(_words("status", "moved" if change.moved else change.status), "word"),
            *(figure(side.weight if side else None) for side in (change.old, change.new)),
            *_figures(change.delta),
        )
        for change in comparison.items
    )
    return Table("items", tuple(rows), "dense")


def moves(comparison: Comparison) -> Flow:
    def group(side: Snapshot, item: ItemResult) -> str:
        return side.groups.get((item.part, item.group), [item.group])[0]

    return sentences(
        *(
            _words("moved", c.item.name, group(comparison.old, c.old), group(comparison.new, c.new))
            for c in comparison.items
            if c.old and c.new and c.moved
        )
    )


def shares(comparison: Comparison) -> Table | None:
    rows = [row(c.item.name, *_figures(c.share)) for c in comparison.items if c.share]
    if not rows and not comparison.margin:
        return None
    rows.append(row(_words("margins"), *_figures(comparison.margin)))
    rows.append(
        row(_words("whole_change"), *_figures(comparison.totals["lightship"]), role="total")
    )
    return Table("shares", tuple(rows), "narrow")


def causes(comparison: Comparison) -> Table | None:
    found, light = comparison.causes, comparison.totals["lightship"]
    if not found or not (light or comparison.totals["deadweight"]):
        return None
    rows = [
        row(
            _cause(comparison, each.change),
            *_figures(_UNKNOWN if each.share is None else each.share),
            figure(each.deadweight, 2, True),
        )
        for each in found.causes
    ]
    idle = [
        each
        for each in rows
        if {str(entry.content) for entry in each.entries[1:]} <= {num(0), num(0, 3)}
    ]
    if len(idle) > 1:
        rows = [each for each in rows if each not in idle]
        rows.append(row(_words("idle", len(idle)), *idle[0].entries[1:]))
    gained = difference(comparison.new.weight("deadweight"), comparison.old.weight("deadweight"))
    rows.append(
        row(
            _words("interaction"),
            *_figures(found.interaction),
            figure(found.deadweight_interaction, 2, True),
        )
    )
    rows.append(
        row(_words("whole_change"), *_figures(light), figure(gained, 2, True), role="total")
    )
    return Table("causes", tuple(rows), "dense")


def _cause(comparison: Comparison, change: InputChange) -> Content:
    what = subject(comparison, change.steps, change.method)
    if change.is_whole_item:
        return _words("item_added" if change.old is None else "item_removed", what)
    if figure_of(change.old) and figure_of(change.new):
        return _words(
            "from_to", what, *(stated(comparison, change, v) for v in (change.old, change.new))
        )
    return what


def reserve(comparison: Comparison) -> Table | None:
    old, new = comparison.old, comparison.new
    moved = (
        comparison.totals["lightship_net"].weight or comparison.reserve or comparison.margin.weight
    )
    if not (
        comparison.changed
        and moved
        and (old.margin or new.margin or comparison.reserve is not None)
    ):
        return None
    pairs = {
        "margin": (old.margin, new.margin),
        "share": tuple(percent(side.margin, side.weight("lightship_net")) for side in (old, new)),
        "reserve": (old.reserve, new.reserve),
    }
    rows = (
        row(
            _words("RESERVES", name),
            figure(before),
            figure(after),
            figure(difference(after, before), 2, True),
        )
        for name, (before, after) in pairs.items()
        if before or after
    )
    return Table("reserve", tuple(rows), "narrow")


def iterations(comparison: Comparison) -> Table:
    rows = (
        row(
            side.label,
            figure(light.weight),
            figure(light.xg, 3),
            figure(light.kg, 3),
            figure(side.reserve),
        )
        for side in comparison.iterations
        for light in [side.totals["lightship"]]
    )
    return Table("iterations", tuple(rows))


def texts(comparison: Comparison) -> list[tuple[Content, Markup | None]]:
    """Each changed text's subject and its redline, or `None` where only a picture changed."""
    found: list[tuple[Content, Markup | None]] = []
    for change in comparison.texts:
        old, new = change.old, change.new
        if change.path[-1].endswith("origin"):
            old, new = (
                "; ".join(ORIGINS[w].meaning if w in ORIGINS else w for w in side.split("; "))
                for side in (old, new)
            )
        wordless = old == new or change.path[-1] in ("logo", "cover") or change.path[0] == "drawing"
        found.append((subject(comparison, change.path), None if wordless else redline(old, new)))
    return found
