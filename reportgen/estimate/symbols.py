"""Rename clashing symbols, so that each symbol in the report has a single meaning."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import Holder, Key, item_key

# Symbols such as P_1 or Q_base belong to one item's calculation, so every item may reuse them.
_LOCAL = re.compile(r".*_(\d+|base|reg)|x_e")


def is_local(label: Label) -> bool:
    if label.key.kind == "table":  # Its symbol is the heading that the user gave its column.
        return True
    return bool(_LOCAL.fullmatch(label.symbol)) and label.key.kind in ("item", "earlier", "added")


def with_unique_symbols(cells: Mapping[Key, Cell], tags: Mapping[Holder, str]) -> dict[Key, Cell]:
    """Return the quantities with a subscript or prime added where two would share a symbol."""
    worked = [key for key, cell in cells.items() if cell.kind in ("equation", "lookup")]
    printed = {*worked, *(need for key in worked for need in cells[key].needs)}
    labels = [
        cell.label
        for key, cell in cells.items()
        if (key in printed or key.kind == "vessel") and not is_local(cell.label)
    ]
    # The ship's main data and totals have first claim to a symbol, then the user's variables.
    labels.sort(key=_rank)
    taken = {label.symbol for label in labels}
    meanings: dict[str, str] = {}
    given: dict[tuple[str, str], str] = {}
    unique = dict(cells)
    for label in labels:
        meaning = _meaning(label)
        if meanings.setdefault(label.symbol, meaning) == meaning:
            continue
        if (label.symbol, meaning) not in given:
            tag = tags.get(item_key(label.owner or ""), "")
            symbol = next(each for each in _variants(label.symbol, tag) if each not in taken)
            given[label.symbol, meaning] = symbol
            taken.add(symbol)
        renamed = replace(label, symbol=given[label.symbol, meaning])
        unique[label.key] = replace(cells[label.key], label=renamed)
    return unique


def _rank(label: Label) -> int:
    rank = {"vessel": 0, "total": 0, "condition": 0, "value": 1}.get(label.key.kind, 2)
    return rank + 1 if label.key.details else rank


def _meaning(label: Label) -> str:
    return label.meaning.casefold() or label.key


def _variants(symbol: str, tag: str) -> Iterator[str]:
    base, bar, subscript = symbol.partition("_")
    if tag and not subscript:
        yield f"{base}_{tag}"
    yield from (f"{base}{primes}{bar}{subscript}" for primes in ("′", "′′"))
    stem = f"{symbol}," if subscript else f"{base}_"
    yield from (f"{stem}{n}" for n in range(2, 100_000))
