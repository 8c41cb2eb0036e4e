"""Builds the introduction: particulars, superstructures, assumptions and the main results."""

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
from reportgen.document.views.remarks import draft_notes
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
    numbered_key,
)
from reportgen.methods.particulars import PARTICULARS
from reportgen.review.verdict import Verdict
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
    return Introduction(
        purpose=_purpose(context.verdict),
        particulars=_particulars(context),
        source=source(context, context.vessel.source, brackets=False),
        derived=_derived(context),
        erections=_erections(context),
        frames=_frames(context),
        loose_values=own_values(context, context.own_values.unused_by_items()),
        remarks=draft_notes(context, chapter="particulars"),
        assumptions=_assumptions(context),
        results=_results(context),
    )


def _purpose(verdict: Verdict) -> Literal["loaded", "required", "available"]:
    if verdict.loaded:
        return "loaded"
    return "required" if verdict.checked else "available"


def _particulars(context: Context) -> Table:
    keys = [VESSEL[name] for name in PARTICULARS if name in context.estimate.particulars]
    rows = (
        row(
            sentences(capital(cell.label.meaning), _origin_note(context, cell)),
            symbol(cell.label.symbol),
            Entry(context.q.marked(cell.label.key, _digits(context, cell, keys)), "n"),
            cell.label.unit,
        )
        for cell in context.introduce(keys)
    )
    return Table("particulars", tuple(rows), "narrow")


def _digits(context: Context, cell: Cell, keys: Sequence[Key]) -> str:
    """Format a ship dimension or coefficient with as many decimals as similar ones in its table."""
    key, unit = cell.label.key, cell.label.unit
    if unit != "m" and not key.field.startswith("C"):
        return context.q.digits(key)
    same_unit = [each.field for each in keys if context.q.cell(each).label.unit == unit]
    alike = [field for field in same_unit if unit or field.startswith("C")]
    return num(context.q[key], min(context.q.decimals([VESSEL], alike, 2), 3 if unit else 4))


def _origin_note(context: Context, cell: Cell) -> Content:
    """Return a note in brackets on where a ship's datum comes from, emphasised if it is assumed."""
    origin = provenance(context, cell.origin, cell.given.about.source if cell.given else "")
    note = flow("(", origin, ")") if origin else ""
    return phrase("text.emphasis", note) if cell.origin == "assumed" else note


def _derived(context: Context) -> Flow:
    """Return the equations of those ship dimensions and coefficients that are calculated."""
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
        lead = phrase("ship.assumed" if assumed else "ship.derived", working.key)
        body.append(worked(context, working, lead))
    return flow(*body)


def _erections(context: Context) -> Erections | None:
    erections, workings, q = context.vessel.erections, context.estimate.erections, context.q
    if not erections:
        return None
    body = [own_values(context, context.own_values.needed_by(workings))]
    first = next((each for each in workings if each.form == "formula" and each.steps), None)
    for each in workings:
        body.append(worked(context, each, phrase("ship.derived_sizes") if each is first else ""))
    fields = ("length", "breadth", "height", "area", "volume")
    rows = [
        row(
            each.name,
            Entry(capital(ERECTION_KINDS[each.kind].meaning), "word"),
            *(q.figure(numbered_key("erection", index)[field]) for field in fields),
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
    """Return the table of assumed values, except those that only affect the sketch."""
    rows = []
    for key, cell in context.estimate.cells.items():
        only_for_sketch = key.kind == "outline" or key.is_own("erection", "x", "z")
        if cell.origin == "assumed" and not only_for_sketch:
            rows.append(_assumption_row(context, cell))
    table = context.vessel.studies.hydrostatics
    if table and table.origin == "assumed" and "conditions" in context.vessel.studies.chapters:
        name = Entry(phrase("ship.hydrostatics"), span=3)
        rows.append(row(name, Entry(reference("conditions"), "n")))
    return Table("assumptions", tuple(dict.fromkeys(rows)), "dense")


def _assumption_row(context: Context, cell: Cell) -> Row:
    """Return a table row showing an assumed value and the report section that uses it."""
    key = cell.label.key
    section = Entry(reference(key.holder.top) if key.kind == "item" else "", "n")
    if key.kind == "item" and key.holder != key.holder.top and not key.details:
        name = context.works[key.holder.top].item.name
        is_position = key.field in (*AXES, "offset")
        return row(Entry(phrase("ship.of_the_parts", is_position, name), span=3), section)
    return row(
        capital(cell.label.meaning) or phrase("ship.unnamed"),
        Entry(symbol(cell.label.symbol), "word"),
        Entry(context.q.amount(key), "n"),
        section,
    )


def _results(context: Context) -> Table:
    q, governing = context.q, context.verdict.governing
    loading, fields = governing.loading, ("weight", "xg", "kg")
    totals = {total.name: total for total in (LIGHTSHIP, DEADWEIGHT, LOADED, LOADED_WITH_MARGIN)}
    if loading:  # The governing load condition takes the place of the fully loaded ship.
        totals = {LIGHTSHIP.name: LIGHTSHIP, "all_deadweight": DEADWEIGHT}
    rows = [
        row(phrase("tables.TOTALS", name), *(figure(q[total[field]]) for field in fields))
        for name, total in totals.items()
        if q[total.weight] is not None
    ]
    if loading:
        aboard = figure(loading.weight - context.estimate[LIGHTSHIP.weight])
        rows.append(row(phrase("tables.TOTALS", "governing_deadweight"), aboard, "", ""))
        figures = (figure(loading.figures[field]) for field in fields)
        rows.append(row(phrase("checks.governing", loading.condition.name), *figures))
    weights_only = {
        "design": VESSEL["displacement"],
        "reserve": governing.key if context.verdict.loaded else RESERVE.weight,
        "deadweight_available": AVAILABLE.weight,
        "required": VESSEL["deadweight"],
    }
    rows += (
        row(phrase("tables.TOTALS", name), figure(q[key]), "", "")
        for name, key in weights_only.items()
        if q[key] is not None
    )
    return Table("results", tuple(rows), "narrow")
