"""The result against other ships and earlier estimates, and values fitted to other ships."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Table, figure, phrase, row, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.cells import Fit, Label, Working
from reportgen.estimate.other_ships import group_shares
from reportgen.estimate.ratios import yardstick
from reportgen.vessel.model.items import Part


@dataclass(frozen=True)
class Fitted:
    """`x` and `y` are the labels of the measure and of the result."""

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
    among = yardstick(context.estimate, total)
    if among is None:
        return ""
    if len(among.ships) == 1:
        return phrase(
            "yardsticks.like_the_ship" if among.side == "inside" else "yardsticks.unlike_the_ship",
            noun,
            among,
        )
    return phrase(
        "yardsticks.inside" if among.side == "inside" else "yardsticks.outside", noun, among
    )


def similar_ships(context: Context, total: Part, quantity: str) -> Content:
    among, noun = yardstick(context.estimate, total), phrase("yardsticks.NOUNS", quantity)
    if among is None:
        return ""
    said = sentences(
        judgement(context, total, noun),
        phrase("yardsticks.meaning", total, among, context.verdict.room),
        *(
            phrase("yardsticks.group", each)
            for each in group_shares(context.estimate)
            if total == "lightship"
        ),
    )
    return phrase("yardsticks.among_ships", f"similar {total}", noun, among, said)
