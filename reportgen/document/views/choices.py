"""The titles and the table of a value that comes from several."""

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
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
from reportgen.document.views.symbols import shorthand, table_of
from reportgen.document.wording import capital
from reportgen.estimate.cells import Working
from reportgen.estimate.ratios import percent_off
from reportgen.vessel.model.values import Scaled


def is_worked(context: Context, working: Working) -> bool:
    """Whether it has more to show than its row of the table."""
    return has_prose(working) or (working.form == "formula" and context.is_numbered(working.key))


def _described(context: Context, working: Working) -> Content:
    """Its title, with the product or the document that it comes from."""
    if is_worked(context, working) or not working.value:
        return title(context, working)
    origin, document = context.q.cell(working.key).origin, about(working).source
    told = provenance(context, origin, document) if document else ""
    notes = Flow(tuple(filter(None, (shorthand(context, working.key), told))), "; ")
    return flow(title(context, working), notes and flow(" (", notes, ")"))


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


def closing_title(working: Working) -> Phrase:
    if _is_a_choice(working):
        return phrase("choices.adopted")
    return phrase("tables.total" if how_combined(working) == "sum" else "choices.governing")


def considered(context: Context, working: Working) -> Phrase | None:
    """Cases and sums are plain from their equation; a choice or a mean shows the spread."""
    members, spread = list(candidates(working)), _is_a_choice(working)
    if not spread and all(is_worked(context, each.working) for each in members):
        return None
    context.tabled.add(working.key)
    label, result = context.q.cell(working.key).label, context.q[working.key]
    decimals = 4 if not label.unit and abs(result or 0) < 10 else 2
    how = how_combined(working)
    chosen = None if how else working.children[0]
    rows = []
    for depth, each, rival in members:
        value = context.q[each.key]
        off = figure(percent_off(value, result), 1, True) if rival else Entry("", "n")
        if each is not chosen:
            rows.append(
                row(
                    indented(_described(context, each), min(depth, 1) * (not rival)),
                    context.q.figure(each.key, decimals),
                    *[off] * spread,
                )
            )
    last = (
        phrase("choices.chosen", _described(context, chosen))
        if chosen
        else phrase("choices.COMBINED", how)
    )
    rows.append(row(last, context.q.figure(working.key, decimals), *[""] * spread, role="total"))
    table = Table(table_of(working.key), tuple(rows), "narrow", ("difference",) * spread)
    return phrase("choices.considered", table, label, how == "sum")
