"""Which of an estimate's cells a reader needs to see, and the trees that join those."""

from collections.abc import Collection, Iterable, Iterator

from reportgen.estimate.cells import MOMENT_OF, ItemWorking, Working, replace_keys
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.formula import Name, Node


def item_workings(estimate: Estimate) -> list[ItemWorking]:
    return [work for top in estimate.works() for work in top.nested()]


def workings(estimate: Estimate) -> Iterator[Working]:
    """All that the report works out, with the alternatives that nothing depends on."""
    outer = [
        *estimate.particulars.values(),
        *estimate.free_values.values(),
        *estimate.margins.values(),
        *(working for work in item_workings(estimate) for working in work.fields.values()),
    ]
    return (each for working in outer for each in working.nested())


def worth_a_row(estimate: Estimate, tabled: Collection[Key], named: Collection[Key]) -> list[Key]:
    """The cells to list, beside the `tabled` ones, in the order in which they were laid."""
    needed: set[Key] = set()
    pending = [*tabled, *named, *(working.key for working in workings(estimate))]
    while pending:
        if (key := pending.pop()) not in needed:
            needed.add(key)
            pending += estimate.cells[key].needs
    needed -= {*tabled, *_sums_of_parts(estimate)}
    return [
        key
        for key, cell in estimate.cells.items()
        if key in needed and (key in named or not cell.alias)
    ]


def _sums_of_parts(estimate: Estimate) -> Iterable[Key]:
    """They serve only the item's centre, whose formula can hold them."""
    fields = ("weight", *MOMENT_OF.values())
    return (work.key[field].helper("parts") for work in item_workings(estimate) for field in fields)


def through_hidden(estimate: Estimate, tree: Node, shown: Collection[Key]) -> Node:
    """The tree with each cell that is not shown replaced by its own formula."""

    def visible(key: Key) -> Node:
        while key not in shown and (alias := estimate.cells[key].alias):
            key = alias
        formula = estimate.cells[key].formula
        return Name(key) if key in shown or not formula else replace_keys(formula, visible)

    return replace_keys(tree, visible)
