"""Reads a ship's particulars from a sheet, where each label has its figure beside or under it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, takewhile

from reportgen.formula.units import find_unit
from reportgen.messages import say
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.text.spelling import plain_words
from reportgen.vessel.source import nodes
from reportgen.vessel.tables.arrangement import heads_weights
from reportgen.vessel.tables.columns import SHIPS, Column, read_heading
from reportgen.vessel.tables.grid import GridCell, Row
from reportgen.vessel.tables.header import Options
from reportgen.vessel.tables.marks import NumberReader, is_figure
from reportgen.vessel.tables.particular_names import OWN_SHIP, particular_named

_CAPITALS = ("CV", "HP", "BHP", "MW", "KW")  # Other capitals are symbols, such as T or L.


def is_header(texts: list[str]) -> bool:
    return any(particular_named(text)[0] == "Lpp" for text in texts)


def _own_rows(rows: Sequence[Row]) -> list[Row]:
    """Return the rows above any weight table, without the figures of any other ship."""
    rows = list(takewhile(lambda row: not heads_weights(row), rows))
    compared = [row for row in rows if _has_several_ships(row)]
    if len(compared) < 3:
        return rows
    titles = (c for row in rows for c in row[1:] if OWN_SHIP.fullmatch(plain_words(c.text)))
    own = next((cell.place.column for cell in titles), None)
    return [
        tuple(cell for cell in row if cell.place.column == own or not is_figure(cell.text))
        for row in rows
    ]


def _has_several_ships(row: Row) -> bool:
    texts = [cell.text for cell in row if cell.text]
    is_particular = any(particular_named(text)[0] for text in texts[:2])
    return is_particular and any(is_figure(a) and is_figure(b) for a, b in pairwise(texts))


def _beside(rows: Sequence[Row]) -> Iterator[tuple[GridCell, GridCell, str]]:
    """Yield each label that has a figure to its right, with that figure and the unit beside it."""
    for row in rows:
        cells = [cell for cell in row if cell.text]
        start = 0
        for n, cell in enumerate(cells):
            if not is_figure(cell.text):
                continue
            before, after = cells[start:n], cells[n + 1 : n + 2]
            units = [c.text.strip("()[]") for c in (*after, *before[1:][::-1])]
            unit = next(
                (u for u in units if (find_unit(u) and not u.isupper()) or u in _CAPITALS), ""
            )
            # A symbol alone is not trusted beside a description that we do not know.
            named = [c for c in before if len(c.text) > 4] or [c for c in before if c.text != unit]
            if named and particular_named(named[-1].text)[0]:
                yield named[-1], cell, unit
            start = n + (2 if after and after[0].text.strip("()[]") == unit else 1)


def _under(rows: Sequence[Row]) -> Iterator[tuple[GridCell, GridCell, str]]:
    """Yield each heading with the design's figure under it, in a table with a row for a ship."""
    with_figures = [row for row in rows if any(is_figure(cell.text) for cell in row)]
    headings = next((row for row in rows if is_header([cell.text for cell in row])), ())
    is_named = any(read_heading(cell, SHIPS).field == "lightship" for cell in headings)
    for row in with_figures:
        is_ours = any(OWN_SHIP.fullmatch(plain_words(cell.text)) for cell in row)
        if is_ours or (len(with_figures) == 1 and not is_named):
            pairs = zip(headings, row, strict=False)
            yield from (
                (a, b, "") for a, b in pairs if particular_named(a.text)[0] and is_figure(b.text)
            )


def particulars_of(
    readings: Mapping[str, list[Row]], options: Options, file: str, problems: list[Problem]
) -> nodes.Mapping:
    """Return the particulars that a sheet gives. Of two with the same name, the first is read."""
    own = {separator: _own_rows(rows) for separator, rows in readings.items()}
    ways = [(list(way(rows)), s) for s, rows in own.items() for way in (_beside, _under)]
    found, separator = max(ways, key=lambda way: len(way[0]), default=([], ""))
    if not found:
        raise input_error(Place(file, 1, 1), say.tables.no_particulars())
    numbers = NumberReader(
        [cell.text for _, cell, _ in found], options.decimal, options.of_the_ship, separator
    )
    entries: dict[str, nodes.Entry] = {}
    # "Eslora entre perpendiculares" is preferred to "Eslora" alone.
    found.sort(
        key=lambda each: bool(re.fullmatch("(eslora|length)( m)?", plain_words(each[0].text)))
    )
    for label, cell, unit in found:
        key, own_unit = particular_named(label.text)
        column = Column(label, key, plain_words(label.text), own_unit or unit)
        if key not in entries and not options.ignores(column):
            entries[key] = nodes.Entry(key, cell.place, numbers.number(cell, column, problems))
    return nodes.Mapping(tuple(entries.values()), Place(file, 1, 1))
