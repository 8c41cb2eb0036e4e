"""Builds the deadweight chapter: its items, the amounts needed and the total."""

from dataclasses import dataclass

from reportgen.document.illustrations import heaviest
from reportgen.document.scenes import is_placed
from reportgen.document.views.content import (
    Content,
    Entry,
    Table,
    figure,
    flow,
    phrase,
    row,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.item_tables import group_body
from reportgen.document.views.items import surplus_over_need
from reportgen.document.views.moments import moments_table
from reportgen.document.views.other_ships import similar_ships
from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.keys import DEADWEIGHT
from reportgen.estimate.shares import loads_of
from reportgen.figures.charts import Share


@dataclass(frozen=True)
class Deadweight:
    """The content of the deadweight chapter."""

    sections: Content
    needs: Table | None
    main: Share | None  # The heaviest item, if there are shares to chart.
    placed: bool  # Whether the centre of the deadweight is known.
    drawn: bool  # Whether any item can be shown in a sketch.
    roles: bool  # Whether the table shows any item's role beside its name.
    table: Table
    similar: Content


def deadweight(context: Context) -> Deadweight | None:
    estimate = context.estimate
    groups = estimate.groups_of("deadweight")
    if not groups:
        return None
    sections = [_group(context, each) for each in groups]
    shares = heaviest(estimate, "deadweight")
    context.introduce([DEADWEIGHT.weight])
    drawn = any(is_placed(estimate, work) for work in estimate.works("deadweight"))
    title = phrase("tables.TOTALS", "deadweight")
    return Deadweight(
        sections=flow(*sections),
        needs=_needs_table(context),
        main=shares[0] if len(shares) > 1 and estimate[DEADWEIGHT.weight] > 0 else None,
        placed=None not in (context.q[DEADWEIGHT.xg], context.q[DEADWEIGHT.kg]),
        drawn=drawn,
        roles=not all(load.is_named_after_its_role for load in loads_of(context.vessel)),
        table=moments_table(context, "deadweight", title, numbered=drawn),
        similar=similar_ships(context, "deadweight", "deadweight"),
    )


def _group(context: Context, work: GroupWorking) -> Content:
    has_table = any(each.key in context.listed for each in work.items)
    heading = phrase("groups.heading", work.group.name, work.key) if has_table else None
    return flow(heading, users_prose(work.group.note), group_body(context, work))


def _needs_table(context: Context) -> Table | None:
    rows = []
    for work in context.estimate.works("deadweight"):
        if work.item.need:
            excess = surplus_over_need(context, work)
            need, carried = figure(context.q[work.key["need"]]), figure(context.q[work.key.weight])
            outcome = Entry(phrase("tables.uncovered" if excess < 0 else "tables.covered"), "word")
            rows.append(row(work.item.name, need, carried, figure(excess, 2, signed=True), outcome))
    return Table("needs", tuple(rows), "narrow") if len(rows) > 1 else None
