"""Turns a hydrostatic table into a list of rows. Its draughts may run down it or across it.

Columns that we do not read are left out. A long table may come in several blocks, each with its
own headings.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from reportgen.formula.numerals import decimal_marks
from reportgen.messages import Message, say
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.text.spelling import plain_words, shortened
from reportgen.vessel.fields.hydrostatics import ALONG_THE_SHIP, SIZE_COLUMNS
from reportgen.vessel.source import nodes
from reportgen.vessel.source.nodes import Entry, Mapping, Scalar
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.grid import GridCell, Row, cell_fault
from reportgen.vessel.tables.header import Options
from reportgen.vessel.tables.hydrostatic_axis import stated_axis
from reportgen.vessel.tables.hydrostatic_headings import TRIM, read_heading
from reportgen.vessel.tables.marks import NUMBER, NumberReader

# Some booklets give the side of a centre by a letter, as in 1.25 A.
_SIDE = re.compile(r"(?i)([\d.,]+) ?(?:(f|fwd|pr|proa)|a|aft|pp|popa)\.?")
_FIGURE = re.compile(rf"({NUMBER.pattern})\ *(?i:m|mm|t|kg|f|fwd|pr|proa|a|aft|pp|popa)?\.?", re.X)
Cells = dict[str, Scalar]


@dataclass
class _Block:
    """A row of headings, with their units joined to them, and the rows of figures under it."""

    headings: list[GridCell]
    rows: list[Row] = field(default_factory=list)


def is_header(texts: list[str]) -> bool:
    """Return whether these cells are a row of headings, or the row of one quantity."""
    fields = _fields(texts)
    return len(fields) > 1 or (bool(fields & set(SIZE_COLUMNS)) and sum(map(_is_figure, texts)) > 1)


def _fields(texts: Sequence[str]) -> set[str]:
    headings = (read_heading(text) for text in texts if not _is_figure(text))
    return {heading.field for heading in headings if heading}


def _is_figure(text: str) -> bool:
    """Return whether a cell has a number, or an error where a formula should have given one."""
    return bool(_FIGURE.fullmatch(text) or cell_fault(text))


def hydrostatic_rows(
    readings: dict[str, list[Row]], options: Options, file: str, problems: list[Problem]
) -> nodes.Sequence:
    """Return the table's level-keel rows. `readings` has its cells for each possible separator."""
    separator, blocks = _best_reading(readings, file)
    figures = [cell.text for block in blocks for row in block.rows for cell in row]
    # The marks that the table uses settle 1.476: the hull's dimensions would show a wrong reading.
    used, _ = decimal_marks([found["numeral"] for text in figures if (found := NUMBER.match(text))])
    mark = options.decimal or (min(used) if len(used) == 1 else "")
    numbers = NumberReader(figures, mark, options.of_the_ship, separator)
    records: dict[tuple[str, str], Cells] = {}
    headings: list[str] = []
    has_sides = False
    for block in blocks:
        columns = _columns(block, options, problems)
        along = [n for n, column in columns.items() if column.field in ALONG_THE_SHIP]
        headings += (block.headings[n].text for n in along)
        for row in block.rows:
            has_sides |= any(_SIDE.fullmatch(cell.text) for n, cell in enumerate(row) if n in along)
            if len(row) > len(block.headings) and _is_figure(row[-1].text):
                problems.append(_fault(row[-1], say.hydrostatics.more_figures_than_headings()))
            elif cells := _cells(row, columns, numbers, problems):
                _merge(records, cells, problems)
    rows = _level_keel(list(records.values()), blocks[0].headings[0].place, problems)
    notes = [" ".join(cell.text for cell in row) for row in readings[separator] if _is_note(row)]
    axis = {"positive": "forward"} if has_sides else {}
    axis = stated_axis(headings, notes) | axis
    if rows:
        rows[0] |= {key: Scalar(word, blocks[0].headings[0].place) for key, word in axis.items()}
    return nodes.Sequence(tuple(map(_as_mapping, rows)), Place(file, 1, 1))


def _is_note(row: Row) -> bool:
    texts = [cell.text for cell in row if cell.text]
    return len(texts) < 3 and not any(map(_is_figure, texts))


def _as_mapping(cells: Cells) -> Mapping:
    entries = tuple(Entry(key, cell.place, cell) for key, cell in cells.items())
    return Mapping(entries, entries[0].place)


def _fault(cell: Scalar, message: Message) -> Problem:
    return Problem(cell.place, "hydrostatics", message)


def _best_reading(readings: dict[str, list[Row]], file: str) -> tuple[str, list[_Block]]:
    """Return the separator, and the direction of reading, that give the most figures."""
    best, most = None, 0
    for separator, rows in readings.items():
        if best and separator.startswith(" "):
            break  # Spaces are the last resort.
        for blocks in (_blocks(rows, separator), _blocks_across(rows)):
            count = sum(len(_fields([c.text for c in b.headings])) * len(b.rows) for b in blocks)
            if count > most:
                best, most = (separator, blocks), count
    if best is None:
        raise input_error(Place(file, 1, 1), say.hydrostatics.no_headings())
    return best


def _blocks(rows: Sequence[Row], separator: str) -> list[_Block]:
    blocks: list[_Block] = []
    for row in rows:
        texts = [cell.text for cell in row]
        # Where spaces separate the cells, an empty one cannot be told, so none may be missing.
        lines_up = blocks and (separator.strip(" ") or len(row) == len(blocks[-1].headings))
        if any(map(_is_figure, texts)):
            if blocks and sum(map(_is_figure, texts)) > 1 and not lines_up:
                return []
            if lines_up:
                blocks[-1].rows.append(row)
        elif len(_fields(texts)) > 1:
            blocks.append(_Block(list(row)))
        elif lines_up and not blocks[-1].rows:
            blocks[-1].headings = list(_with_units(blocks[-1].headings, row))
    return [block for block in blocks if block.rows]


def _with_units(headings: Sequence[GridCell], units: Row) -> Iterator[GridCell]:
    for heading, unit in zip_longest(headings, units):
        if heading and unit and unit.text.strip("-=+ ") and not unit.merged:
            yield replace(heading, text=f"{heading.text} ({unit.text.strip('()[]')})")
        else:
            yield heading or unit


def _blocks_across(rows: Sequence[Row]) -> list[_Block]:
    """Read a table that has a row for each quantity. A label that is repeated starts a block."""
    groups: list[dict[str, Row]] = [{}]
    for row in rows:
        start = next((n for n, cell in enumerate(row) if _fields([cell.text])), len(row))
        if any(_is_figure(cell.text) for cell in row[start:]):
            label = " ".join(cell.text for cell in row[start:] if not _is_figure(cell.text))
            if label in groups[-1]:
                groups.append({})
            groups[-1][label] = row[start:]
    blocks = []
    for group in groups:
        width = max(map(len, group.values()), default=0)
        padded = [row + (replace(row[-1], text=""),) * (width - len(row)) for row in group.values()]
        blocks += _blocks(list(zip(*padded, strict=True)), ";")
    return blocks


def _columns(block: _Block, options: Options, problems: list[Problem]) -> dict[int, Column]:
    """Return the columns to read, by position: the best one for each field."""
    ignored = set(map(plain_words, options.ignore))
    known = [
        (heading, n)
        for n, cell in enumerate(block.headings)
        if (heading := read_heading(cell.text))
        and any(_text(row, n).strip("-–—") for row in block.rows)
        and not {plain_words(cell.text), plain_words(cell.text.partition("(")[0])} & ignored
    ]
    known.sort(key=lambda pair: (bool(pair[0].unknown_unit), pair[0].rank))
    columns, taken = {}, {}
    for heading, n in known:
        cell = block.headings[n]
        if heading.field not in taken:
            taken[heading.field] = heading, n
            columns[n] = Column(cell, heading.field, "", heading.unit)
            if heading.unknown_unit:
                problems.append(_fault(cell, say.tables.unknown_unit(unit=heading.unknown_unit)))
            continue
        first, m = taken[heading.field]
        differs = any(_text(row, n) != _text(row, m) for row in block.rows)
        # One centre may be given from two origins, and then either column serves.
        if heading == first and differs and heading.field not in ALONG_THE_SHIP:
            message = say.hydrostatics.twins(heading=cell.text, other=block.headings[m].text)
            problems.append(_fault(cell, message))
    return columns


def _text(row: Row, position: int) -> str:
    return row[position].text if position < len(row) else ""


def _cells(
    row: Row, columns: dict[int, Column], numbers: NumberReader, problems: list[Problem]
) -> Cells:
    """Return a row's figures by field. A note gives none, nor does the row of no displacement."""
    texts = {column.field: _text(row, n) for n, column in columns.items()}
    sizes = [text for name, text in texts.items() if name in (*SIZE_COLUMNS, "draught")]
    figures = [text for text in texts.values() if _is_figure(text)]
    if len(figures) < min(2, len(texts)) and not set(figures) & set(sizes):
        return {}
    if any(re.fullmatch(r"0+[.,]?0*", text) for text in sizes):
        return {}
    cells = {}
    for n, column in sorted(columns.items()):
        if not _text(row, n):
            message = say.hydrostatics.figure_missing(heading=shortened(column.heading.text))
            problems.append(_fault(row[min(n, len(row) - 1)], message))
            continue
        cell = row[n]
        if column.field in ALONG_THE_SHIP and (side := _SIDE.fullmatch(cell.text)):
            cell = replace(cell, text=side[1] if side[2] else f"-{side[1]}")
        if _is_figure(cell.text):
            cells[column.field] = numbers.number(cell, column, problems)
        else:
            problems.append(_fault(cell, say.tables.not_a_number(text=shortened(cell.text))))
    return cells


def _merge(records: dict[tuple[str, str], Cells], cells: Cells, problems: list[Problem]) -> None:
    """Add a row to the table, or to the row of the same draught that an earlier block gave."""
    entry = next((cells[name] for name in ("draught", *SIZE_COLUMNS) if name in cells), None)
    trim = cells[TRIM].text if _has_trim(cells) else ""
    record = records.setdefault((entry.text if entry else "", trim), {})
    for name, cell in cells.items():
        if record.setdefault(name, cell).text != cell.text and not trim:
            problems.append(_fault(cell, say.hydrostatics.repeated(line=record[name].place.line)))
            return


def _has_trim(cells: Cells) -> bool:
    found = NUMBER.match(cells[TRIM].text) if TRIM in cells else None
    return bool(found and re.search("[1-9]", found["numeral"][:4]))


def _level_keel(records: list[Cells], place: Place, problems: list[Problem]) -> list[Cells]:
    level = [
        {k: v for k, v in each.items() if k != TRIM} for each in records if not _has_trim(each)
    ]
    if records and not level:
        problems.append(_fault(records[0][TRIM], say.hydrostatics.trimmed()))
    elif not level:
        problems.append(Problem(place, "hydrostatics", say.tables.no_rows()))
    return level
