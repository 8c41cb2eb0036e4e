"""Finds out what each sheet of a workbook has: weights, hydrostatics, particulars or ships."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from reportgen.messages.problems import InputError, Problem
from reportgen.text.spelling import plain_words
from reportgen.vessel.source.nodes import Entry
from reportgen.vessel.tables import columns, ships
from reportgen.vessel.tables.header import WEIGHT_FIELDS, Options
from reportgen.vessel.tables.kinds_of_file import sheets_of
from reportgen.vessel.tables.particular_names import ANOTHER_SHIP
from reportgen.vessel.tables.request import Source, hydrostatics_in, particulars_in, table_in
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.sheet import WeightSheet, read_sheet

_SAYS_LIGHTSHIP = re.compile(r"\b(rosca|light ?(ship|weight))\b")
_SAYS_DEADWEIGHT = re.compile(r"\b(muerto|dead ?weight|dwt|tanques|tanks|consumos|consumables)\b")
_POSITIONS = ("xg", "kg", "frame", "aft", "moment_xg", "moment_kg")
_FEWEST_PARTICULARS = 3


@dataclass(eq=False)
class Contents:
    """What one sheet has. `offers` names each use that it seems meant for."""

    name: str
    is_visible: bool
    offers: set[str] = field(default_factory=set)
    weights: dict[str, WeightSheet] = field(default_factory=dict)  # As read for each part.
    particulars: Sequence[Entry] = ()
    ships: Sequence[str] = ()
    draughts: int = 0  # Rows of hydrostatics.
    fault: Problem | None = None  # Why it cannot be read at all.

    def items(self, part: str) -> list[Line]:
        return self.weights[part].items if part in self.weights else []

    def tonnes(self, part: str) -> float:
        return tonnes_of(self.items(part))

    @property
    def is_of_another_ship(self) -> bool:
        return bool(ANOTHER_SHIP.search(plain_words(self.name)))

    @property
    def has_centres(self) -> bool:
        return any(line.has(*_POSITIONS) for part in self.weights for line in self.items(part))

    @property
    def says_lightship(self) -> bool:
        """Return whether its name, a title or a total says that it has the whole lightship."""
        sheet = self.weights["lightship"]
        texts = [cell.text for row in sheet.table.titles for cell in row]
        texts += (line.label.text for line in sheet.lines if line.kind != "item")
        return any(_SAYS_LIGHTSHIP.search(plain_words(text)) for text in (self.name, *texts))


def tonnes_of(lines: Sequence[Line]) -> float:
    return sum(line.weight.value for line in lines if line.weight.is_known)


def contents_of(content: bytes, file: str) -> list[Contents]:
    found = []
    for name, is_visible in sheets_of(content, file).items():
        sheet, source = Contents(name, is_visible), Source(file, content, name, Options())
        try:
            source.rows(any)
        except InputError as error:
            sheet.fault = error.problems[0]
        for look in (_look_for_particulars, _look_for_weights, _look_for_ships, _look_for_draughts):
            with suppress(InputError):  # It has no table of that kind.
                look(sheet, source)
        if sheet.is_of_another_ship:
            sheet.offers &= {"references"}
        found.append(sheet)
    return found


def _look_for_particulars(sheet: Contents, source: Source) -> None:
    sheet.particulars = particulars_in(source, []).entries
    keys = {entry.key for entry in sheet.particulars}
    if len(keys) >= _FEWEST_PARTICULARS and keys & {"Lpp", "Loa", "B"}:
        sheet.offers.add("particulars")


def _look_for_ships(sheet: Contents, source: Source) -> None:
    table = table_in(source, columns.SHIPS, [])
    fields = {column.field for column in table.columns}
    has_weights = "lightship" in fields or {"displacement", "deadweight"} <= fields
    others = [each for each in table.records if "name" in each.cells and len(each.cells) > 1]
    sheet.ships = [each.name for each in others if ships.is_another_ship(each)]
    # One column of figures beside their names is the design's own particulars.
    is_the_design = "particulars" in sheet.offers and len(others) == 1
    if sheet.has_centres or (is_the_design and not sheet.is_of_another_ship):
        return
    if sheet.ships and (has_weights or {"Lpp", "B"} <= fields):
        sheet.offers = sheet.offers - {"lightship", "deadweight"} | {"references"}


def _look_for_weights(sheet: Contents, source: Source) -> None:
    table = table_in(source, columns.ITEMS, [])
    fields = {column.field for column in table.columns}
    if not table.records or fields.isdisjoint(WEIGHT_FIELDS):
        return
    for part in ("lightship", "deadweight"):
        sheet.weights[part] = read_sheet(table, part, True, {}, [])
    items = [line for line in sheet.weights["lightship"].lines if line.kind == "item"]
    if not any(line.weight.is_known for line in items) and not sheet.has_centres:
        return
    marked = {line.part for line in items} & {"lightship", "deadweight"}
    name = plain_words(sheet.name)
    if marked:
        sheet.offers |= marked
    elif _SAYS_LIGHTSHIP.search(name):
        sheet.offers.add("lightship")
    elif _SAYS_DEADWEIGHT.search(name) or 2 * sum(line.is_a_load for line in items) > len(items):
        sheet.offers.add("deadweight")
    else:
        sheet.offers.add("lightship")


def _look_for_draughts(sheet: Contents, source: Source) -> None:
    rows = hydrostatics_in(source, []).items
    keys = {entry.key for row in rows for entry in getattr(row, "entries", ())}
    sheet.draughts = len(rows)
    if len(rows) > 1 and keys & {"KM", "MCT", "XB", "KB"} and "references" not in sheet.offers:
        sheet.offers.add("hydrostatics")
        sheet.offers -= set() if sheet.has_centres else {"lightship", "deadweight"}
