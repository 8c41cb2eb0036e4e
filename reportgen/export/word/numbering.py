"""Word's own numbering, for headings and lists."""

from collections.abc import Iterable

from reportgen.export.blocks.model import Block, Heading
from reportgen.export.word.markup import indent, properties, tag, val

NONE, HEADINGS = 0, 1
LIST_STEP = 22.0
_HANGS = (28, 34, 40)


def numbered(series: int, level: int = 0) -> str:
    return tag("w:numPr", val("w:ilvl", level), val("w:numId", series))


def counted_headings(blocks: Iterable[Block]) -> frozenset[Heading]:
    """The headings to which Word, by counting, gives the number that they have."""
    counted, counts = set(), [0] * len(_HANGS)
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
            for level, (label, hang) in enumerate(
                zip(("%1", "%1.%2", "%1.%2.%3"), _HANGS, strict=True)
            )
        )
        self._series = [val("w:multiLevelType", "multilevel") + "".join(levels)]

    def new_list(self, start: int | None, left: float) -> int:
        """A series for one list, whose text starts `left` points in."""
        kind, label = ("bullet", "•") if start is None else ("decimal", "%1.")
        level = _level(0, 1 if start is None else start, kind, label, left, LIST_STEP - 4)
        self._series.append(val("w:multiLevelType", "singleLevel") + level)
        return len(self._series)

    def definitions(self) -> str:
        series = list(enumerate(self._series, HEADINGS))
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
        style and val("w:pStyle", style),
        val("w:lvlText", label),
        val("w:lvlJc", "left"),
        properties("w:pPr", indent(left=left, hanging=hang)),
        ilvl=level,
    )
