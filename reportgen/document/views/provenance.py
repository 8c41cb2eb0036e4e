"""Describes where a value comes from, and collects the citations that estimation methods share."""

from reportgen.document.views.content import Content, Flow, phrase
from reportgen.document.views.context import Context
from reportgen.document.views.forms import about
from reportgen.methods.declaration import Method
from reportgen.methods.sources import SOURCES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import ORIGINS

# These origins are printed beside the document's name, which does not imply them.
_ALWAYS_PRINTED = ("assumed", "estimate", "graph")


def source(context: Context, text: str, brackets: bool = True) -> Content:
    """Return a citation like `[3]` if `text` names a bibliography entry, or else the text."""
    key, _, rest = text.partition(",")
    if fold(key) in SOURCES or fold(key) in context.vessel.bibliography:
        return phrase("text.citation", [fold(key)], rest.strip())
    return f"({text})" if brackets and text else text


def provenance(context: Context, origin: str, document: str = "") -> Content:
    """Return report text that says where a value comes from, naming the document if one is known.

    `origin` is the kind of source, such as "base_ship".
    """
    document = document or context.vessel.documents.get(origin, "")
    if not document:
        return origin_name(origin)
    named = source(context, document, brackets=False)
    if origin == "base_ship" and isinstance(named, str) and "base" not in fold(named):
        return phrase("origins.base_ship", named)
    if origin in _ALWAYS_PRINTED:
        return Flow((origin_name(origin), named), ", ")
    return named if isinstance(named, str) else phrase("origins.cited", named)


def origin_name(origin: str) -> Content:
    if origin in ORIGINS:
        return ORIGINS[origin].meaning
    return phrase("origins.OTHERS", origin) if origin in ("default", "fit") else ""


def has_shared_citation(method: Method) -> bool:
    """Return whether a weight formula has several sources, and so is not cited at each use."""
    return len(method.sources) > 1


def common_works(context: Context) -> list[str]:
    """Return the bibliography keys for the well-known formulas, which the report cites jointly."""
    keys = []
    for working in context.estimate.workings():
        if working.method and has_shared_citation(working.method) and not about(working).source:
            keys += [work.key for work in working.method.sources]
    return list(dict.fromkeys(keys))


def common_equations(context: Context) -> list[list[int]]:
    """Return the numbers of the equations that share one citation, in runs like [[1, 2], [5]]."""
    runs: list[list[int]] = []
    for number in sorted(filter(None, map(context.q.equation_number, context.uncited))):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return runs
