"""The load conditions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.document.views.content import Content, Table, figure, paragraph, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.wording import num
from reportgen.estimate.keys import Holder, added_key, item_key, share_key
from reportgen.estimate.studies.conditions import Loading
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.model.vessel import Hydrostatics

_SUMMED_UP = ("xg", "kg", "draught", "LCB", "trim", "GM")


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
    each: tuple[Loaded, ...]
    summary: Table


def conditions(context: Context, loadings: Sequence[Loading]) -> Conditions:
    table = context.vessel.studies.hydrostatics
    columns = tuple(field for field in _SUMMED_UP if loadings[0].figures[field] is not None)
    rows = (
        row(each.condition.name, *(figure(each.figures[f]) for f in ("weight", *columns)))
        for each in loadings
    )
    return Conditions(
        _hydrostatics(table) if table else None,
        bool(table and table.origin == "assumed"),
        tuple(_loaded(context, each) for each in loadings),
        Table("conditions table", tuple(rows), "dense", columns),
    )


def _hydrostatics(table: Hydrostatics) -> Table:
    columns = tuple(name for name in HYDROSTATICS_FIELDS if name in table.columns)
    rows = zip(*(table.columns[name] for name in columns), strict=True)
    return Table(
        "hydrostatics",
        tuple(row(*(figure(g.number) for g in each)) for each in rows),
        "narrow",
        columns,
    )


def _loaded(context: Context, loading: Loading) -> Loaded:
    key, height = loading.key, loading.figures["GM"]
    found = [key[field] for field in ("trim", "GM") if loading.figures[field] is not None]
    context.introduce(found)
    floating = phrase("conditions.floating", found, context.turn("condition", 2)) if found else ""
    on_board = paragraph(*_on_board(context, loading), *_balance(context, key))
    return Loaded(
        loading.condition.name, key, on_board, floating, height is not None and height <= 0
    )


def _on_board(context: Context, loading: Loading) -> Iterator[Content]:
    condition, key = loading.condition, loading.key
    shares: dict[float, list[str]] = {}
    for work in context.estimate.works("deadweight"):
        shares.setdefault(context.estimate[share_key(key, work.key)], []).append(work.item.name)
    whole = shares.pop(100, None)
    for share, names in shares.items():
        yield (
            phrase("conditions.partly", share, names)
            if share
            else phrase("conditions.without", names)
        )
    if whole:
        yield phrase("conditions.the_rest" if shares else "conditions.everything")
    for index, name in enumerate(condition.added):
        yield phrase("conditions.added", name, context.estimate.mass(added_key(key, index)))
    if (
        "payload" in condition.usual
        and not condition.added
        and item_key("ballast") not in context.works
    ):
        yield phrase("conditions.no_ballast")
    yield phrase("conditions.load", context.q[key["load"]])


def _balance(context: Context, key: Holder) -> Iterator[Content]:
    if (lever := context.q[key["lever"]]) is not None:
        yield (
            phrase("conditions.level")
            if num(lever) == num(0)
            else phrase("conditions.lever", lever)
        )
    table = context.vessel.studies.hydrostatics
    span = table.columns.get("displacement", ()) if table else ()
    if len(span) > 1 and not span[0].number <= context.estimate[key.weight] <= span[-1].number:
        yield phrase("conditions.beyond_the_table")
