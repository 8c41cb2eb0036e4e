"""The rows of the report's tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.estimate.cells import GroupWorking, ItemWorking, Working
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding
from reportgen.vessel.model.items import AXES, Axis
from reportgen.vessel.model.values import Combined, Given


def title_of(working: Working) -> str:
    """What a value is called among others; "" where only its form can tell."""
    if working.value and working.value.about.name:
        return working.value.about.name
    if working.method:
        wrapped = working.terms.get(working.method.wraps)
        inner = [child for child in working.children if child.key == wrapped]
        return (title_of(inner[0]) if inner else "") or working.method.title
    return title_of(working.children[0]) if working.form in ("adopted", "adjusted") else ""


class Candidate(NamedTuple):
    """`rival` is false for a mere term of a sum, which is no estimate of the whole."""

    depth: int
    working: Working
    rival: bool


def candidates(working: Working) -> Iterator[Candidate]:
    """The values that a choice was made from, with their depth: a mean follows its members."""
    for child in working.children:
        if isinstance(child.value, Combined):
            rival = child.value.how != "sum"
            yield from (
                Candidate(c.depth + 1, c.working, rival and c.rival) for c in candidates(child)
            )
        yield Candidate(0, child, True)


def opens_with_prose(working: Working) -> bool:
    """Whether it starts with its own method's paragraph, which says what is weighed."""
    if working.form == "adjusted":
        return opens_with_prose(working.children[0])
    return working.form == "method" and not any(map(has_prose, working.children))


def has_prose(working: Working) -> bool:
    return working.form not in ("given", "formula") or working.entry is not None


def innermost(working: Working) -> Working:
    """The value itself, under any percentage or lone `adopt`."""
    wrapped = working.form == "adjusted" or (
        working.form == "adopted" and len(working.children) == 1
    )
    return innermost(working.children[0]) if wrapped else working


def workings(work: ItemWorking) -> list[Working]:
    return [working for each in work.nested() for working in each.fields.values()]


def is_long(work: ItemWorking) -> bool:
    """Whether weight and centre each need a heading: several methods, and a centre to work out."""
    weight = work.fields.get("weight")
    inner = list(weight.nested()) if weight else []
    several = sum(bool(each.method) for each in inner) > 2 or any(map(_has_subheadings, inner))
    return several and any(has_prose(work.fields[a]) for a in AXES if a in work.fields)


def _has_subheadings(working: Working) -> bool:
    worked = (each for each in candidates(working) if each.working.form != "given")
    return working.form in ("adopted", "combined") and len(list(worked)) > 1


def named_rates(work: ItemWorking) -> dict[str, float]:
    """The kinds of room whose tabulated rate its parts use, heaviest first."""
    rates = [each.item.rate for each in work.nested()]
    named = {rate.option: rate.number for rate in rates if isinstance(rate, Given) and rate.option}
    return dict(sorted(named.items(), key=lambda pair: -pair[1]))


def known_axes(estimate: Estimate, groups: Sequence[GroupWorking]) -> list[Axis]:
    """The coordinates worth a column: known for some item, and for YG off the centreline."""
    keys = [work.key for group in groups for work in group.items]
    return [
        axis
        for axis in AXES
        if any(
            estimate.values[f"{key} {axis}"] not in (None, 0 if axis == "yg" else None)
            for key in keys
        )
    ]


@dataclass(frozen=True)
class PartsTable:
    """Every part with its depth, and which columns have something to show."""

    rows: tuple[tuple[int, ItemWorking], ...]
    counts: bool
    areas: bool
    axes: tuple[Axis, ...]


def parts_table(work: ItemWorking) -> PartsTable:
    def rows(parent: ItemWorking, depth: int) -> Iterator[tuple[int, ItemWorking]]:
        for part in parent.parts:
            yield depth, part
            yield from rows(part, depth + 1)

    parts = work.nested()[1:]
    return PartsTable(
        tuple(rows(work, 0)),
        counts=any(part.item.count for part in parts),
        areas=any(part.item.area for part in parts),
        axes=tuple(axis for axis in AXES if work.placing[axis] == "parts"),
    )


def remarks(findings: Sequence[Finding], draft: bool) -> dict[tuple[str, bool], list[Finding]]:
    """The warnings to print, by where they go: an item's id, or a chapter; and which of the two."""
    placed: dict[tuple[str, bool], list[Finding]] = {}
    for finding in findings:
        if finding.severity == "warning" and (draft or finding.reason):
            whole_ship = finding.code in ("missing-item", "no-margin", "outside-references")
            chapter = "lightship" if whole_ship else "particulars"
            place = (finding.item, True) if finding.item and not whole_ship else (chapter, False)
            placed.setdefault(place, []).append(finding)
    return placed
