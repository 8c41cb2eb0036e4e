"""Compares each coefficient of an estimation method with its published range."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.document.views.content import Content, paragraph, phrase
from reportgen.document.views.context import Context
from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.estimate.what_if import reserve_taken
from reportgen.methods.declaration import ByType, Input, Method
from reportgen.methods.sources import Check


@dataclass(frozen=True)
class Choice:
    """The value used for an estimation method's coefficient, with the range published for it.

    If `own`, the range is for this ship type; otherwise it covers all the tabulated types.
    """

    key: Key
    low: float
    high: float
    own: bool
    side: str  # below, inside, middle or above
    tabulated: float | None  # The published value for this ship type.
    effect: float | None  # The tonnes that it would take from the reserve.
    would_pass: bool | None


def coefficients(context: Context, working: Working, method: Method) -> Content:
    """Return a paragraph comparing an estimation method's coefficients with published ranges."""
    if method.check is Check.FITTED:
        return ""
    text = []
    for each in _choices(context, working, method):
        topic = f"{context.q.cell(each.key).label.what} {each.low} {each.high}"
        if not context.is_first(f"{topic} {context.estimate[each.key]}"):
            continue
        if context.is_first(topic):
            text.append(phrase("working.in_its_range" if each.own else "working.among_types", each))
        else:  # The range was already printed, for another value.
            text.append(phrase("working.again", each))
    return paragraph(*text)


def _choices(context: Context, working: Working, method: Method) -> Iterator[Choice]:
    ship_type = context.vessel.type
    for each in method.inputs:
        key, table = working.terms.get(each.name), _values_by_type(each, ship_type)
        own = each.published.get(ship_type) or each.published.get("")
        if key is None or not (own or len(set(table.values())) > 1):
            continue
        ends = [end for name, span in each.published.items() if name not in table for end in span]
        values = [*table.values(), *ends]
        low, high = own or (min(values), max(values))
        side = _side(round(context.estimate[key], 9), low, high)
        tabulated, effect, verdict = table.get(ship_type), None, context.verdict
        if not own and tabulated not in (None, context.estimate[key]):
            effect = reserve_taken(context.estimate, {key: table[ship_type]})
        would_pass = verdict.would_pass((effect or 0) / verdict.governing.growth)
        yield Choice(key, low, high, bool(own), side, tabulated, effect, would_pass)


def _side(value: float, low: float, high: float) -> str:
    if value == round((low + high) / 2, 9):
        return "middle"
    if value < low:
        return "below"
    return "above" if value > high else "inside"


def _values_by_type(term: Input, ship_type: str) -> dict[str, float]:
    by_type = next((each for each in term.defaults if isinstance(each, ByType)), ByType({}))
    rows = {"": by_type.otherwise, ship_type: by_type.otherwise, **by_type.values}
    return {name: value for name, value in rows.items() if isinstance(value, int | float)}
