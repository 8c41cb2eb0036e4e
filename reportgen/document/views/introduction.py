"""The introduction: particulars, superstructures, assumptions and the main results."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    figure,
    flow,
    phrase,
    reference,
    row,
    sentences,
)
from reportgen.document.views.context import Context
from reportgen.document.views.provenance import provenance, source
from reportgen.document.views.remarks import remarks
from reportgen.document.views.working import own_values, worked
from reportgen.document.wording import capital, num, symbol
from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import (
    ALL_ERECTIONS,
    AVAILABLE,
    DEADWEIGHT,
    LIGHTSHIP,
    LOADED,
    LOADED_WITH_MARGIN,
    RESERVE,
    VESSEL,
    Key,
    numbered,
)
from reportgen.methods.particulars import PARTICULARS
from reportgen.vessel.fields.sections import ERECTION_KINDS
from reportgen.vessel.model.items import AXES


@dataclass(frozen=True)
class Erections:
    assumed: bool
    workings: Content
    table: Table


@dataclass(frozen=True)
class Introduction:
    purpose: Literal["loaded", "required", "available"]
    particulars: Table
    source: Content
    derived: Content
    erections: Erections | None
    frames: Table | None
    loose_values: Content
    remarks: Content
    assumptions: Table
    results: Table


def introduction(context: Context) -> Introduction:
    verdict = context.verdict
    particulars, derived, erections = _particulars(context), _derived(context), _erections(context)

    return Introduction(
        "loaded" if verdict.loaded else "required" if verdict.checked else "available",
        particulars,
        source(context, context.vessel.source, brackets=False),
        derived,
        erections,
        _frames(context),
        own_values(context, context.own_values.loose()),
        remarks(context, chapter="particulars"),
        _assumptions(context),
        _results(context),
    )


def _particulars(context: Context) -> Table:
    keys = [VESSEL[name] for name in PARTICULARS if name in context.estimate.particulars]
    rows = (
        row(
            sentences(capital(cell.label.meaning), _provenance(context, cell)),
            symbol(cell.label.symbol),
            Entry(context.q.marked(cell.label.key, _digits(context, cell, keys)), "n"),
            cell.label.unit,
        )
        for cell in context.introduce(keys)
    )
    return Table("particulars", tuple(rows), "narrow")


def _digits(context: Context, cell: Cell, keys: Sequence[Key]) -> str:
    """Lengths have the same decimals, and so have the coefficients."""
    key, unit = cell.label.key, cell.label.unit
    if unit != "m" and not key.field.startswith("C"):
        return context.q.digits(key)
    alike = [
        k.field
        for k in keys
        if context.q.cell(k).label.unit == unit and (unit or k.field.startswith("C"))
    ]
    return num(context.q[key], min(context.q.decimals([VESSEL], alike, 2), 3 if unit else 4))


def _provenance(context: Context, cell: Cell) -> Content:
    """Beside a particular: what the reader could not guess about it."""
    said = provenance(context, cell.origin, cell.given.about.source if cell.given else "")
    told = flow("(", said, ")") if said else ""
    return phrase("text.emphasis", told) if cell.origin == "assumed" else told


def _derived(context: Context) -> Flow:
    """A formula is worked only if something follows from it."""
    body, cells = [], context.estimate.cells
    used = {need for key in context.estimate.equations for need in cells[key].needs}
    for name, working in context.estimate.particulars.items():
        if name == "Loa" and working.form == "formula" and working.key not in used:
            continue
        if name not in context.vessel.particulars:
            body.append(worked(context, working, phrase("ship.from_the_dimensions")))
            continue
        body.append(own_values(context, context.own_values.needed_by([working])))
        assumed = context.q.cell(working.key).origin == "assumed"
        body.append(
            worked(
                context, working, phrase("ship.assumed" if assumed else "ship.derived", working.key)
            )
        )
    return flow(*body)


def _erections(context: Context) -> Erections | None:
    erections, workings, q = context.vessel.erections, context.estimate.erections, context.q
    if not erections:
        return None
    body = [own_values(context, context.own_values.needed_by(workings))]
    first = next((each for each in workings if each.form == "formula" and each.steps), None)
    body += [
        worked(context, w, phrase("ship.derived_sizes") if w is first else "") for w in workings
    ]
    fields = ("length", "breadth", "height", "area", "volume")
    rows = [
        row(
            each.name,
            Entry(capital(ERECTION_KINDS[each.kind].meaning), "word"),
            *(q.figure(numbered("erection", index)[field]) for field in fields),
        )
        for index, each in enumerate(erections, 1)
    ]
    if len(erections) > 1:
        sums = figure(q[ALL_ERECTIONS["area"]]), figure(q[VESSEL["erection_volume"]])
        rows.append(row(Entry(phrase("tables.total"), span=5), *sums, role="total"))
    assumed = all(each.origin == "assumed" for each in erections)
    return Erections(assumed, flow(*body), Table("erections", tuple(rows), "dense"))


def _frames(context: Context) -> Table | None:
    if not (frames := context.vessel.frames):
        return None
    rows = (
        row(figure(first, None), figure(frames.x(first)), figure(1000 * spacing, 0))
        for first, spacing in frames.zones
    )
    return Table("frames", tuple(rows), "narrow")


def _assumptions(context: Context) -> Table:
    """Every figure marked as assumed, but for those that only place something in the sketch."""
    rows = (
        _assumed(context, cell)
        for key, cell in context.estimate.cells.items()
        if cell.origin == "assumed"
        and key.kind != "outline"
        and not key.is_own("erection", "x", "z")
    )
    table, more = context.vessel.studies.hydrostatics, []
    if table and table.origin == "assumed" and "conditions" in context.vessel.studies.chapters:
        more.append(
            row(Entry(phrase("ship.hydrostatics"), span=3), Entry(reference("conditions"), "n"))
        )
    return Table("assumptions", (*dict.fromkeys(rows), *more), "dense")


def _assumed(context: Context, cell: Cell) -> Row:
    """The parts of an item have their own table, and here one row for them all."""
    key = cell.label.key
    section = Entry(reference(key.holder.top) if key.kind == "item" else "", "n")
    if key.kind == "item" and key.holder != key.holder.top and not key.details:
        name = context.works[key.holder.top].item.name
        return row(
            Entry(phrase("ship.of_the_parts", key.field in (*AXES, "offset"), name), span=3),
            section,
        )
    return row(
        capital(cell.label.meaning) or phrase("ship.unnamed"),
        Entry(symbol(cell.label.symbol), "word"),
        Entry(context.q.amount(key), "n"),
        section,
    )


def _results(context: Context) -> Table:
    q, governing = context.q, context.verdict.governing
    rows = [
        row(
            phrase(
                "tables.TOTALS",
                "all_deadweight" if governing.loading and total == DEADWEIGHT else total.name,
            ),
            *(figure(q[total[f]]) for f in ("weight", "xg", "kg")),
        )
        for total in (LIGHTSHIP, DEADWEIGHT, LOADED, LOADED_WITH_MARGIN)
        if q[total.weight] is not None
        and (not governing.loading or total in (LIGHTSHIP, DEADWEIGHT))
    ]
    if loading := governing.loading:
        aboard = figure(loading.weight - context.estimate[LIGHTSHIP.weight])
        rows.append(row(phrase("tables.TOTALS", "governing_deadweight"), aboard, "", ""))
        figures = (figure(loading.figures[field]) for field in ("weight", "xg", "kg"))
        rows.append(row(phrase("checks.governing", loading.condition.name), *figures))
    plain = {
        "design": VESSEL["displacement"],
        "reserve": governing.key if context.verdict.loaded else RESERVE.weight,
        "deadweight_available": AVAILABLE.weight,
        "required": VESSEL["deadweight"],
    }
    rows += (
        row(phrase("tables.TOTALS", name), figure(q[key]), "", "")
        for name, key in plain.items()
        if q[key] is not None
    )
    return Table("results", tuple(rows), "narrow")
