"""Builds the lightship chapter: its table, its margins and its comparison with other ships."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.illustrations import heaviest
from reportgen.document.views.base_ships import breakdowns
from reportgen.document.views.content import Content, Flow, Table, flow, phrase, users_prose
from reportgen.document.views.context import Context
from reportgen.document.views.earlier import earlier_estimates
from reportgen.document.views.fleet import built_ships
from reportgen.document.views.moments import moments_table
from reportgen.document.views.other_ships import similar_ships
from reportgen.document.views.positions import is_off_centre
from reportgen.document.views.remarks import draft_notes
from reportgen.document.views.working import steps, worked
from reportgen.estimate.keys import (
    FLEET_LIGHTSHIP,
    LIGHTSHIP,
    MARGIN,
    MARGIN_BASE,
    MARGIN_PERCENT,
    NET,
    Key,
)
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
    by_groups: bool  # Whether any group's items are in a table of its own, and not in this one.
    compared: bool  # Whether the regression on built ships applies, and so has a section.


def has_margins(vessel: Vessel) -> bool:
    margins = vessel.margins
    return any((margins.weight, margins.lightship, margins.xg, margins.kg))


def has_group_tables(context: Context) -> bool:
    return any(work.key in context.listed for work in context.estimate.works("lightship"))


def lightship(context: Context) -> Lightship:
    estimate, margined = context.estimate, has_margins(context.vessel)
    title = phrase("tables.TOTALS", (NET if margined else LIGHTSHIP).name)
    table = moments_table(context, "lightship", title, numbered=True, with_margins=margined)
    context.introduce([NET.weight, NET.xg, NET.kg, LIGHTSHIP.weight])
    return Lightship(
        table=table,
        centre=(NET.xg, NET.kg),
        off_centre=NET.yg if is_off_centre(context.q[NET.yg]) else None,
        margins=_margins(context) if margined else "",
        remarks=draft_notes(context, chapter="lightship"),
        heaviest=heaviest(estimate, "lightship"),
        earlier=earlier_estimates(context),
        similar=flow(breakdowns(context), similar_ships(context, "lightship", "lightship")),
        built=built_ships(context),
        by_groups=has_group_tables(context),
        compared=FLEET_LIGHTSHIP.weight in estimate.values,
    )


def _margins(context: Context) -> Flow:
    estimate, margins = context.estimate, context.vessel.margins
    body: list[Content] = [users_prose(margins.reason) or phrase("margins.purpose")]
    for key, working in estimate.margins.items():
        if key != "displacement":
            what = context.q.cell(working.key).label.what
            body.append(worked(context, working, phrase("margins.found_as", what)))
    has_exempt_items = MARGIN_BASE in estimate.cells
    if has_exempt_items:
        exempt = [w.item.name for w in estimate.works("lightship") if w.item.outside_margin]
        body.append(steps(context, [MARGIN_BASE], phrase("margins.exempt", exempt)))
    if margins.lightship:
        lead = phrase("margins.implied", LIGHTSHIP.weight)
        body.append(steps(context, [MARGIN.weight, MARGIN_PERCENT], lead))
    elif margins.weight and margins.weight.relative:
        lead = phrase("margins.share", MARGIN_PERCENT)
        body.append(steps(context, [MARGIN.weight, LIGHTSHIP.weight], lead))
    elif margins.weight:
        lead = phrase("margins.fixed", MARGIN.weight)
        body.append(steps(context, [MARGIN_PERCENT, LIGHTSHIP.weight], lead))
    centre = [LIGHTSHIP.xg, LIGHTSHIP.kg]
    if has_exempt_items:
        keys = [axis.helper(step) for axis in centre for step in ("base", "weighed")]
        body.append(steps(context, keys, phrase("margins.at_its_base")))
    if margins.xg or margins.kg:
        lead = phrase("margins.both_move" if margins.xg and margins.kg else "margins.one_moves")
        body.append(steps(context, centre, lead))
    elif not has_exempt_items:
        body.append(phrase("margins.centre_stays"))
    return flow(*body)
