"""Defines the blocks and text runs that make up a report.

Roles are the templates' CSS classes, lengths are in points, and text is unescaped.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reportgen.figures.drawing import Drawing
from reportgen.formula import Equation
from reportgen.formula.tex import Tex
from reportgen.pictures.model import Picture as PictureFile

Mark = Literal["em", "var", "strong", "sub", "sup", "del", "ins", "code", "small"]


@dataclass(frozen=True)
class Run:
    """A stretch of text with uniform formatting. A newline in `text` is a line break."""

    text: str
    marks: frozenset[Mark] = frozenset()
    link: str = ""  # `#id` or a web address.
    maths: Maths | None = None  # If given, `text` is only its plain-text fallback.
    note: Runs = ()  # A footnote, whose number is the `text`.


Runs = tuple[Run, ...]


@dataclass(frozen=True)
class Maths:
    """An inline formula, as TeX and as an SVG that reaches `depth` points below the text's line."""

    tex: Tex
    svg: Svg
    depth: float


@dataclass(frozen=True)
class Heading:
    """A heading of `level` 1 to 4. Its `number` and `id` may be empty."""

    level: int
    number: str
    id: str
    title: Runs


@dataclass(frozen=True)
class Paragraph:
    """A paragraph. `roles` are CSS classes: lead, result, verdict, fails, small, work (cited)."""

    runs: Runs
    roles: frozenset[str] = frozenset()
    id: str = ""
    label: str = ""  # Hangs in the margin, like the `[1]` of a cited work.


@dataclass(frozen=True)
class Aside:
    role: Literal["quote", "remark", "warning"]
    blocks: Blocks


@dataclass(frozen=True)
class ItemList:
    """A list that is numbered from `start`, or bulleted if `start` is None."""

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
    """A table's or figure's caption, printed as "label title. legend", e.g. "Tabla 3. Pesos. En t".

    `number` is the number in the label. The lists of tables and figures leave the legend out.
    """

    id: str
    label: str
    number: str
    title: Runs
    legend: Runs = ()


@dataclass(frozen=True)
class Cell:
    """A table cell. `roles` are CSS classes: n (number), right, word, indent1-3, origin, wide."""

    blocks: Blocks
    roles: frozenset[str] = frozenset()
    span: int = 1
    header: bool = False  # Whether it is a `<th>`.


@dataclass(frozen=True)
class Row:
    """A table row. `roles` holds its CSS classes, which may be `subtotal` and `total`."""

    cells: tuple[Cell, ...]
    roles: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Table:
    """A table of the report. In every row, the cells' column spans add up to `columns`.

    `roles` are CSS classes: narrow, dense, symbols, nomenclature, requirements, details, own,
    whole.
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
    """A displayed equation with a `label` such as `(3)`. A page may break between its `parts`."""

    id: str
    label: str
    number: str
    equation: Equation | tuple[Tex, ...]
    parts: tuple[Svg, ...]


@dataclass(frozen=True)
class Picture:
    """A picture file and the size at which it is shown."""

    file: PictureFile
    width: float
    height: float
    alt_text: str
    page: int | None = None  # The index in `Document.pages`, if it is a page of a PDF.


@dataclass(frozen=True)
class Plot:
    drawing: Drawing
    svg: Svg


@dataclass(frozen=True)
class Figure:
    image: Plot | Picture
    caption: Caption | None


@dataclass(frozen=True)
class ListingEntry:
    """A line of a table of contents, which links to the heading or caption with that `id`."""

    level: int
    number: str
    id: str
    title: Runs


@dataclass(frozen=True)
class Listing:
    kind: Literal["contents", "tables", "figures"]
    title: Runs
    entries: tuple[ListingEntry, ...]


@dataclass(frozen=True)
class Section:
    """A part of the report, such as an annex, that starts on a new page and ends its last page.

    Front matter (`role` "front") is the exception: it may start on the page already in use.
    """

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
    """The report's cover page. `others` holds any extra content that a user's template adds."""

    logo: Picture | None
    institution: Runs
    kind: Runs
    subject: Runs
    title: Runs
    details: Table | None
    others: Blocks
    own_pages: tuple[Picture, ...] = ()  # The user's own pages, which replace the cover.

    @property
    def lower_blocks(self) -> Blocks:
        return (self.details, *self.others) if self.details else self.others


@dataclass(frozen=True)
class Report:
    title: str
    author: str
    subject: str
    cover: Cover | None
    blocks: Blocks


def stays_with_previous(block: Block | None, previous: Block) -> bool:
    """Return whether a paragraph or table must be on the same page as the element before it."""
    if isinstance(block, Table) and isinstance(previous, Paragraph):
        return True
    return isinstance(block, Paragraph | Table) and bool(block.roles & {"result", "symbols"})


def plain_text(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs)


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield every paragraph, table, list, etc. in reading order, including those inside others."""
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
