"""Questions about the form of a worked value."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.estimate.cells import Working
from reportgen.vessel.model.values import About, Combined


def title_of(working: Working) -> str:
    """What a value is called among others; "" where only its form can tell."""
    if working.value and working.value.about.name:
        return working.value.about.name
    if working.method:
        wrapped = working.terms.get(working.method.wraps)
        inner = [child for child in working.children if child.key == wrapped]
        return (title_of(inner[0]) if inner else "") or working.method.title
    return title_of(working.children[0]) if working.form in ("adopted", "adjusted") else ""


def about(working: Working) -> About:
    return working.value.about if working.value else About()


def how_combined(working: Working) -> str:
    return working.value.how if isinstance(working.value, Combined) else ""


class Candidate(NamedTuple):
    """`rival` is false for a mere term of a sum, which is no estimate of the whole."""

    depth: int
    working: Working
    rival: bool


def candidates(working: Working) -> Iterator[Candidate]:
    """The values that a choice was made from, with their depth: a mean follows its members,
    and the one adopted comes last."""
    first, *others = working.children
    for child in (*others, first) if working.form == "adopted" else working.children:
        if how := how_combined(child):
            rival = how != "sum"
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


def governing(working: Working) -> Working:
    """The value that gives the figure, under any percentage or adoption."""
    return governing(working.children[0]) if working.form in ("adjusted", "adopted") else working


def has_subheadings(working: Working) -> bool:
    worked = (each for each in candidates(working) if each.working.form != "given")
    return working.form in ("adopted", "combined") and len(list(worked)) > 1
