"""The lightship: its table, its margins, and how it compares."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.illustrations import heaviest
from reportgen.document.views.content import Content, Flow, Table, flow, phrase, users_prose
from reportgen.document.views.context import Context
from reportgen.document.views.earlier import earlier_estimates
from reportgen.document.views.fleet import built_ships
from reportgen.document.views.moments import moments
from reportgen.document.views.other_ships import similar_ships
from reportgen.document.views.positions import is_off_centre
from reportgen.document.views.remarks import remarks
from reportgen.document.views.working import steps, worked
from reportgen.estimate.keys import BUILT, LIGHTSHIP, MARGIN, MARGIN_BASE, MARGIN_PERCENT, NET, Key
from reportgen.figures.charts import Share
from reportgen.vessel.model.vessel import Vessel


@dataclass(frozen=True)
class Lightship:
    table: Table
    centre: tuple[Key, ...]
    off_centre: Key | None
    margins: Content
    remarks: Content
    heaviest: Sequence[Share]
    earlier: Content
    similar: Content
    built: Content
    compared: bool  # Whether the built ships can speak, and so have a section.


def has_margins(vessel: Vessel) -> bool:
    margins = vessel.margins
    return any((margins.weight, margins.lightship, margins.xg, margins.kg))


def lightship(context: Context) -> Lightship:
    estimate, margined = context.estimate, has_margins(context.vessel)
    title = phrase("tables.TOTALS", (NET if margined else LIGHTSHIP).name)
    table = moments(
        context,
        estimate.groups_of("lightship"),
        NET,
        title,
        "lightship table",
        numbered=True,
        margined=margined,
    )
    context.introduce([NET.weight, NET.xg, NET.kg, LIGHTSHIP.weight])
    return Lightship(
        table,
        (NET.xg, NET.kg),
        NET.yg if is_off_centre(context.q[NET.yg]) else None,
        _margins(context) if margined else "",
        remarks(context, chapter="lightship"),
        heaviest(estimate, "lightship"),
        earlier_estimates(context),
        similar_ships(context, "lightship", "lightship"),
        built_ships(context),
        BUILT.weight in estimate.values,
    )


def _margins(context: Context) -> Flow:
    margins = context.vessel.margins
    body: list[Content] = [users_prose(margins.reason) or phrase("margins.purpose")]
    for key, working in context.estimate.margins.items():
        if key != "displacement":
            what = context.q.cell(working.key).label.what
            body.append(worked(context, working, phrase("margins.found_as", what)))
    exempt = [w.item.name for w in context.estimate.works("lightship") if w.item.outside_margin]
    based = MARGIN_BASE in context.estimate.cells
    body += [steps(context, [MARGIN_BASE], phrase("margins.exempt", exempt))] if based else []
    if margins.lightship:
        body.append(
            steps(
                context,
                [MARGIN.weight, MARGIN_PERCENT],
                phrase("margins.implied", LIGHTSHIP.weight),
            )
        )
    elif margins.weight and margins.weight.relative:
        body.append(
            steps(
                context, [MARGIN.weight, LIGHTSHIP.weight], phrase("margins.share", MARGIN_PERCENT)
            )
        )
    elif margins.weight:
        body.append(
            steps(
                context, [MARGIN_PERCENT, LIGHTSHIP.weight], phrase("margins.fixed", MARGIN.weight)
            )
        )
    if based:
        keys = [
            LIGHTSHIP[axis].helper(step) for axis in ("xg", "kg") for step in ("base", "weighed")
        ]
        body.append(steps(context, keys, phrase("margins.at_its_base")))
    if not (margins.xg or margins.kg):
        return flow(*body, None if based else phrase("margins.centre_stays"))
    lead = phrase("margins.both_move" if margins.xg and margins.kg else "margins.one_moves")
    return flow(*body, steps(context, [LIGHTSHIP.xg, LIGHTSHIP.kg], lead))
