"""Builds the text, equations and tables that show how one value was calculated."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from reportgen.document.views import choices, other_ships, tabulated
from reportgen.document.views.coefficients import coefficients
from reportgen.document.views.content import (
    Content,
    Flow,
    Phrase,
    Table,
    flow,
    paragraph,
    phrase,
    reference,
    sentences,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, candidates, has_prose, how_combined
from reportgen.document.views.provenance import has_shared_citation, source
from reportgen.document.views.symbols import glossary, table_name
from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.estimate.what_if import method_result
from reportgen.methods.declaration import Method
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Adjusted, Adopted, ColumnTotal, Scaled


@dataclass(frozen=True)
class Steps:
    """Consecutive equations to print, with an opening sentence and a table of their new symbols."""

    lead: Content
    equations: tuple[Key, ...]
    symbols: Table
    conversions: tuple[tuple[str, str], ...]


def steps(context: Context, keys: Iterable[Key], lead: Content = "") -> Phrase:
    """Return these quantities' equations for the report, after the introductory text `lead`."""
    shown = [
        key
        for key in keys
        if (context.is_numbered(key) and context.printed_as(key) == key)
        or context.q.cell(key).kind == "lookup"
    ]
    conversions = dict.fromkeys(each for key in shown for each in context.q.cell(key).conversions)
    view = Steps(lead, tuple(shown), glossary(context, shown), tuple(conversions))
    return phrase("working.equations", view)


def worked(context: Context, working: Working, lead: Content = "", statement: Content = "") -> Flow:
    """Return the text, equations and tables that show how a value was calculated.

    The text opens with `lead` if the value is a formula, or `statement` if it is a plain number.
    """
    details = about(working)
    entry = worked(context, working.entry) if working.entry else None
    body = _explain_by_form(context, working, lead, statement)
    credited = details.source and working.form in ("combined", "scaled", "regression")
    credit = phrase("working.credit", source(context, details.source, False)) if credited else None
    graph = paragraph(phrase("working.entered")) if entry and details.origin == "graph" else None
    return flow(entry, graph, body, credit, users_prose(details.note))


def _explain_by_form(
    context: Context, working: Working, lead: Content, statement: Content
) -> Content:
    value = working.value
    if working.form == "given":
        return paragraph(statement)
    if working.form == "formula":
        if not any(map(context.is_numbered, working.steps)):
            return ""
        document = about(working).source
        if document and not lead:
            lead = phrase("working.following", source(context, document, brackets=False))
            return steps(context, working.steps, lead)
        return steps(context, working.steps, sentences(lead, source(context, document)))
    if working.method:
        return _explain_method(context, working, working.method)
    if isinstance(value, Scaled):
        return _explain_scaled(context, working, value)
    if isinstance(value, ColumnTotal):
        return _explain_total(context, working, value)
    if working.fit:
        fit = other_ships.regression(context, working, working.fit)
        result = steps(context, working.steps, phrase("similar.for_this_ship"))
        return phrase("similar.regression", fit, result)
    if isinstance(value, Adjusted):
        inner, by = working.children
        before = worked(context, inner, lead, statement), worked(context, by)
        change = phrase(f"working.{value.how}", context.q.amount(by.key))
        if value.how != "times" and by.form == "given" and not context.q.cell(by.key).origin:
            context.introduce([by.key])  # The sentence gives it, so it needs no glossary row.
        return flow(*before, steps(context, working.steps, change), users_prose(value.reason))
    reason = value.reason if isinstance(value, Adopted) else None
    return choice(context, working, reason, lead, statement)


def _explain_total(context: Context, working: Working, value: ColumnTotal) -> Flow:
    """Return a column's sum, integral or centre. Its table is printed at its first use."""
    *examples, result = working.steps
    body: list[Content | None] = []
    name = table_name(working.terms["S"].holder)
    if context.is_first(name):
        view = tabulated.tabulation(context, value)
        cited = source(context, view.source.source)
        example = next((key.details[-1] for key in examples if context.is_numbered(key)), "")
        opening = phrase("tabulated.opening", view, cited, example)
        body += [users_prose(view.source.note), steps(context, examples, opening)]
        (context.annexed if view.is_annexed else body).append(phrase("tabulated.table", view))
    if value.arm:
        return flow(*body, steps(context, [result], phrase("tabulated.centre", result.field)))
    if not value.is_integral:
        return flow(
            *body,
            steps(
                context,
                [result],
                phrase("tabulated.sum", working.terms["S"], working.columns[0][0], name),
            ),
        )
    plot = tabulated.plot_of(context, value)
    lead = phrase("tabulated.integral", plot.of.what, plot.name)
    drawn = phrase("tabulated.curve", plot) if context.is_first(plot.name) else None
    return flow(*body, steps(context, [result], lead), drawn)


def _explain_scaled(context: Context, working: Working, value: Scaled) -> Content:
    base = value.base_name or context.vessel.documents.get("base_ship", "")
    if not working.children:
        opening = phrase("similar.scaled", base, len(working.steps) > 1)
        if working.key.is_own("item", "xg", "kg") and len(working.steps) == 1:
            measure = context.q.cell(working.terms["own"]).label.what
            opening = phrase("similar.centre_scaled", base, working.key.field, measure)
        return steps(context, working.steps, opening)
    terms = working.children[0].terms
    is_bare = context.vessel.erections and any(
        name in terms and context.q[terms[name]] == 0 for name in ("Ss", "Sd")
    )
    return flow(
        phrase("similar.by_method", base, is_bare),
        worked(context, working.children[0]),
        steps(context, working.steps[:-1], phrase("similar.for_the_base")),
        steps(context, working.steps[-1:], phrase("similar.in_that_ratio")),
    )


def _explain_method(context: Context, working: Working, method: Method) -> Flow:
    inputs = [worked(context, child) for child in working.children if has_prose(child)]
    plain = [child for child in working.children if not has_prose(child)]
    text = None if method.id in context.explained else context.vessel.method_texts.get(method.id)
    lead = sentences(_method_lead(context, working, method), source(context, about(working).source))
    context.explained.setdefault(method.id, working)
    if has_shared_citation(method) and not about(working).source:
        context.uncited += working.steps
    if working.rows:
        result = steps(context, working.steps, phrase("working.centroid"))
        body: Content
        table, plot = tabulated.area_curve(context, working)
        body = phrase("working.curve", lead, table, flow(plot, result))
    else:
        keys = [*(key for child in plain for key in child.steps), *working.steps]
        body = steps(context, sorted(keys, key=context.estimate.order.__getitem__), lead)
    return flow(
        *inputs,
        users_prose(text),
        body,
        coefficients(context, working, method),
        _rival_note(context, working, method),
        *(users_prose(about(child).note) for child in plain),
    )


def _rival_note(context: Context, working: Working, method: Method) -> Content:
    """Return a note giving the weight that another published version of a formula yields, or ""."""
    if not method.rival:
        return ""
    own = context.q[working.key]
    other = method_result(context.estimate, context.vessel.catalogue[method.rival])
    if not own or not other or context.explained[method.id] is not working:
        return ""
    return phrase("working.rival", other, max(other / own, own / other), other > own)


def _method_lead(context: Context, working: Working, method: Method) -> Content:
    """Return the text that introduces an estimation method: in full at first use, later briefly."""
    macro = f"methods/{context.vessel.catalogue.subject_of(method).id}.{method.id}"
    first = context.explained.get(method.id)
    if first is None and method.own:
        explained, citation = method.id in context.vessel.method_texts, method.own.source
        return phrase("working.own_method", method.title, explained, source(context, citation))
    if first is None:
        cited = not (has_shared_citation(method) or about(working).source)
        unchecked = context.draft and method in context.estimate.unchecked_methods()
        works = [each.key for each in method.sources] if cited else []
        return phrase("working.cited", phrase(macro, working), works, unchecked)
    if not method.own and context.defines(f"{macro}_again"):
        return phrase(f"{macro}_again", working)
    same_item = context.q.cell(first.key).label.owner == context.q.cell(working.key).label.owner
    numbered = [key for key in first.steps if context.is_numbered(key)]
    if same_item or not working.steps or not numbered:
        return ""
    return phrase("working.as_before", reference(context.printed_as(numbered[-1])))


def choice(
    context: Context,
    working: Working,
    reason: Prose | None,
    lead: Content = "",
    statement: Content = "",
    own: Callable[[], Content] | None = None,
) -> Flow:
    """Return report text on how several values were combined into one, or one of them was picked.

    `reason` is the user's justification. `own`, if given, returns the text for the picked value.
    """
    if len(working.children) == 1:
        return flow(worked(context, working.children[0], lead, statement), users_prose(reason))
    how, members = how_combined(working), [each.working for each in candidates(working)]
    derived = [each for each in members if choices.is_worked(context, each)]
    with_headings = len(derived) > (0 if own else 1)
    body: list[Content] = []
    for each in members:
        is_adopted = not how and each is members[-1]
        if with_headings and is_adopted:
            body.append(phrase("text.subheading", choices.adopted_title(context, each)))
        elif with_headings and choices.is_worked(context, each):
            body.append(phrase("text.subheading", choices.title(context, each)))
        body.append(own() if own and is_adopted else _explain_candidate(context, each))
    table, link = choices.candidates_table(context, working), reference(table_name(working.key))
    if not how:
        body.append(phrase("choices.adopting", link, working.key))
        return flow(*body, users_prose(reason), table)
    if with_headings:
        body.append(phrase("text.subheading", choices.closing_title(working)))
    if not derived:
        context.introduce(child.key for child in working.children)
    # Given numbers have no working of their own, and appear only in the table.
    listed = link if len(derived) < len(members) else None
    body.append(steps(context, working.steps, phrase("choices.combining", how, listed)))
    if table and not listed:
        body.append(paragraph(phrase("choices.spread", link)))
    return flow(*body, users_prose(reason), table)


def _explain_candidate(context: Context, working: Working) -> Flow:
    if not how_combined(working):
        return worked(context, working)
    entry = worked(context, working.entry) if working.entry else None
    context.introduce(c.key for c in working.children if not choices.is_worked(context, c))
    return flow(entry, steps(context, working.steps), users_prose(about(working).note))


def own_values(context: Context, workings: Iterable[Working]) -> Flow:
    """Return the report's explanations of these named values from the input's `values` section."""
    body = []
    for working in workings:
        label = context.q.cell(working.key).label
        lead, statement = phrase("working.own_value", label), phrase("working.own_figure", label)
        body.append(worked(context, working, lead, statement))
    return flow(*body)
