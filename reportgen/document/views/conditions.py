"""Prepares the report's chapter on the load conditions: their weights, and how the ship floats."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reportgen.document.views.afloat import Afloat, afloat, results_table
from reportgen.document.views.content import (
    Content,
    Row,
    Table,
    figure,
    flow,
    paragraph,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.moments import with_role
from reportgen.document.views.positions import is_off_centre
from reportgen.document.views.working import own_values, worked
from reportgen.estimate.keys import added_key, free_surface_key
from reportgen.estimate.shares import loads_of, tanks_of
from reportgen.estimate.studies.conditions import Loading

_MOST_COLUMNS = 10


@dataclass(frozen=True)
class Conditions:
    """The chapter's content. A table with a column for each condition may come in pieces."""

    aboard: tuple[Table, ...]
    waste: bool
    added: Content
    summary: Table
    unballasted: tuple[str, ...]  # The conditions' numbers.
    free_surfaces: tuple[Table, ...]
    afloat: Afloat


def conditions(context: Context, loadings: Sequence[Loading]) -> Conditions:
    off_centre = any(is_off_centre(each.figures["yg"] or 0) for each in loadings)
    columns = ["load", "weight", "xg", *(["yg"] if off_centre else []), "kg"]
    context.introduce(each.key.weight for each in loadings)
    pieces = [loadings[n : n + _MOST_COLUMNS] for n in range(0, len(loadings), _MOST_COLUMNS)]
    has_tanks = any(context.q[each.key["surface_moment"]] for each in loadings)
    return Conditions(
        aboard=tuple(_aboard(context, piece, n) for n, piece in enumerate(pieces)),
        waste=any(load.role.load == "waste" for load in loads_of(context.vessel)),
        added=flow(*(_added(context, each) for each in loadings)),
        summary=results_table(context, "conditions table", loadings, columns, condition_name),
        unballasted=tuple(each.key.name for each in loadings if each.unballasted),
        free_surfaces=tuple(
            _free_surfaces(context, piece, n) for n, piece in enumerate(pieces) if has_tanks
        ),
        afloat=afloat(context, loadings),
    )


def condition_name(loading: Loading) -> Content:
    name = loading.condition.name
    return phrase("conditions.unballasted", name) if loading.unballasted else name


def _by_condition(name: str, piece: int, loadings: Sequence[Loading], rows: Iterable[Row]) -> Table:
    look = "narrow" if len(loadings) < 6 else "dense"
    numbers = tuple(each.key.name for each in loadings)
    return Table(f"{name} {piece}" if piece else name, tuple(rows), look, numbers)


def _aboard(context: Context, loadings: Sequence[Loading], piece: int) -> Table:
    """Return a table of the percentage of each load that is on board in each condition."""
    rows = (
        row(
            with_role(load.name, [load]),
            *(figure(round(each.shares[load.key], 2), None) for each in loadings),
        )
        for load in loads_of(context.vessel)
    )
    return _by_condition("aboard", piece, loadings, rows)


def _free_surfaces(context: Context, loadings: Sequence[Loading], piece: int) -> Table:
    """Return a table of the free-surface moment that each tank has in each condition."""
    rows = [
        row(tank.name, *(figure(context.q[free_surface_key(c.key, tank.key)], 1) for c in loadings))
        for tank in tanks_of(context.vessel)
    ]
    for loading in loadings:
        for index, (name, fields) in enumerate(loading.condition.added.items()):
            if "free_surface" in fields:
                moment = context.q[added_key(loading.key, index)["free_surface"]]
                rows.append(
                    row(name, *(figure(moment if c is loading else 0, 1) for c in loadings))
                )
    totals = (figure(context.q[each.key["surface_moment"]], 1) for each in loadings)
    rows.append(row(phrase("tables.total"), *totals, role="total"))
    return _by_condition("free surfaces", piece, loadings, rows)


def _added(context: Context, loading: Loading) -> Content:
    """Return the text and equations of the weights that only this condition carries."""
    body: list[Content] = []
    pairs = zip(loading.condition.added, loading.added, strict=True)
    for index, (name, working) in enumerate(pairs):
        mass = context.estimate.mass(added_key(loading.key, index))
        body += [
            paragraph(phrase("conditions.added_in", loading.key.name, name, mass)),
            own_values(context, context.own_values.needed_by([working])),
            worked(context, working, phrase("conditions.weighs", name)),
        ]
    return flow(*body)
