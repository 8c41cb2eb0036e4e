"""Defines Word's automatic numbering of headings and lists."""

from collections.abc import Iterable

from reportgen.export.blocks.model import Block, Heading
from reportgen.export.word.markup import indent, properties, tag, val

HEADING_SERIES = 1
LIST_INDENT = 22.0
_HEADING_LEVELS = (("%1", 28), ("%1.%2", 34), ("%1.%2.%3", 40))  # Number format, hanging indent.


def numbering_property(series: int, level: int = 0) -> str:
    return tag("w:numPr", val("w:ilvl", level), val("w:numId", series))


UNNUMBERED = numbering_property(0)


def auto_numbered_headings(blocks: Iterable[Block]) -> frozenset[Heading]:
    """Return the headings that Word can number itself, because it would give the same numbers."""
    counted, counts = set(), [0] * len(_HEADING_LEVELS)
    for block in blocks:
        if isinstance(block, Heading) and block.level <= len(counts):
            expected = [*counts[: block.level - 1], counts[block.level - 1] + 1]
            if all(expected) and block.number == ".".join(map(str, expected)):
                counted.add(block)
                counts = expected + [0] * (len(counts) - block.level)
    return frozenset(counted)


class Numbering:
    def __init__(self) -> None:
        levels = (
            _level(level, 1, "decimal", label, hang, hang, f"Heading{level + 1}")
            for level, (label, hang) in enumerate(_HEADING_LEVELS)
        )
        self._series = [val("w:multiLevelType", "multilevel") + "".join(levels)]

    def new_list(self, start: int | None, left: float) -> str:
        """Define the numbering of a list indented `left` points, and return its `w:numPr`."""
        kind, label = ("bullet", "•") if start is None else ("decimal", "%1.")
        level = _level(0, 1 if start is None else start, kind, label, left, LIST_INDENT - 4)
        self._series.append(val("w:multiLevelType", "singleLevel") + level)
        return numbering_property(len(self._series))

    def definitions(self) -> str:
        series = list(enumerate(self._series, HEADING_SERIES))
        abstract = (tag("w:abstractNum", levels, abstractNumId=key) for key, levels in series)
        concrete = (tag("w:num", val("w:abstractNumId", key), numId=key) for key, _ in series)
        return "".join((*abstract, *concrete))


def _level(
    level: int, start: int, kind: str, label: str, left: float, hang: float, style: str = ""
) -> str:
    return tag(
        "w:lvl",
        val("w:start", start),
        val("w:numFmt", kind),
        val("w:pStyle", style) if style else "",
        val("w:lvlText", label),
        val("w:lvlJc", "left"),
        properties("w:pPr", indent(left=left, hanging=hang)),
        ilvl=level,
    )
