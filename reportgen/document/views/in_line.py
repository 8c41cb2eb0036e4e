"""Finds the equations too simple for a line of their own: `a = b` and `a = b · c`."""

from collections.abc import Iterator

from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.formula import Binary, Number
from reportgen.vessel.model.items import AXES


def inline_equations(estimate: Estimate) -> frozenset[Key]:
    """Return the keys of the quantities simple enough to need no numbered equation, as `2 · 3`."""
    cells = estimate.cells
    copies = [key for key, cell in cells.items() if cell.alias and cell.kind == "equation"]
    counted = [work.key.weight for work in estimate.works() if work.item.count]
    products = [key for key in _printed_values(estimate) if _is_a_product(cells[key])]
    return frozenset(copies + counted + products)


def _printed_values(estimate: Estimate) -> Iterator[Key]:
    """Yield the keys of each item's weight and coordinates, and of their calculations' operands."""
    for work in estimate.works():
        yield from (work.key[field] for field in ("weight", *AXES))
    for working in estimate.workings():
        if working.form != "adopted" or len(working.children) > 1:
            yield from (child.key for child in working.children)


def _is_a_product(cell: Cell) -> bool:
    tree = cell.formula
    return (
        cell.kind == "equation"
        and isinstance(tree, Binary)
        and tree.operator == "*"
        and all(isinstance(each, Number) and not each.typed for each in (tree.left, tree.right))
    )
