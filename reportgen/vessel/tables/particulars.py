"""Reads a ship's particulars from a sheet, where each label has its figure beside or under it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise

from reportgen.formula.units import find_unit
from reportgen.messages import say
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.methods.particulars import PARTICULARS
from reportgen.text.spelling import plain_words
from reportgen.vessel.source import nodes
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.grid import GridCell, Row, cell_fault
from reportgen.vessel.tables.header import Options
from reportgen.vessel.tables.marks import NUMBER, NumberReader

_MORE_NAMES = {
    "Lpp": "length, length bp, length pp, eslora pp, eslora e pp, lpp, l pp",
    "Loa": "length over all, lt, eslora maxima",
    "B": "breadth, bmld",
    "D": "depth, puntal a la cubierta principal, depth to main deck",
    "T": "draft, draught, calado medio",
    "Cb": "coef de bloque, coef bloque, coeficiente bloque, block coef",
    "Cm": "coeficiente de maestra, coef de la maestra",
    "Cw": "coeficiente de flotacion, cwp",
    "power": "potencia propulsora, potencia total, propulsion power, mcr, bhp",
    "speed": "velocidad de servicio",
    "crew": "complement",
    "density": "water density",
}
# A deadweight is read only if it is said to be required. XB may be measured from anywhere.
_LEFT_OUT = ("deadweight", "dwt", "peso muerto", "tpm", "xb", "lcb", "abscisa del centro de carena")
_CAPITALS = ("CV", "HP", "BHP", "MW", "KW")  # Other capitals are symbols, such as T or L.
_FILLERS = re.compile(r" ?\b(de trazado|de diseno|de proyecto|mo?u?lded|mld|design|la|the)\b")


@cache
def _names() -> dict[str, str]:
    found = {}
    for key, field in PARTICULARS.items():
        spellings = [key, field.meaning, field.help, *field.aliases, *field.spanish.split()]
        for each in (*spellings, *_MORE_NAMES.get(key, "").split(",")):
            found[_words(each)] = key
    return {words: key for words, key in found.items() if words and words not in _LEFT_OUT}


def _words(text: str) -> str:
    return _FILLERS.sub("", plain_words(text)).strip()


def _label(text: str) -> tuple[str, str]:
    """Return the particular that a label names, and its unit: `Manga, B (m)` gives B and m."""
    pieces = [each.strip() for each in re.split(r"[,:=()\[\]]| [-–] ", text[:200]) if each.strip()]
    if not pieces:
        return "", ""
    units = [each for each in pieces[1:] if find_unit(each) and _words(each) not in ("l", "t")]
    units += (each for each in pieces[1:] if each == "t")
    start, _, symbol = pieces[0].rpartition(" ")
    key = _names().get(_words(pieces[0]), "")
    if not key and _names().get(_words(start), "") == _names().get(_words(symbol), None):
        key = _names()[_words(symbol)]  # As in "Manga B".
    if not key and len(pieces) > 1 and len(pieces[1]) > 1 and pieces[1] in PARTICULARS:
        key = _names().get(_words(pieces[1]), "")
    return key, units[-1] if units else ""


def _is_figure(text: str) -> bool:
    found = NUMBER.match(text)
    return bool(found and find_unit(text[found.end() :].strip())) or bool(cell_fault(text))


def is_header(texts: list[str]) -> bool:
    return any(_label(text)[0] == "Lpp" for text in texts)


def _beside(rows: Sequence[Row]) -> Iterator[tuple[GridCell, GridCell, str]]:
    """Yield each label that has a figure to its right, with that figure and the unit beside it."""
    for row in rows:
        cells = [cell for cell in row if cell.text]
        start = 0
        for n, cell in enumerate(cells):
            if not _is_figure(cell.text):
                continue
            before, after = cells[start:n], cells[n + 1 : n + 2]
            units = [c.text.strip("()[]") for c in (*after, *before[1:][::-1])]
            unit = next(
                (u for u in units if (find_unit(u) and not u.isupper()) or u in _CAPITALS), ""
            )
            # A symbol alone is not trusted beside a description that we do not know.
            named = [c for c in before if len(c.text) > 4] or [c for c in before if c.text != unit]
            if named and _label(named[-1].text)[0]:
                yield named[-1], cell, unit
            start = n + (2 if after and after[0].text.strip("()[]") == unit else 1)


def _under(rows: Sequence[Row]) -> Iterator[tuple[GridCell, GridCell, str]]:
    """Yield each heading with the figure under it, in a table that has one row of figures."""
    with_figures = [row for row in rows if any(_is_figure(cell.text) for cell in row)]
    for headings, row in pairwise(rows):
        if [row] == with_figures:
            pairs = zip(headings, row, strict=False)
            yield from ((a, b, "") for a, b in pairs if _label(a.text)[0] and _is_figure(b.text))


def particulars_of(
    readings: Mapping[str, list[Row]], options: Options, file: str, problems: list[Problem]
) -> nodes.Mapping:
    """Return the particulars that a sheet gives. Of two with the same name, the first is read."""
    ways = [(list(way(rows)), s) for s, rows in readings.items() for way in (_beside, _under)]
    found, separator = max(ways, key=lambda way: len(way[0]), default=([], ""))
    if not found:
        raise input_error(Place(file, 1, 1), say.tables.no_particulars())
    numbers = NumberReader(
        [cell.text for _, cell, _ in found], options.decimal, options.of_the_ship, separator
    )
    entries: dict[str, nodes.Entry] = {}
    # "Eslora entre perpendiculares" is preferred to "Eslora" alone.
    for label, cell, unit in sorted(found, key=lambda e: _words(e[0].text) in ("eslora", "length")):
        key, own_unit = _label(label.text)
        column = Column(label, key, plain_words(label.text), own_unit or unit)
        if key not in entries and not options.ignores(column):
            entries[key] = nodes.Entry(key, cell.place, numbers.number(cell, column, problems))
    return nodes.Mapping(tuple(entries.values()), Place(file, 1, 1))
