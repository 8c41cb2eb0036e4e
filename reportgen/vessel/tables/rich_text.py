"""Reads cells in which part of the text is raised or struck out, so that 4¹ does not become 41."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from reportgen.formula.literals import is_one_number, split_unit

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FOOTNOTE = re.compile(r"(?!(?<=m)[²³])[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


class Run(NamedTuple):
    """A stretch of a cell's text that has one style."""

    text: str
    raised: bool = False
    struck: bool = False


def joined_runs(runs: Sequence[Run]) -> str:
    """Return a cell's text, with raised digits as superscripts and struck corrections left out."""
    kept = [run for run in runs if not run.struck]
    if not any(run.text.strip() for run in kept):
        kept = list(runs)
    pieces = []
    for run in kept:
        if not run.raised:
            pieces.append(run.text)
        elif re.fullmatch(r"[-\d ]+", run.text):
            pieces.append(run.text.translate(_SUPERSCRIPTS))
        elif re.search(r"\d", run.text):  # A note's mark, such as (1).
            pieces.append(" ")
        else:
            pieces.append(run.text)
    return "".join(pieces)


def without_footnote(text: str) -> str:
    return _FOOTNOTE.sub("", text).strip()


def number_without_footnote(text: str) -> str:
    """Remove a footnote's mark from a number. It stays in 10³, which may be a power."""
    figure, _ = split_unit(plain := without_footnote(text))
    return plain if is_one_number(figure) and not re.match("10[²³⁴⁵⁶]", text) else text
