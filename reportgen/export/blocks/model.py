"""Blocks and runs. Roles are the templates' classes, lengths are points, and text is unescaped."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reportgen.figures.drawing import Drawing
from reportgen.formula import Equation
from reportgen.formula.tex import Tex
from reportgen.pictures.model import Picture as File

Mark = Literal["em", "var", "strong", "sub", "sup", "del", "ins", "code", "small"]


@dataclass(frozen=True)
class Run:
    """A newline in `text` is a line break. `link` is `#id` or a web address."""

    text: str
    marks: frozenset[Mark] = frozenset()
    link: str = ""
    maths: Maths | None = None  # Then `text` is only its stand-in.
    note: Runs = ()  # A footnote, whose number is the `text`.


Runs = tuple[Run, ...]


@dataclass(frozen=True)
class Maths:
    """TeX within a line. It hangs `depth` under the baseline."""

    tex: Tex
    svg: Svg
    depth: float


@dataclass(frozen=True)
class Heading:
    """`level` is 1 to 4. `number` and `id` may be empty."""

    level: int
    number: str
    id: str
    title: Runs


@dataclass(frozen=True)
class Paragraph:
    """Roles: lead, result, verdict, fails, small, and work, whose `label` (`[1]`) hangs."""

    runs: Runs
    roles: frozenset[str] = frozenset()
    id: str = ""
    label: str = ""


@dataclass(frozen=True)
class Aside:
    role: Literal["quote", "remark", "warning"]
    blocks: Blocks


@dataclass(frozen=True)
class ItemList:
    """`start` is the first item's number, or None for bullets."""

    start: int | None
    items: tuple[Blocks, ...]


@dataclass(frozen=True)
class Code:
    text: str


@dataclass(frozen=True)
class Rule:
    pass


@dataclass(frozen=True)
class Caption:
    """Printed as `label` (`Tabla 3.`, which holds `number`), `title`, and `. legend` if any.

    The lists of tables and figures leave the legend out.
    """

    id: str
    label: str
    number: str
    title: Runs
    legend: Runs = ()


@dataclass(frozen=True)
class Cell:
    """Roles: n, right, word, indent1 to indent3, origin and wide. A `header` is a `<th>`."""

    blocks: Blocks
    roles: frozenset[str] = frozenset()
    span: int = 1
    header: bool = False


@dataclass(frozen=True)
class Row:
    """Roles: subtotal and total."""

    cells: tuple[Cell, ...]
    roles: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Table:
    """Roles: narrow, dense, symbols, nomenclature, requirements, details, own and whole.

    The spans of every row add up to `columns`.
    """

    roles: frozenset[str]
    caption: Caption | None
    columns: int
    head: tuple[Row, ...]
    body: tuple[Row, ...]


@dataclass(frozen=True)
class Svg:
    markup: str
    width: float
    height: float


@dataclass(frozen=True)
class NumberedEquation:
    """`label` is `(3)` for `number` 3. A page may break between the `parts`."""

    id: str
    label: str
    number: str
    equation: Equation | tuple[Tex, ...]
    parts: tuple[Svg, ...]


@dataclass(frozen=True)
class Picture:
    """A file, and the size at which it is shown. That of a PDF has its place among the `pages`."""

    file: File
    width: float
    height: float
    alternative: str
    page: int | None = None


@dataclass(frozen=True)
class Plot:
    drawing: Drawing
    svg: Svg


@dataclass(frozen=True)
class Figure:
    art: Plot | Picture
    caption: Caption | None


@dataclass(frozen=True)
class Entry:
    """A line of a listing, which leads to the heading or caption of that `id`."""

    level: int
    number: str
    id: str
    title: Runs


@dataclass(frozen=True)
class Listing:
    kind: Literal["contents", "tables", "figures"]
    title: Runs
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Section:
    """Pages of its own. The front matter only ends its page, which it shares with what precedes."""

    role: Literal["front", "landscape", "annex", "sheet"]
    blocks: Blocks


Block = (
    Heading
    | Paragraph
    | Aside
    | ItemList
    | Code
    | Rule
    | Table
    | NumberedEquation
    | Figure
    | Listing
    | Section
)
Blocks = tuple[Block, ...]


@dataclass(frozen=True)
class Cover:
    """`others` is whatever else an overriding template puts on the cover."""

    logo: Picture | None
    institution: Runs
    kind: Runs
    subject: Runs
    title: Runs
    details: Table | None
    others: Blocks
    sheets: tuple[Picture, ...] = ()  # The user's own pages, which take its place.


@dataclass(frozen=True)
class Report:
    title: str
    author: str
    subject: str
    cover: Cover | None
    blocks: Blocks


def stays_behind(block: Block | None, before: Block) -> bool:
    """Whether no page may start with it: a result, a list of symbols, a table after its lead-in."""
    if isinstance(block, Table) and isinstance(before, Paragraph):
        return True
    return isinstance(block, Paragraph | Table) and bool(block.roles & {"result", "symbols"})


def plain(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs)


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Every block, in reading order, with those inside others."""
    for block in blocks:
        yield block
        match block:
            case Aside() | Section():
                yield from walk(block.blocks)
            case ItemList():
                for item in block.items:
                    yield from walk(item)
            case Table():
                for row in block.head + block.body:
                    for cell in row.cells:
                        yield from walk(cell.blocks)
