"""Inspects the record of a value's calculation (`Working`): title, operands and need for text."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.estimate.cells import Working
from reportgen.vessel.model.values import About, Combined


def title_of(working: Working) -> str:
    """Return a value's name as the user gave it, or else its estimation method's title, or ""."""
    if working.value and working.value.about.name:
        return working.value.about.name
    if working.method:
        wrapped = working.terms.get(working.method.wraps)
        inner = [child for child in working.children if child.key == wrapped]
        return (title_of(inner[0]) if inner else "") or working.method.title
    return title_of(working.children[0]) if working.form in ("adopted", "adjusted") else ""


def about(working: Working) -> About:
    """Return what the user wrote about a value: its name, origin, source and note."""
    return working.value.about if working.value else About()


def how_combined(working: Working) -> str:
    return working.value.how if isinstance(working.value, Combined) else ""


class Candidate(NamedTuple):
    """One of the values that a result was chosen or combined from (as by a mean or a sum).

    `rival` is true for an alternative estimate of the whole result, and false for an addend.
    """

    depth: int
    working: Working
    rival: bool


def candidates(working: Working) -> Iterator[Candidate]:
    """Yield the values that a result was picked from, or is the mean, sum, maximum or minimum of.

    They come in printing order: operands before their result, and a picked value last.
    """
    first, *others = working.children
    ordered = (*others, first) if working.form == "adopted" else working.children
    for child in ordered:
        if how := how_combined(child):
            for inner in candidates(child):
                yield Candidate(inner.depth + 1, inner.working, inner.rival and how != "sum")
        yield Candidate(0, child, True)


def opens_with_prose(working: Working) -> bool:
    """Return whether a value's explanation in the report starts by describing the formula used."""
    if working.form == "adjusted":
        return opens_with_prose(working.children[0])
    return working.form == "method" and not any(map(has_prose, working.children))


def has_prose(working: Working) -> bool:
    """Return whether a value needs explaining in words, as a plain number or formula does not."""
    return working.form not in ("given", "formula") or working.entry is not None


def governing(working: Working) -> Working:
    """Return the calculation behind a value, before it was corrected or picked from several."""
    return governing(working.children[0]) if working.form in ("adjusted", "adopted") else working


def has_subheadings(working: Working) -> bool:
    worked = (each for each in candidates(working) if each.working.form != "given")
    return working.form in ("adopted", "combined") and len(list(worked)) > 1
