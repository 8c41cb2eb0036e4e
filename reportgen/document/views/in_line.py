"""The equations that say too little for a line of their own: a copy, or one product."""

from collections.abc import Iterator

from reportgen.estimate.cells import Cell
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.formula import Binary, Number
from reportgen.vessel.model.items import AXES


def set_in_line(estimate: Estimate) -> frozenset[Key]:
    """Each is shown where its value is: in a result line, a list of symbols or a table."""
    cells = estimate.cells
    copies = [key for key, cell in cells.items() if cell.alias and cell.kind == "equation"]
    counted = [work.key.weight for work in estimate.works() if work.item.count]
    return frozenset([*copies, *counted, *(k for k in _shown(estimate) if _is_a_product(cells[k]))])


def _shown(estimate: Estimate) -> Iterator[Key]:
    for work in estimate.works():
        yield from (work.key[field] for field in ("weight", *AXES))
    for working in estimate.workings():
        if len(working.children) > (working.form == "adopted"):
            yield from (child.key for child in working.children)


def _is_a_product(cell: Cell) -> bool:
    tree = cell.formula
    return (
        cell.kind == "equation"
        and isinstance(tree, Binary)
        and tree.operator == "*"
        and all(isinstance(each, Number) and not each.typed for each in (tree.left, tree.right))
    )
