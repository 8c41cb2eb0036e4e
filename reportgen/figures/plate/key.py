"""Choose the weight items for the legend of the ship's drawing, and draw it in columns."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures.lettering import text_width, wrap
from reportgen.figures.painting import Disc, Pen, discs, lines, write
from reportgen.figures.plate import symbols
from reportgen.figures.rows import heaviest
from reportgen.figures.scene import Mark, Scene
from reportgen.figures.style import MUTED, RULE, WHITE, group_colour, tonnes
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_GROUPS = 12
SIZE = 7.5
LEADING = 9.4
_GUTTER = 14.0
_INDENT = 27.0  # Of the names, from the column's left edge.


@dataclass(frozen=True)
class Entry:
    """A legend entry of the ship's drawing: a weight item, a group heading or the ship's total."""

    tag: str
    name: tuple[str, ...]
    weight: str
    group: int | None  # None for the lightship.
    heading: bool
    negative: bool = False


@dataclass(frozen=True)
class Key:
    columns: tuple[tuple[Entry, ...], ...]
    width: float

    @property
    def height(self) -> float:
        return LEADING * max(sum(map(_height_in_lines, column)) for column in self.columns)

    @property
    def column_width(self) -> float:
        return _column_width(self.width, len(self.columns))


def marks_in_key(scene: Scene) -> list[Mark]:
    """Return the weight items that the drawing's legend lists: the heaviest, in original order."""
    return [scene.marks[n] for n in heaviest([m.weight for m in scene.marks], scene.most_numbered)]


def groups_in_key(scene: Scene) -> list[int]:
    return heaviest([group.weight for group in scene.groups], MOST_GROUPS)


def lay_out_key(scene: Scene, width: float, columns: int, name_lines: int) -> Key:
    room = _column_width(width, columns) - _INDENT - 5

    def entry(tag: str, name: str, weight: float, group: int | None, heading: bool) -> Entry:
        printed = tonnes(weight)
        name_room = room - text_width(printed, SIZE, heading)
        text = tuple(wrap(name, name_room, SIZE, heading, name_lines))
        return Entry(tag, text, printed, group, heading, weight < 0)

    marks, groups = marks_in_key(scene), groups_in_key(scene)
    items = [entry(str(m.number), m.name, m.weight, m.group, False) for m in marks]
    entries = []
    for n in groups:
        group = scene.groups[n]
        entries.append(entry(symbols.group_tag(n), group.name, group.weight, n, True))
        entries += [item for item in items if item.group == n]
    if ungrouped := [item for item in items if item.group not in groups]:
        entries += [Entry("", ("Otros grupos",), "", None, True), *ungrouped]
    entries.append(entry("G", scene.lightship.name, scene.lightship.weight, None, True))
    return Key(_split_into_columns(entries, columns), width)


def _column_width(width: float, columns: int) -> float:
    return (width - _GUTTER * (columns - 1)) / columns


def _height_in_lines(entry: Entry) -> float:
    return len(entry.name) + (0.4 if entry.heading else 0)


def _split_into_columns(entries: Sequence[Entry], count: int) -> tuple[tuple[Entry, ...], ...]:
    """Split legend entries into `count` even columns, keeping each heading with its first item."""
    blocks: list[list[Entry]] = []
    for entry in entries:
        if blocks and blocks[-1][-1].heading and not entry.heading:
            blocks[-1].append(entry)
        else:
            blocks.append([entry])
    limit: float = math.floor(sum(map(_height_in_lines, entries)) / count)
    while True:
        columns: list[list[Entry]] = [[]]
        for block in blocks:
            if columns[-1] and sum(map(_height_in_lines, columns[-1] + block)) > limit:
                columns.append([])
            columns[-1] += block
        if len(columns) <= count:
            return tuple(map(tuple, columns)) + ((),) * (count - len(columns))
        limit += 0.2


def draw_key(figure: Figure, key: Key, left: float, top: float) -> None:
    dots: dict[tuple[int, bool], list[Disc]] = {}
    rules = []
    for n, column in enumerate(key.columns):
        x = left + n * (key.column_width + _GUTTER)
        right, y = x + key.column_width, top
        for entry in column:
            middle = y - LEADING * (0.72 if entry.heading else 0.5)
            y -= LEADING * _height_in_lines(entry)
            bold = entry.heading
            write(figure, x + _INDENT - 4, middle, entry.tag, size=SIZE, align="right", bold=bold)
            for row, text in enumerate(entry.name):
                write(figure, x + _INDENT, middle - row * LEADING, text, size=SIZE, bold=bold)
            write(figure, right, middle, entry.weight, size=SIZE, align="right", bold=bold)
            if entry.heading:
                rules.append([(x, y + 0.7), (right, y + 0.7)])
            if entry.group is None:
                if entry.tag:
                    symbols.lightship_centre(figure, Disc(x + 4, middle, 3.3))
            elif entry.heading:
                symbols.group_centre(figure, Disc(x + 4, middle, 3.3), entry.group)
            else:
                dots.setdefault((entry.group, entry.negative), []).append(Disc(x + 4, middle, 2.1))
    lines(figure, rules, Pen(edge=RULE, width=0.4))
    for (group, negative), spots in dots.items():
        colour = group_colour(group)
        discs(figure, spots, Pen(WHITE if negative else colour, colour, 0.6))


def notes(scene: Scene, width: float) -> list[str]:
    """Return the Spanish footnote that explains the ship drawing's symbols, wrapped to `width`."""
    sentences = [
        "Cada círculo es una partida y crece con su peso; los rombos son los centros de gravedad"
        " de los grupos, y G, el del conjunto."
    ]
    if any(mark.weight < 0 for mark in scene.marks):
        sentences.append("Los círculos huecos son pesos negativos.")
    if any(mark.schematic for mark in scene.marks):
        sentences.append(
            "Las partidas dobles sin YG propia se dibujan a ambas bandas de forma esquemática."
        )
    if (rest := len(scene.marks) - scene.most_numbered) > 0:
        others = f"las {spanish(rest, 0)} restantes se dibujan como puntos"
        if rest == 1:
            others = "la restante se dibuja como un punto"
        sentences.append(f"Se numeran las {scene.most_numbered} partidas de mayor peso; {others}.")
    if scene.zone:
        sentences.append("El recuadro se amplía en la figura siguiente.")
    if len(scene.groups) > MOST_GROUPS:
        sentences.append(f"Se señalan los centros de los {MOST_GROUPS} grupos de mayor peso.")
    return wrap(" ".join(sentences), width, SIZE, lines=4)


def draw_notes(figure: Figure, text: Sequence[str], left: float, top: float) -> None:
    for row, line in enumerate(text):
        write(figure, left, top - (row + 0.5) * LEADING, line, size=SIZE, colour=MUTED, italic=True)
