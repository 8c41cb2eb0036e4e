"""Prepares the report's chapter on the load conditions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.document.views.content import Content, Table, figure, flow, paragraph, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.moments import with_role
from reportgen.document.views.working import own_values, worked
from reportgen.document.wording import num
from reportgen.estimate.keys import Holder, added_key
from reportgen.estimate.shares import loads_of
from reportgen.estimate.studies.conditions import Loading
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.model.vessel import Hydrostatics

_SUMMARY = ("xg", "kg", "draught", "LCB", "trim", "GM")


@dataclass(frozen=True)
class Loaded:
    name: str
    key: Holder
    on_board: Content
    floating: Content
    capsizes: bool


@dataclass(frozen=True)
class Conditions:
    hydrostatics: Table | None
    assumed: bool
    waste: bool
    each: tuple[Loaded, ...]
    summary: Table
    aboard: Table
    unballasted: tuple[Holder, ...]
    beyond_the_table: tuple[Holder, ...]


def _hydrostatics(table: Hydrostatics) -> Table:
    columns = tuple(name for name in HYDROSTATICS_FIELDS if name in table.columns)
    lines = zip(*(table.columns[name] for name in columns), strict=True)
    rows = tuple(row(*(figure(given.number) for given in line)) for line in lines)
    return Table("hydrostatics", rows, "narrow", columns)


def conditions(context: Context, loadings: Sequence[Loading]) -> Conditions:
    table = context.vessel.studies.hydrostatics
    columns = tuple(f for f in _SUMMARY if any(each.figures[f] is not None for each in loadings))
    rows = (
        row(condition_name(each), *(figure(each.figures[f]) for f in ("weight", *columns)))
        for each in loadings
    )
    span = table.columns.get("displacement", ()) if table else ()
    beyond = []
    if len(span) > 1:
        beyond = [c.key for c in loadings if not span[0].number <= c.weight <= span[-1].number]
    return Conditions(
        _hydrostatics(table) if table else None,
        bool(table and table.origin == "assumed"),
        any(load.role.load == "waste" for load in loads_of(context.vessel)),
        tuple(_loaded(context, each) for each in loadings),
        Table("conditions table", tuple(rows), "dense", columns),
        _aboard(context, loadings),
        tuple(each.key for each in loadings if each.unballasted),
        tuple(beyond),
    )


def condition_name(loading: Loading) -> Content:
    name = loading.condition.name
    return phrase("conditions.unballasted", name) if loading.unballasted else name


def _aboard(context: Context, loadings: Sequence[Loading]) -> Table:
    """Return a table of what percentage of the fuel, cargo, etc. is on board in each load case."""
    rows = (
        row(
            with_role(load.name, [load]),
            *(figure(round(each.shares[load.key], 2), None) for each in loadings),
        )
        for load in loads_of(context.vessel)
    )
    return Table("aboard", tuple(rows), "narrow" if len(loadings) < 6 else "dense")


def _loaded(context: Context, loading: Loading) -> Loaded:
    key, height = loading.key, loading.figures["GM"]
    added = [
        flow(
            own_values(context, context.own_values.needed_by([each])),
            worked(context, each, phrase("conditions.weighs", name)),
        )
        for name, each in zip(loading.condition.added, loading.added, strict=True)
    ]
    found = [key[field] for field in ("trim", "GM") if loading.figures[field] is not None]
    context.introduce([key.weight, *found])
    floating = phrase("conditions.floating", found) if found else ""
    on_board = flow(*added, paragraph(*_load_sentences(context, loading)))
    capsizes = height is not None and height <= 0
    return Loaded(loading.condition.name, key, on_board, floating, capsizes)


def _load_sentences(context: Context, loading: Loading) -> Iterator[Content]:
    """Yield report sentences on what the ship carries in one load case, and how it balances."""
    key = loading.key
    for index, name in enumerate(loading.condition.added):
        yield phrase("conditions.added", name, context.estimate.mass(added_key(key, index)))
    yield phrase("conditions.load", context.q[key["load"]])
    lever = context.q[key["lever"]]
    if lever is not None:
        is_level = num(lever) == num(0)
        yield phrase("conditions.level") if is_level else phrase("conditions.lever", lever)
