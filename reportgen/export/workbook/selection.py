"""Which of an estimate's cells a reader needs to see, and the trees that join those."""

from collections.abc import Collection, Iterable, Iterator

from reportgen.estimate.cells import MOMENT_OF, Cell, ItemWorking, Working
from reportgen.estimate.model import Estimate
from reportgen.formula import Name, Node, names, replace_names


def item_workings(estimate: Estimate) -> list[ItemWorking]:
    return [work for group in estimate.groups for top in group.items for work in top.nested()]


def workings(estimate: Estimate) -> Iterator[Working]:
    """All that the report works out, with the alternatives that nothing depends on."""
    outer = [
        *estimate.particulars.values(),
        *estimate.free_values.values(),
        *estimate.margins.values(),
        *(working for work in item_workings(estimate) for working in work.fields.values()),
    ]
    return (each for working in outer for each in working.nested())


def worth_a_row(estimate: Estimate, tabled: Collection[str], named: Collection[str]) -> list[str]:
    """The cells to list, beside the `tabled` ones, in the order in which they were laid."""
    needed: set[str] = set()
    pending = [*tabled, *named, *(working.key for working in workings(estimate))]
    while pending:
        if (key := pending.pop()) not in needed:
            needed.add(key)
            formula = estimate.cells[key].formula
            pending += names(formula) if formula else ()
    needed -= {*tabled, *_sums_of_parts(estimate)}
    return [
        key
        for key, cell in estimate.cells.items()
        if key in needed and (key in named or not is_alias(cell))
    ]


def is_alias(cell: Cell) -> bool:
    return isinstance(cell.formula, Name) and cell.bands is None


def _sums_of_parts(estimate: Estimate) -> Iterable[str]:
    """They serve only the item's centre, whose formula can hold them."""
    fields = ("weight", *MOMENT_OF.values())
    return (f"{work.key} {field} parts" for work in item_workings(estimate) for field in fields)


def through_hidden(estimate: Estimate, tree: Node, shown: Collection[str]) -> Node:
    """The tree with each cell that is not shown replaced by its own formula."""

    def visible(key: str) -> Node:
        formula = estimate.cells[key].formula
        while key not in shown and isinstance(formula, Name):
            key, formula = formula.id, estimate.cells[formula.id].formula
        return Name(key) if key in shown or not formula else replace_names(formula, visible)

    return replace_names(tree, visible)
