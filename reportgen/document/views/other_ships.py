"""Compares the result with the user's reference ships, and shows regressions on those ships."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Table, figure, phrase, row, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.cells import Fit, Label, Working
from reportgen.estimate.other_ships import group_shares
from reportgen.estimate.ratios import reference_range
from reportgen.vessel.model.items import Part


@dataclass(frozen=True)
class Fitted:
    """The data to print a regression fitted to the ships that the user listed for comparison.

    `x` and `y` label its variable and its result. `inside` is whether this ship's x is in range.
    """

    working: Working
    fit: Fit
    x: Label
    y: Label
    inside: bool
    ships: Table


def regression(context: Context, working: Working, fit: Fit) -> Fitted:
    xs = [x for _, x, _ in fit.ships]
    rows = (row(name, figure(x, 4 if max(xs) < 10 else 2), figure(y)) for name, x, y in fit.ships)
    x, y = (context.q.cell(key).label for key in (fit.x_key, working.key))
    inside = min(xs) <= context.estimate[fit.x_key] <= max(xs)
    return Fitted(working, fit, x, y, inside, Table(f"{working.key} ships", tuple(rows), "narrow"))


def judgement(context: Context, total: Part, noun: Content) -> Content:
    """Return a sentence on whether a total weight is within the range of the reference ships."""
    among = reference_range(context.estimate, total)
    if among is None:
        return ""
    inside = among.side == "inside"
    if among.size:
        macro = "yardsticks.by_size"
    elif len(among.ships) == 1:
        macro = "yardsticks.like_the_ship" if inside else "yardsticks.unlike_the_ship"
    else:
        macro = "yardsticks.inside" if inside else "yardsticks.outside"
    return phrase(macro, noun, among)


def similar_ships(context: Context, total: Part, quantity: str) -> Content:
    among, noun = reference_range(context.estimate, total), phrase("yardsticks.NOUNS", quantity)
    if among is None:
        return ""
    meaning = phrase("yardsticks.meaning", total, among, context.verdict.would_pass(among.beyond))
    text = [judgement(context, total, noun), meaning]
    if total == "lightship":
        text += [phrase("yardsticks.group", each) for each in group_shares(context.estimate)]
    return phrase("yardsticks.among_ships", f"similar {total}", noun, among, sentences(*text))
