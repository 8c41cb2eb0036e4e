"""Builds the chapters of the report that compares design iterations."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from reportgen.compare.comparison import Comparison
from reportgen.compare.inputs import InputChange
from reportgen.compare.shares import Delta
from reportgen.compare.snapshot import Snapshot
from reportgen.document.views.changed_inputs import diff_words, stated, subject
from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    figure,
    phrase,
    row,
    sentences,
)
from reportgen.document.views.remarks import finding_sentence
from reportgen.document.views.reworks import figure_of, item_name, redline
from reportgen.document.wording import num
from reportgen.estimate.model import ItemResult
from reportgen.estimate.ratios import difference, percent
from reportgen.pipeline import VOCABULARY
from reportgen.vessel.fields.values import ORIGINS

_TOTALS = ("lightship_net", "lightship", "deadweight", "displacement", "deadweight_available")
_LIMITS = ("overweight", "deadweight-short")
_UNKNOWN = Delta(None, None, None)


def _delta_cells(change: Delta) -> tuple[Entry, ...]:
    return figure(change.weight, 2, True), figure(change.xg, 3, True), figure(change.kg, 3, True)


@dataclass(frozen=True)
class Summary:
    """The summary section of the report that compares two design versions.

    `counts` has the texts that say how many items were added, removed and changed.
    """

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
    counts = [
        diff_words("count", status, found[status], n == 0) for n, status in enumerate(statuses)
    ]
    rows = [
        row(
            phrase("tables.TOTALS", name),
            figure(old.totals[name].weight),
            figure(new.totals[name].weight),
            *_delta_cells(comparison.totals[name]),
            role="subtotal" if name == "lightship" else "",
        )
        for name in _TOTALS
        if old.weight(name) or new.weight(name)
    ]
    design = figure(old.design), figure(new.design), figure(new.design - old.design, 2, True)
    rows.append(row(phrase("tables.TOTALS", "design"), *design, "", ""))
    return Summary(
        same_weight=num(light.weight) == num(0),
        same_centre=num(light.xg, 3) == num(light.kg, 3) == num(0, 3),
        counts=tuple(counts),
        verdict=_verdict(comparison),
        fails=new.status == "fails",
        totals=Table("", tuple(rows), "dense"),
    )


def _verdict(comparison: Comparison) -> Flow:
    old, new = comparison.old, comparison.new
    flipped = {check.code: check.raised for check in comparison.checks if check.code in _LIMITS}
    text = [phrase("verdict.outcome", new.status)]
    if old.status != new.status:
        text.append(diff_words("was", old.status))
    for code, raised in flipped.items():
        text.append(diff_words("stops_meeting" if raised else "comes_to_meet", code))
    for code in _LIMITS:
        if code not in flipped and any(key[0] == code for key in new.findings):
            text.append(diff_words("still_fails", code))
    if new.reserve is not None:
        text.append(diff_words("reserve_moves" if comparison.reserve else "reserve_stays"))
    growth = new.design - old.design
    if num(growth) != num(0):
        needs_growth = new.status != "fails" and new.reserve is not None and new.reserve < growth
        text.append(diff_words("design_moves", growth, needs_growth))
    return sentences(*text)


@dataclass(frozen=True)
class Reservations:
    """The warnings of two design versions, grouped as fixed, accepted by the user, new or kept.

    Each text uses the figures of the version where the warning is unresolved. `comparable` is false
    if only one version was saved by a release of this program that gave a pass/fail verdict.
    """

    lifted: tuple[Content, ...]
    accepted: tuple[Content, ...]
    raised: tuple[Content, ...]
    remaining: tuple[Content, ...]
    comparable: bool


def reservations(comparison: Comparison) -> Reservations:
    old, new = comparison.old, comparison.new

    def describe(code: str, item: str | None, figures: Mapping[str, Any]) -> Content:
        name = item_name(comparison, item) if item and code != "missing-item" else ""
        return sentences(
            diff_words("about", name) if name else None, finding_sentence(code, item, figures)
        )

    lifted, accepted, raised = [], [], []
    for check in comparison.checks:
        if check.severity != "warning" or check.code not in VOCABULARY.warnings:
            continue
        text = describe(check.code, check.item, check.figures)
        if check.raised:
            raised.append(text)
        elif check.accepted:
            why = new.text("accept", f"{check.code} {check.item}") or new.text("accept", check.code)
            accepted.append(sentences(text, diff_words("accepted_because", why) if why else None))
        else:
            lifted.append(text)
    comparable = old.judged == new.judged
    remaining = tuple(
        describe(key[0], key[1], found.figures)
        for key, found in new.findings.items()
        if key[0] in VOCABULARY.warnings and (key in old.findings or not comparable)
    )
    return Reservations(tuple(lifted), tuple(accepted), tuple(raised), remaining, comparable)


def inputs(comparison: Comparison) -> Table:
    rows = []
    for change in comparison.inputs:
        before, after = (stated(comparison, change, side) for side in (change.old, change.new))
        if before == after:
            after = diff_words("altered", after)
        name = subject(comparison, change.steps, change.method)
        rows.append(row(name, Entry(before, "right"), Entry(after, "right")))
    return Table("inputs", tuple(rows))


def items(comparison: Comparison) -> Table:
    rows = (
        row(
            change.item.name,
            Entry(diff_words("status", "moved" if change.moved else change.status), "word"),
            *(figure(side.weight if side else None) for side in (change.old, change.new)),
            *_delta_cells(change.delta),
        )
        for change in comparison.items
    )
    return Table("items", tuple(rows), "dense")


def moves(comparison: Comparison) -> Flow:
    def group(side: Snapshot, item: ItemResult) -> str:
        return side.groups.get((item.part, item.group), [item.group])[0]

    moved = [
        diff_words("moved", c.item.name, group(comparison.old, c.old), group(comparison.new, c.new))
        for c in comparison.items
        if c.old and c.new and c.moved
    ]
    return sentences(*moved)


def shares(comparison: Comparison) -> Table | None:
    rows = [row(c.item.name, *_delta_cells(c.share)) for c in comparison.items if c.share]
    if not rows and not comparison.margin:
        return None
    rows.append(row(diff_words("margins"), *_delta_cells(comparison.margin)))
    total = _delta_cells(comparison.totals["lightship"])
    rows.append(row(diff_words("whole_change"), *total, role="total"))
    return Table("shares", tuple(rows), "narrow")


def causes(comparison: Comparison) -> Table | None:
    found, light = comparison.causes, comparison.totals["lightship"]
    if not found or not (light or comparison.totals["deadweight"]):
        return None

    def line(name: Content, share: Delta | None, deadweight: float | None, role: str = "") -> Row:
        lightship = _delta_cells(_UNKNOWN if share is None else share)
        return row(name, *lightship, figure(deadweight, 2, True), role=role)

    rows = [line(_cause(comparison, c.change), c.share, c.deadweight) for c in found.causes]
    zeros = num(0), num(0, 3)
    no_effect = [r for r in rows if all(entry.content in zeros for entry in r.entries[1:])]
    if len(no_effect) > 1:
        rows = [each for each in rows if each not in no_effect]
        rows.append(row(diff_words("idle", len(no_effect)), *no_effect[0].entries[1:]))
    gained = difference(comparison.new.weight("deadweight"), comparison.old.weight("deadweight"))
    rows.append(line(diff_words("interaction"), found.interaction, found.deadweight_interaction))
    rows.append(line(diff_words("whole_change"), light, gained, "total"))
    return Table("causes", tuple(rows), "dense")


def _cause(comparison: Comparison, change: InputChange) -> Content:
    what = subject(comparison, change.steps, change.method)
    if change.is_whole_item:
        return diff_words("item_added" if change.old is None else "item_removed", what)
    if figure_of(change.old) and figure_of(change.new):
        before, after = (stated(comparison, change, side) for side in (change.old, change.new))
        return diff_words("from_to", what, before, after)
    return what


def reserve(comparison: Comparison) -> Table | None:
    old, new = comparison.old, comparison.new
    net_change = comparison.totals["lightship_net"].weight
    moved = net_change or comparison.reserve or comparison.margin.weight
    has_allowance = old.margin or new.margin or comparison.reserve is not None
    if not (comparison.changed and moved and has_allowance):
        return None
    pairs = {
        "margin": (old.margin, new.margin),
        "share": tuple(percent(side.margin, side.weight("lightship_net")) for side in (old, new)),
        "reserve": (old.reserve, new.reserve),
    }
    rows = []
    for name, (before, after) in pairs.items():
        if before or after:
            change = figure(difference(after, before), 2, True)
            rows.append(row(diff_words("RESERVES", name), figure(before), figure(after), change))
    return Table("reserve", tuple(rows), "narrow")


def iterations(comparison: Comparison) -> Table:
    rows = []
    for side in comparison.iterations:
        light = side.totals["lightship"]
        centre = figure(light.xg, 3), figure(light.kg, 3)
        rows.append(row(side.label, figure(light.weight), *centre, figure(side.reserve)))
    return Table("iterations", tuple(rows))


def texts(comparison: Comparison) -> list[tuple[Content, Markup | None]]:
    """Return a (label, HTML with the edits marked) pair for each text that the user changed.

    The HTML is None if the change was not in the words, as when a picture is replaced.
    """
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
