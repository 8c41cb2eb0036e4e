"""One value worked out, whatever its form."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from reportgen.document.views import choices, other_ships
from reportgen.document.views.coefficients import coefficients
from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Phrase,
    Table,
    figure,
    flow,
    paragraph,
    phrase,
    reference,
    row,
    sentences,
    users_prose,
)
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about, candidates, has_prose, how_combined, title_of
from reportgen.document.views.provenance import is_from_either_book, source
from reportgen.document.views.symbols import glossary, table_of
from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.estimate.what_if import by_method
from reportgen.methods.declaration import Method
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Adjusted, Adopted, Scaled


@dataclass(frozen=True)
class Steps:
    """Equations, after a sentence that leads to them, and then their new symbols."""

    lead: Content
    equations: tuple[Key, ...]
    symbols: Table
    conversions: tuple[tuple[str, str], ...]


def steps(context: Context, keys: Iterable[Key], lead: Content = "") -> Phrase:
    shown = [
        key
        for key in keys
        if (context.is_numbered(key) and context.printed_as(key) == key)
        or context.q.cell(key).kind == "lookup"
    ]
    conversions = tuple(
        dict.fromkeys(each for key in shown for each in context.q.cell(key).conversions)
    )
    return phrase(
        "working.equations", Steps(lead, tuple(shown), glossary(context, shown), conversions)
    )


def worked(context: Context, working: Working, lead: Content = "", statement: Content = "") -> Flow:
    """`lead` introduces a formula, and `statement` a given figure; without them both are terse."""
    said = about(working)
    entry = worked(context, working.entry) if working.entry else None
    body = _by_form(context, working, lead, statement)
    credited = said.source and working.form in ("combined", "scaled", "regression")
    credit = phrase("working.credit", source(context, said.source, False)) if credited else None
    graph = paragraph(phrase("working.entered")) if entry and said.origin == "graph" else None
    return flow(entry, graph, body, credit, users_prose(said.note))


def _by_form(context: Context, working: Working, lead: Content, statement: Content) -> Content:
    value = working.value
    if working.form == "given":
        return paragraph(statement)
    if working.form == "formula":
        if not any(map(context.is_numbered, working.steps)):
            return ""
        if (document := about(working).source) and not lead:
            return steps(
                context,
                working.steps,
                phrase("working.following", source(context, document, False)),
            )
        return steps(context, working.steps, sentences(lead, source(context, document)))
    if working.method:
        return _method(context, working, working.method)
    if isinstance(value, Scaled):
        base = value.base_name or context.vessel.documents.get("base_ship", "")
        opening = phrase("similar.scaled", base, len(working.steps) > 1)
        return steps(context, working.steps, opening)
    if working.fit:
        fit = other_ships.regression(context, working, working.fit)
        result = steps(context, working.steps, phrase("similar.for_this_ship"))
        return phrase("similar.regression", fit, result)
    if isinstance(value, Adjusted):
        inner, by = working.children
        before = worked(context, inner, lead, statement), worked(context, by)
        change = phrase(f"working.{value.how}", context.q.amount(by.key))
        if value.how != "times" and by.form == "given" and not context.q.cell(by.key).origin:
            context.introduce([by.key])  # The sentence has said all that there is to it.
        return flow(*before, steps(context, working.steps, change), users_prose(value.reason))
    return choice(
        context, working, value.reason if isinstance(value, Adopted) else None, lead, statement
    )


def _method(context: Context, working: Working, method: Method) -> Flow:
    inputs = [worked(context, child) for child in working.children if has_prose(child)]
    plain = [child for child in working.children if not has_prose(child)]
    text = None if method.id in context.explained else context.vessel.method_texts.get(method.id)
    lead = sentences(_method_lead(context, working, method), source(context, about(working).source))
    context.explained.setdefault(method.id, working)
    if is_from_either_book(method) and not about(working).source:
        context.uncited += working.steps
    if working.rows:
        result = steps(context, working.steps, phrase("working.centroid"))
        body = phrase("working.curve", lead, _curve(context, working), result)
    else:
        keys = [*(key for child in plain for key in child.steps), *working.steps]
        body = steps(context, sorted(keys, key=context.estimate.order.__getitem__), lead)
    return flow(
        *inputs,
        users_prose(text),
        body,
        coefficients(context, working, method),
        _rival(context, working, method),
        *(users_prose(about(child).note) for child in plain),
    )


def _rival(context: Context, working: Working, method: Method) -> Content:
    """Where a formula goes round in two forms, the reader is told what the other would give."""
    own = context.q[working.key]
    other = (
        by_method(context.estimate, context.vessel.catalogue[method.rival])
        if method.rival
        else None
    )
    if not own or not other or context.explained[method.id] is not working:
        return ""
    return phrase("working.rival", other, max(other / own, own / other), other > own)


def _method_lead(context: Context, working: Working, method: Method) -> Content:
    macro = f"methods/{context.vessel.catalogue.subject_of(method).id}.{method.id}"
    first = context.explained.get(method.id)
    if first is None and method.own:
        return phrase(
            "working.own_method",
            method.title,
            method.id in context.vessel.method_texts,
            source(context, method.own.source),
        )
    if first is None:
        cited = not (is_from_either_book(method) or about(working).source)
        unchecked = context.draft and method in context.estimate.unchecked_methods()
        works = [each.key for each in method.sources if cited]
        return phrase("working.cited", phrase(macro, working), works, unchecked)
    if not method.own and context.defines(f"{macro}_again"):
        return phrase(f"{macro}_again", working)
    if not working.steps:
        return ""
    if context.q.cell(first.key).label.owner == context.q.cell(working.key).label.owner:
        return ""
    numbered = [key for key in first.steps if context.is_numbered(key)]
    return (
        phrase("working.as_before", reference(context.printed_as(numbered[-1]))) if numbered else ""
    )


def _curve(context: Context, working: Working) -> Table:
    q = context.q
    rows = [
        row(
            *(figure(q[key], 3 if n < 2 else 2) for n, key in enumerate(keys)),
            *[""] * (4 - len(keys)),
        )
        for keys in working.rows
    ]
    sums = (figure(q[working.terms[name]]) for name in ("volume", "moment"))
    total = row(Entry(phrase("tables.total"), span=2), *sums, role="total")
    return Table(f"{working.key} curve", (*rows, total), "narrow")


def choice(
    context: Context,
    working: Working,
    reason: Prose | None,
    lead: Content = "",
    statement: Content = "",
    own: Callable[[], Content] | None = None,
) -> Flow:
    """A mean, sum, largest or smallest of several values, or one adopted among them.

    `own` works the adopted one, if that is a whole item.
    """
    if len(working.children) == 1:
        return flow(worked(context, working.children[0], lead, statement), users_prose(reason))
    how, members = how_combined(working), [each.working for each in candidates(working)]
    derived = [each for each in members if choices.is_worked(context, each)]
    headed = len(derived) + bool(own) > 1
    body: list[Content] = []
    for each in members:
        last = not how and each is members[-1]
        if headed and (last or any(each is other for other in derived)):
            title = choices.title(context, each)
            if last:
                title = (
                    phrase("choices.adopted_from", title)
                    if title_of(each)
                    else phrase("choices.adopted")
                )
            body.append(phrase("text.subheading", title))
        body.append(own() if own and last else _member(context, each))
    table = choices.considered(context, working)
    if how:
        body += [phrase("text.subheading", choices.closing_title(working))] * headed
        if not derived:
            context.introduce(child.key for child in working.children)
        # Given figures have no working of their own, and appear only in the table.
        listed = reference(table_of(working.key)) if len(derived) < len(members) else None
        body.append(steps(context, working.steps, phrase("choices.combining", how, listed)))
        shown = paragraph(phrase("choices.spread", reference(table_of(working.key))))
        return flow(*body, shown if table and not listed else None, users_prose(reason), table)
    said = phrase("choices.adopting", reference(table_of(working.key)), working.key)
    return flow(*body, said, users_prose(reason), table)


def _member(context: Context, working: Working) -> Flow:
    if not how_combined(working):
        return worked(context, working)
    entry = worked(context, working.entry) if working.entry else None
    context.introduce(c.key for c in working.children if not choices.is_worked(context, c))
    return flow(entry, steps(context, working.steps), users_prose(about(working).note))


def own_values(context: Context, workings: Iterable[Working]) -> Flow:
    """The user's own values, as `OwnValues` gives them."""
    return flow(*(_own_value(context, each) for each in workings))


def _own_value(context: Context, working: Working) -> Flow:
    label = context.q.cell(working.key).label
    lead = phrase("working.own_value", label)
    return worked(context, working, lead, phrase("working.own_figure", label))
