"""The deadweight: its items, their needs and their sum."""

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
from reportgen.document.views.items import item_section, spare
from reportgen.document.views.moments import moments
from reportgen.document.views.other_ships import similar_ships
from reportgen.estimate.keys import DEADWEIGHT
from reportgen.figures.charts import Share


@dataclass(frozen=True)
class Deadweight:
    """`main` is the heaviest item, where there are shares to chart."""

    sections: Content
    needs: Table | None
    main: Share | None
    placed: bool
    drawn: bool  # Whether any item has a place in a sketch.
    table: Table
    similar: Content


def deadweight(context: Context) -> Deadweight | None:
    estimate = context.estimate
    groups = estimate.groups_of("deadweight")
    if not groups:
        return None
    sections = [
        flow(users_prose(each.group.note), *(item_section(context, work) for work in each.items))
        for each in groups
    ]
    shares = heaviest(estimate, "deadweight")
    context.introduce([DEADWEIGHT.weight])
    drawn = any(is_placed(estimate, work) for work in estimate.works("deadweight"))
    return Deadweight(
        flow(*sections),
        _needs(context),
        shares[0] if len(shares) > 1 and estimate[DEADWEIGHT.weight] > 0 else None,
        None not in (context.q[DEADWEIGHT.xg], context.q[DEADWEIGHT.kg]),
        drawn,
        moments(
            context,
            groups,
            DEADWEIGHT,
            phrase("tables.TOTALS", "deadweight"),
            "deadweight table",
            drawn,
        ),
        similar_ships(context, "deadweight", "deadweight"),
    )


def _needs(context: Context) -> Table | None:
    rows = [
        row(
            work.item.name,
            figure(context.q[work.key["need"]]),
            figure(context.q[work.key.weight]),
            figure(spare(context, work), 2, True),
            Entry(
                phrase("tables.uncovered" if spare(context, work) < 0 else "tables.covered"), "word"
            ),
        )
        for work in context.estimate.works("deadweight")
        if work.item.need
    ]
    return Table("needs", tuple(rows), "narrow") if len(rows) > 1 else None
