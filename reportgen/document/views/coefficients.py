"""A tabulated coefficient beside its published range, so that the choice can be judged."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.document.views.content import Content, paragraph, phrase
from reportgen.document.views.context import Context
from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.methods.declaration import ByType, Input, Method
from reportgen.methods.sources import Check


@dataclass(frozen=True)
class Choice:
    """The range is for this type of ship if `own`, and else over all those tabulated."""

    key: Key
    low: float
    high: float
    own: bool
    side: str  # below, inside, middle or above
    tabulated: float | None  # For this type.


def coefficients(context: Context, working: Working, method: Method) -> Content:
    """A range is given once; a second value is only set against it."""
    said = []
    for each in _choices(context, working, method):
        what = f"{context.q.cell(each.key).label.what} {each.low} {each.high}"
        if context.is_first(f"{what} {context.estimate[each.key]}"):
            macro = (
                "again"
                if not context.is_first(what)
                else "in_its_range"
                if each.own
                else "among_types"
            )
            said.append(phrase(f"working.{macro}", each))
    return paragraph(*said)


def _choices(context: Context, working: Working, method: Method) -> Iterator[Choice]:
    kind = context.vessel.type
    for each in method.inputs if method.check is not Check.FITTED else ():
        key, table = working.terms.get(each.name), _table(each, kind)
        own = each.published.get(kind) or each.published.get("")
        if key is None or not (own or len(set(table.values())) > 1):
            continue
        ends = [
            *table.values(),
            *(x for k, span in each.published.items() if k not in table for x in span),
        ]
        low, high = own or (min(ends), max(ends))
        value = round(context.estimate[key], 9)
        side = "below" if value < low else "above" if value > high else "inside"
        side = "middle" if value == round((low + high) / 2, 9) else side
        yield Choice(key, low, high, bool(own), side, table.get(kind))


def _table(term: Input, kind: str) -> dict[str, float]:
    by_type = next((each for each in term.defaults if isinstance(each, ByType)), ByType({}))
    rows = {"": by_type.otherwise, kind: by_type.otherwise, **by_type.values}
    return {name: value for name, value in rows.items() if isinstance(value, int | float)}
