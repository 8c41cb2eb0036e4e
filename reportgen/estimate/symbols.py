"""One meaning for each symbol that the report prints."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import Holder, Key, item_key

# The subscripts that number the values of one working, and so mean the same in every one.
_LOCAL = re.compile(r".*_(\d+|base|reg)|x_e")


def is_local(label: Label) -> bool:
    return bool(_LOCAL.fullmatch(label.symbol)) and label.key.kind in ("item", "earlier", "added")


def with_unique_symbols(cells: Mapping[Key, Cell], tags: Mapping[Holder, str]) -> dict[Key, Cell]:
    """Of two that would share a symbol, the later one gets its item's subscript, or a prime.

    The ship's particulars and totals come first, and then the user's values.
    """
    worked = [key for key, cell in cells.items() if cell.kind in ("equation", "lookup")]
    printed = {*worked, *(need for key in worked for need in cells[key].needs)}
    labels = [
        cell.label
        for key, cell in cells.items()
        if (key in printed or key.kind == "vessel") and not is_local(cell.label)
    ]
    ranks = {"vessel": 0, "total": 0, "condition": 0, "value": 1}
    labels.sort(key=lambda label: ranks.get(label.key.kind, 2) + bool(label.key.details))
    wanted = {label.symbol for label in labels}
    meanings: dict[str, str] = {}
    given: dict[tuple[str, str], str] = {}
    unique = dict(cells)
    for label in labels:
        meaning = _meaning(label)
        if meanings.setdefault(label.symbol, meaning) == meaning:
            continue
        if (label.symbol, meaning) not in given:
            tag = tags.get(item_key(label.owner or ""), "")
            given[label.symbol, meaning] = next(
                each for each in _variants(label.symbol, tag) if each not in wanted
            )
            wanted.add(given[label.symbol, meaning])
        renamed = replace(label, symbol=given[label.symbol, meaning])
        unique[label.key] = replace(cells[label.key], label=renamed)
    return unique


def _meaning(label: Label) -> str:
    """A condition's symbols are those of any other condition."""
    if label.key.kind == "condition":
        return label.key.field
    return label.meaning.casefold() or label.key


def _variants(symbol: str, tag: str) -> Iterator[str]:
    base, bar, subscript = symbol.partition("_")
    if tag and not subscript:
        yield f"{base}_{tag}"
    yield from (f"{base}{primes}{bar}{subscript}" for primes in ("′", "′′"))
    yield from (f"{base}_{subscript}{',' * bool(subscript)}{n}" for n in range(2, 100_000))
