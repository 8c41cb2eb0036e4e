"""The lightship against earlier estimates of it."""

from collections.abc import Sequence

from reportgen.document.views.content import (
    Content,
    Flow,
    Table,
    figure,
    flow,
    indented,
    paragraph,
    phrase,
    row,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.working import worked
from reportgen.document.wording import num
from reportgen.estimate.cells import Working
from reportgen.estimate.keys import LIGHTSHIP, Holder, breakdown_key, numbered
from reportgen.estimate.ratios import percent_off
from reportgen.vessel.model.vessel import EarlierEstimate


def earlier_estimates(context: Context) -> Content:
    estimates, q = context.vessel.earlier_estimates, context.q
    if not estimates:
        return ""
    axes = tuple(axis for axis in ("xg", "kg") if any(axis in each.figures for each in estimates))
    body, rows = [], []
    for index, each in enumerate(estimates, 1):
        key = numbered("earlier", index)
        body.append(_one(context, each, key, context.estimate.earlier[index - 1]))
        figures = (figure(q[key[field]]) for field in ("weight", *axes))
        rows.append(row(each.name, *figures, role="subtotal" if each.breakdown else ""))
        rows += (
            row(indented(name, 1), figure(q[breakdown_key(key, n)]), *[""] * len(axes))
            for n, (name, _) in enumerate(each.breakdown)
        )
    own = (figure(q[LIGHTSHIP[field]]) for field in ("weight", *axes))
    rows.append(row(phrase("yardsticks.this_report"), *own, role="total"))
    return phrase("yardsticks.earlier", flow(*body), Table("earlier", tuple(rows), "narrow", axes))


def _one(
    context: Context, earlier: EarlierEstimate, key: Holder, workings: Sequence[Working]
) -> Flow:
    change = percent_off(context.q[LIGHTSHIP.weight], context.q[key.weight])
    judged = None
    if change is not None:
        same = num(change, 1) == num(0, 1)
        judged = phrase("yardsticks.unchanged") if same else phrase("yardsticks.changed", change)
    first = next((each for each in workings if each.form == "formula" and each.steps), None)
    return flow(
        paragraph(phrase("yardsticks.gave", earlier.name, context.q[key.weight]), judged),
        *(
            worked(context, w, phrase("yardsticks.then_taken") if w is first else "")
            for w in workings
        ),
        users_prose(earlier.note),
    )
