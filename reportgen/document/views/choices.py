"""Builds the headings and table for a value that is picked or combined from several estimates."""

from reportgen.document.views.content import (
    Content,
    Entry,
    Phrase,
    Table,
    figure,
    flow,
    indented,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, candidates, has_prose, how_combined, title_of
from reportgen.document.views.provenance import provenance
from reportgen.document.views.symbols import inline_expression, table_name
from reportgen.document.wording import capital
from reportgen.estimate.cells import Working
from reportgen.estimate.ratios import percent_off
from reportgen.vessel.model.values import Scaled


def is_worked(context: Context, working: Working) -> bool:
    """Return whether the report explains this value with text or a numbered equation."""
    return has_prose(working) or (working.form == "formula" and context.is_numbered(working.key))


def _title_with_notes(context: Context, working: Working) -> Content:
    """Return a value's name for a table row, with its short formula and source in brackets."""
    if is_worked(context, working) or not working.value:
        return title(context, working)
    origin, document = context.q.cell(working.key).origin, about(working).source
    source = provenance(context, origin, document) if document else ""
    notes = flow(inline_expression(context, working.key), source, gap="; ")
    return flow(title(context, working), flow(" (", notes, ")") if notes else "")


def title(context: Context, working: Working) -> Content:
    if named := title_of(working):
        return capital(named)
    if how := how_combined(working):
        return phrase("choices.COMBINED", how)
    if isinstance(working.value, Scaled):
        return phrase("choices.scaled", working.value.base_name)
    if working.form != "given":
        return phrase("choices.regression" if working.fit else "choices.formula")
    if not working.value:
        work = context.works.get(working.key.holder)
        if work and "weight" in work.fields and title_of(work.fields["weight"]):
            return title(context, work.fields["weight"])
        return phrase("choices.by_parts" if work and work.parts else "choices.direct")
    return phrase("choices.given", context.q.cell(working.key).origin)


def _is_a_choice(working: Working) -> bool:
    return how_combined(working) in ("", "mean")


def adopted_title(context: Context, working: Working) -> Phrase:
    if title_of(working):
        return phrase("choices.adopted_from", title(context, working))
    return phrase("choices.adopted")


def closing_title(working: Working) -> Phrase:
    if _is_a_choice(working):
        return phrase("choices.adopted")
    return phrase("tables.total" if how_combined(working) == "sum" else "choices.governing")


def candidates_table(context: Context, working: Working) -> Phrase | None:
    """Return a table of the values behind a result, such as the estimates that were averaged.

    Return None if the table would only repeat what the report's text says.
    """
    members, is_choice = list(candidates(working)), _is_a_choice(working)
    if not is_choice and all(is_worked(context, each.working) for each in members):
        return None
    context.tabled.add(working.key)
    label, result = context.q.cell(working.key).label, context.q[working.key]
    decimals = 4 if not label.unit and abs(result or 0) < 10 else 2
    how = how_combined(working)
    chosen = None if how else working.children[0]
    rows = []
    for depth, each, rival in members:
        if each is chosen:
            continue
        name = indented(_title_with_notes(context, each), 0 if rival else min(depth, 1))
        entries = [name, context.q.figure(each.key, decimals)]
        if is_choice:
            off = percent_off(context.q[each.key], result)
            entries.append(figure(off, 1, signed=True) if rival else Entry("", "n"))
        rows.append(row(*entries))
    if chosen:
        last = phrase("choices.chosen", _title_with_notes(context, chosen))
    else:
        last = phrase("choices.COMBINED", how)
    columns = ("difference",) if is_choice else ()
    blanks = [""] * len(columns)
    rows.append(row(last, context.q.figure(working.key, decimals), *blanks, role="total"))
    table = Table(table_name(working.key), tuple(rows), "narrow", columns)
    return phrase("choices.considered", table, label, how == "sum")
