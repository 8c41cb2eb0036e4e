"""The sketch's key: which items it lists, and how it is set in columns."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures.lettering import text_width, wrap
from reportgen.figures.painting import Disc, Pen, discs, lines, write
from reportgen.figures.plate import symbols
from reportgen.figures.scene import Mark, Scene
from reportgen.figures.style import MUTED, RULE, WHITE, group_colour, tonnes
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_MARKS = 45
MOST_GROUPS = 12
SIZE = 7.5
LEADING = 9.4
_GUTTER = 14.0
_NAME = 27.0  # From the column's left edge.


@dataclass(frozen=True)
class Entry:
    """`group` is None for the lightship."""

    tag: str
    name: tuple[str, ...]
    weight: str
    group: int | None
    heading: bool
    negative: bool = False


@dataclass(frozen=True)
class Key:
    columns: tuple[tuple[Entry, ...], ...]
    width: float

    @property
    def height(self) -> float:
        return LEADING * max(sum(map(_rows, column)) for column in self.columns)

    @property
    def column_width(self) -> float:
        return _column_width(self.width, len(self.columns))


def keyed_marks(scene: Scene) -> list[Mark]:
    """The heaviest marks, in their given order."""
    return [scene.marks[n] for n in _heaviest([m.weight for m in scene.marks], MOST_MARKS)]


def keyed_groups(scene: Scene) -> list[int]:
    return _heaviest([group.weight for group in scene.groups], MOST_GROUPS)


def _heaviest(weights: Sequence[float], count: int) -> list[int]:
    return sorted(heapq.nlargest(count, range(len(weights)), key=lambda n: abs(weights[n])))


def set_key(scene: Scene, width: float, columns: int, name_lines: int) -> Key:
    room = _column_width(width, columns) - _NAME - 5

    def entry(tag: str, name: str, weight: float, group: int | None, heading: bool) -> Entry:
        printed = tonnes(weight)
        name_room = room - text_width(printed, SIZE, heading)
        text = tuple(wrap(name, name_room, SIZE, heading, name_lines))
        return Entry(tag, text, printed, group, heading, weight < 0)

    marks, groups = keyed_marks(scene), keyed_groups(scene)
    items = [entry(str(m.number), m.name, m.weight, m.group, False) for m in marks]
    entries = []
    for n in groups:
        group = scene.groups[n]
        entries.append(entry(symbols.group_tag(n), group.name, group.weight, n, True))
        entries += [item for item in items if item.group == n]
    if strays := [item for item in items if item.group not in groups]:
        entries += [Entry("", ("Otros grupos",), "", None, True), *strays]
    entries.append(entry("G", scene.lightship.name, scene.lightship.weight, None, True))
    return Key(_balanced(entries, columns), width)


def _column_width(width: float, columns: int) -> float:
    return (width - _GUTTER * (columns - 1)) / columns


def _rows(entry: Entry) -> float:
    return len(entry.name) + (0.4 if entry.heading else 0)


def _balanced(entries: Sequence[Entry], count: int) -> tuple[tuple[Entry, ...], ...]:
    """The shortest columns that hold the entries, with no heading parted from its first item."""
    blocks: list[list[Entry]] = []
    for entry in entries:
        if blocks and blocks[-1][-1].heading and not entry.heading:
            blocks[-1].append(entry)
        else:
            blocks.append([entry])
    limit: float = math.floor(sum(map(_rows, entries)) / count)
    while True:
        columns: list[list[Entry]] = [[]]
        for block in blocks:
            if columns[-1] and sum(map(_rows, columns[-1] + block)) > limit:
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
            y -= LEADING * _rows(entry)
            bold = entry.heading
            write(figure, x + _NAME - 4, middle, entry.tag, size=SIZE, align="right", bold=bold)
            for row, text in enumerate(entry.name):
                write(figure, x + _NAME, middle - row * LEADING, text, size=SIZE, bold=bold)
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
    """How to read the markers, as lines that fit `width`."""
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
    if (rest := len(scene.marks) - MOST_MARKS) > 0:
        others = (
            "la restante se dibuja como un punto"
            if rest == 1
            else f"las {spanish(rest, 0)} restantes se dibujan como puntos"
        )
        sentences.append(f"Se numeran las {MOST_MARKS} partidas de mayor peso; {others}.")
    if scene.zone:
        sentences.append("El recuadro se amplía en la figura siguiente.")
    if len(scene.groups) > MOST_GROUPS:
        sentences.append(f"Se señalan los centros de los {MOST_GROUPS} grupos de mayor peso.")
    return wrap(" ".join(sentences), width, SIZE, lines=4)


def draw_notes(figure: Figure, text: Sequence[str], left: float, top: float) -> None:
    for row, line in enumerate(text):
        write(figure, left, top - (row + 0.5) * LEADING, line, size=SIZE, colour=MUTED, italic=True)
