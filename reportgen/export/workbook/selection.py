"""Selects the quantities that get a spreadsheet cell, and inlines the formulas of the others."""

from collections.abc import Collection, Iterable, Iterator

from reportgen.estimate.cells import MOMENT_OF, ItemWorking, Working, replace_keys
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.formula import Name, Node


def item_workings(estimate: Estimate) -> list[ItemWorking]:
    return [work for top in estimate.works() for work in top.nested()]


def workings(estimate: Estimate) -> Iterator[Working]:
    """Yield the record of how each value in the report was calculated."""
    outer = [
        *estimate.particulars.values(),
        *estimate.free_values.values(),
        *estimate.margins.values(),
        *(working for work in item_workings(estimate) for working in work.fields.values()),
    ]
    return (each for working in outer for each in working.nested())


def keys_to_list(
    estimate: Estimate, in_tables: Collection[Key], named: Collection[Key]
) -> list[Key]:
    """Return the ids of the quantities that need a spreadsheet row and do not have one yet."""
    needed: set[Key] = set()
    pending = [*in_tables, *named, *(working.key for working in workings(estimate))]
    while pending:
        if (key := pending.pop()) not in needed:
            needed.add(key)
            pending += estimate.cells[key].needs
    needed -= {*in_tables, *_sums_of_parts(estimate)}
    return [
        key
        for key, cell in estimate.cells.items()
        if key in needed and (key in named or not cell.alias)
    ]


def _sums_of_parts(estimate: Estimate) -> Iterable[Key]:
    """Return the ids of the hidden sums over an item's parts that give its centre of gravity."""
    fields = ("weight", *MOMENT_OF.values())
    return (work.key[field].helper("parts") for work in item_workings(estimate) for field in fields)


def inline_hidden(estimate: Estimate, tree: Node, shown: Collection[Key]) -> Node:
    """Expand an expression, replacing each variable not in `shown` by the formula for it."""

    def visible(key: Key) -> Node:
        while key not in shown and (alias := estimate.cells[key].alias):
            key = alias
        formula = estimate.cells[key].formula
        return Name(key) if key in shown or not formula else replace_keys(formula, visible)

    return replace_keys(tree, visible)
