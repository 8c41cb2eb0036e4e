"""Where a figure comes from, and the works that methods are credited to."""

from collections.abc import Sequence

from reportgen.document.views.content import Content, Flow, phrase
from reportgen.document.views.context import Context
from reportgen.methods.declaration import Method
from reportgen.methods.sources import SOURCES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import ORIGINS

# The origins that a document's name does not make plain.
_TOLD = ("assumed", "estimate", "graph")


def source(context: Context, text: str, brackets: bool = True) -> Content:
    """A work in the bibliography is cited by its number; any other source is printed as typed."""
    key, _, rest = text.partition(",")
    if fold(key) in SOURCES or fold(key) in context.vessel.bibliography:
        return phrase("text.citation", [fold(key)], rest.strip())
    return f"({text})" if brackets and text else text


def provenance(context: Context, origin: str, document: str = "") -> Content:
    """The figure's own document, or the one that its origin stands for, or else that origin."""
    document = document or context.vessel.documents.get(origin, "")
    if not document:
        return origin_name(origin)
    named = source(context, document, brackets=False)
    if origin == "base_ship" and isinstance(named, str) and "base" not in fold(named):
        return phrase("origins.base_ship", named)
    if origin in _TOLD:
        return Flow((origin_name(origin), named), ", ")
    return named if isinstance(named, str) else phrase("origins.cited", named)


def origin_name(origin: str) -> Content:
    if origin in ORIGINS:
        return ORIGINS[origin].meaning
    return phrase("origins.OTHERS", origin) if origin in ("default", "fit") else ""


def is_from_either_book(method: Method) -> bool:
    """Then the works are cited once for all such methods, and not beside each."""
    return len(method.sources) > 1


def common_works(context: Context) -> list[str]:
    used = (w for w in context.estimate.workings() if w.method and is_from_either_book(w.method))
    bare = (w.method for w in used if w.method and not (w.value and w.value.about.source))
    return list(dict.fromkeys(work.key for method in bare for work in method.sources))


def common_equations(context: Context) -> list[Sequence[int]]:
    """The numbers of the equations from those works, in unbroken runs."""
    runs: list[list[int]] = []
    for number in sorted(filter(None, map(context.q.equation_number, context.uncited))):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return list(runs)
