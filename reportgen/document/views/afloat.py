"""Prepares the report's sections on how the ship floats: hydrostatics, draughts and GM."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reportgen.document.views.content import Content, Entry, Table, figure, flow, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.views.working import steps
from reportgen.document.wording import num
from reportgen.estimate.hydrostatics import HydrostaticTable
from reportgen.estimate.keys import ESTIMATED_WATERPLANE, VESSEL, Key
from reportgen.estimate.on_board import centre_range
from reportgen.estimate.studies.conditions import Loading
from reportgen.review.afloat import LEVEL_KEEL_TRIM, SMALL_ANGLE, gm_range

_MOST_ROWS = 14
_DRAUGHTS = ("draught", "LCB", "LCF", "MCT", "trim", "draught_aft", "draught_fwd")
_STABILITY = ("KM", "kg", "GM", "free_surface", "GM_corrected", "heel", "highest_kg")
# The governing condition's equations, in groups that each have a sentence to introduce them.
_WORKED = {
    "estimated_draught": ("draught", "waterplane"),
    "estimated_metacentre": ("KB", "BM", "KM"),
    "estimated_moment": ("MCT",),
    "trim": ("trim", "draught_aft", "draught_fwd"),
    "gm": ("GM", "free_surface", "GM_corrected"),
    "heel": ("heel",),
}


@dataclass(frozen=True)
class Afloat:
    """The sections' content. Conditions are listed by their numbers."""

    hydrostatics: Table | None
    rows: int  # Of the whole table.
    estimated: bool
    draughts: Table
    stability: Table
    drawn: tuple[Loading, ...]
    beyond: tuple[str, ...]
    unplaced: tuple[str, ...]
    much_trim: tuple[str, ...]
    much_heel: tuple[str, ...]
    governing: Loading | None
    worked: Content
    strictest: Loading | None  # The condition that sets the highest lightship KG.
    highest_kg: Content


def afloat(context: Context, loadings: Sequence[Loading]) -> Afloat:
    table, length = context.estimate.hydrostatics, context.estimate[VESSEL["Lpp"]]

    def numbers(field: str, limit: float) -> tuple[str, ...]:
        return tuple(c.key.name for c in loadings if abs(context.q[c.afloat[field]] or 0) > limit)

    def with_equation(*fields: str) -> Loading | None:
        printed = (c for c in loadings for f in fields if context.is_numbered(c.afloat[f]))
        return next(printed, None)

    governing, strictest = with_equation("GM", "trim", "draught"), with_equation("highest_kg")
    has_heel = bool(numbers("heel", 0.05))
    has_surfaces = any(each.figures["free_surface"] for each in loadings)
    left_out = [] if has_surfaces else ["free_surface", "GM"]
    stability = [f for f in _STABILITY if f not in left_out and (f != "heel" or has_heel)]
    worked = _worked(context, governing) if governing else ""
    limit: Content = ""
    if strictest:
        limit = steps(context, [strictest.key["highest_kg"]], phrase("conditions.highest_kg"))
    # The tables' symbols go in the nomenclature, even if no equation uses them.
    keys = (_key(context, loadings[0], field) for field in (*_DRAUGHTS, *stability))
    context.introduce(key for key in keys if context.q[key] is not None)
    return Afloat(
        hydrostatics=_hydrostatics(table, loadings) if table else None,
        rows=len(next(iter(table.columns.values()), ())) if table else 0,
        estimated=any(each.hydrostatics == "estimated" for each in loadings),
        draughts=results_table(context, "draughts", loadings, _DRAUGHTS),
        stability=results_table(context, "stability", loadings, stability),
        drawn=tuple(each for each in loadings if each.figures["draught_aft"] is not None),
        beyond=tuple(each.key.name for each in loadings if table and not each.hydrostatics),
        unplaced=tuple(c.key.name for c in loadings if None in (c.figures["xg"], c.figures["kg"])),
        much_trim=numbers("trim", LEVEL_KEEL_TRIM * length / 100),
        much_heel=numbers("heel", SMALL_ANGLE),
        governing=governing,
        worked=worked,
        strictest=strictest,
        highest_kg=limit,
    )


def _key(context: Context, loading: Loading, field: str) -> Key:
    """Return the key of a condition's figure: its estimate, if it is floated by one."""
    if loading.afloat[field] in context.estimate.cells:
        return loading.afloat[field]
    return loading.key[field]


def results_table(
    context: Context,
    name: str,
    loadings: Sequence[Loading],
    fields: Sequence[str],
    title: Callable[[Loading], Content] | None = None,
) -> Table:
    """Return a table with a row for each condition, and a column for each field that is known."""
    entries = {field: [_entry(context, each, field) for each in loadings] for field in fields}
    columns = tuple(field for field in fields if any(entries[field]))
    rows = (
        row(
            Entry(each.key.name, "n"),
            title(each) if title else each.condition.name,
            *(entries[field][n] or figure(None) for field in columns),
        )
        for n, each in enumerate(loadings)
    )
    return Table(name, tuple(rows), "dense", columns)


def _entry(context: Context, loading: Loading, field: str) -> Entry | None:
    """Return a condition's figure, or the range that its unplaced loads leave for it."""
    value = context.q[_key(context, loading, field)]
    if value is not None:
        return figure(value, 1 if field == "heel" else 2)
    if loading.weight <= 0:
        return None
    if field in ("xg", "kg"):
        ends = centre_range(context.estimate, loading, "xg" if field == "xg" else "kg")
    elif field == "GM_corrected" and (km := context.q[_key(context, loading, "KM")]):
        ends = gm_range(context.estimate, loading, km)
    else:
        return None
    return Entry(phrase("checks.between", *map(num, ends)), "n")


def _hydrostatics(table: HydrostaticTable, loadings: Sequence[Loading]) -> Table:
    """Return the hydrostatic table. Of a long one, only the rows that a condition uses are kept."""
    count = len(next(iter(table.columns.values()), ()))
    shown: Sequence[int] = range(count)
    if count > _MOST_ROWS:
        shown = sorted({table.row_before(each.weight) + n for each in loadings for n in (0, 1)})
    decimals = {
        name: _decimals([column[n] for n in shown]) for name, column in table.columns.items()
    }
    rows = (
        row(*(figure(column[n], decimals[name]) for name, column in table.columns.items()))
        for n in shown
    )
    return Table("hydrostatics", tuple(rows), "narrow", tuple(table.columns))


def _decimals(column: Sequence[float]) -> int:
    return next((n for n in range(3) if all(abs(round(x, n) - x) < 1e-9 for x in column)), 3)


def _worked(context: Context, loading: Loading) -> Content:
    body = []
    for lead, fields in _WORKED.items():
        keys = [_key(context, loading, field) for field in fields]
        if lead == "estimated_draught":
            keys.insert(0, ESTIMATED_WATERPLANE)
        if printed := list(filter(context.is_numbered, keys)):
            body.append(steps(context, printed, phrase("conditions.LEADS", lead)))
    return flow(*body)
