"""Defines `Line`, a row of a weight sheet, and tells what each is from its own cells."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from reportgen.roles.declaration import UNKNOWN_GROUP, GroupRole
from reportgen.roles.names import lightship_group_role, load_roles
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import AXES
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.grid import Adds, GridCell
from reportgen.vessel.tables.header import WEIGHT_FIELDS
from reportgen.vessel.tables.records import NAMING_FIELDS, Record
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.figures import Figure, figure_in, first_known, product_in

Kind = Literal["item", "heading", "total", "margin", "summary", "left_out"]
STATED_WEIGHTS = ("whole", "weight", "subtotal", "each")
ROW_KINDS: Mapping[str, Kind] = {
    "item": "item",
    "partida": "item",
    "heading": "heading",
    "group": "heading",
    "grupo": "heading",
    "total": "total",
    "margin": "margin",
    "margen": "margin",
    "nothing": "left_out",
    "nada": "left_out",
}


@dataclass(eq=False)
class Line:
    """A row of a weight sheet, with what it is taken to be.

    A heading opens the rows under it, and may carry their sum. A total closes those above it,
    unless it `opens`. A summary repeats a group's sum away from its rows.
    """

    record: Record
    label: Scalar
    kind: Kind = "item"
    is_stated: bool = False  # The vessel file gives its kind.
    code: tuple[str, ...] = ()
    opens: bool = False
    rows: range | None = None  # Those that it was found to add up, if its label did not say so.
    may_be_total: bool = False
    part: str = ""
    group: str = ""  # As typed.
    headings: list["Line"] = field(default_factory=list)  # Those that it is under, outermost first.

    @cached_property
    def weight(self) -> Figure:
        product = product_in(self.record)
        return product if product.is_known else self.stated

    @cached_property
    def stated(self) -> Figure:
        return first_known(self.record, *STATED_WEIGHTS)

    @cached_property
    def centre(self) -> dict[str, Figure]:
        return {axis: figure_in(self.record, axis) for axis in AXES}

    @property
    def weight_field(self) -> str:
        present = (*self.record.cells, *self.record.faults)
        return next((name for name in STATED_WEIGHTS if name in present), "")

    @property
    def has_weight(self) -> bool:
        return self.has(*WEIGHT_FIELDS, "subtotal")

    def has(self, *fields: str) -> bool:
        return any(name in self.record.cells or name in self.record.faults for name in fields)

    @property
    def adds(self) -> Adds:
        cell = self.record.cells.get(self.weight_field)
        return cell.adds if isinstance(cell, GridCell) else ""

    @property
    def is_named(self) -> bool:
        return self.has("name")

    @property
    def group_role(self) -> GroupRole:
        return lightship_group_role(self.group)

    @property
    def load(self) -> str:
        """Return the kind of load that its cells name, such as "fuel", or else ""."""
        if self.group_role is not UNKNOWN_GROUP:
            return ""
        texts = (self.record.text("content"), self.label.text, self.group)
        return next((role.family.id for text in texts for role in load_roles(text)), "")

    @property
    def is_a_load(self) -> bool:
        return bool(self.load) or self.has("volume")

    @cached_property
    def prominence(self) -> tuple[int, ...]:
        """Return the signs that a row is more than an item, the strongest first."""
        text = self.label.text
        return (
            self.has("subtotal") and not self.has("weight", "whole", "each"),
            self.record.place.column - self.label.place.column if self.is_named else 0,
            labels.without_code(text).isupper() and len(text) > 4,
            getattr(self.label, "bold", False),
            labels.may_be_total(text),
            plain_words(text) == plain_words(self.record.text("group")),
            not self.has(*AXES, "frame"),
            bool(self.code),
        )

    def outranks(self, other: "Line") -> bool:
        """Return whether this row looks like the heading, or the total, of the other."""
        if self.code and other.code and self.code != other.code:
            return other.code[: len(self.code)] == self.code
        return self.prominence > other.prominence


def lines_of(records: Iterable[Record], read_as: Mapping[str, str]) -> list[Line]:
    lines = []
    for record in map(_named, records):
        naming = [record.cells[name] for name in NAMING_FIELDS if name in record.cells]
        line = Line(record, naming[0] if naming else Scalar("", record.place))
        stated = ROW_KINDS.get(plain_words(read_as.get(plain_words(line.label.text), "")))
        line.kind, line.is_stated = stated or _kind(line, naming), bool(stated)
        lines.append(line)
    _read_codes(lines)
    return lines


def _named(record: Record) -> Record:
    """Give a row its name from its description, or from a column that is not otherwise read."""
    cells = dict(record.cells)
    figures = [c.place.column for name, c in cells.items() if name in (*WEIGHT_FIELDS, *AXES)]
    before = [c for c in record.others if c.place.column < min(figures, default=c.place.column + 1)]
    texts = [cell for cell in before if any(map(str.isalpha, cell.text))]
    if "name" not in cells and "description" in cells:
        cells["name"] = cells.pop("description")
    elif "name" not in cells and texts and "id" not in cells:
        cells["name"] = texts[0]
    elif "name" not in cells and "id" in cells:
        cells["name"] = cells["id"]
    if "name" in cells and (total := next((c for c in texts if labels.is_total(c.text)), None)):
        cells.setdefault("code", total)
    return replace(record, cells=cells)


def _kind(line: Line, naming: Sequence[Scalar]) -> Kind:
    label = line.label.text
    has_figures = line.has_weight or line.has("count", *AXES)
    is_excluded = plain_words(line.record.text("included")) in ("no", "n", "0", "false", "falso")
    if is_excluded or labels.is_part_of_another(label):
        return "left_out"
    if labels.is_margin(label) and (has_figures or labels.percent_in(label)):
        return "margin"
    if not has_figures:
        return "heading" if label else "left_out"
    if any(labels.is_total(cell.text) for cell in naming) or line.adds:
        return "total"
    if line.stated.value == 0 and not (line.is_named and line.has(*AXES)):
        return "left_out"  # A spare row of a template.
    if labels.part_named(label) and "id" not in line.record.cells:
        return "total"
    return "item"


def _read_codes(lines: Sequence[Line]) -> None:
    for name in ("id", "code", "group"):
        texts = [line.record.text(name) for line in lines]
        numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 7]
        if len(numbers) > 9 and all(b == a + 1 for a, b in pairwise(numbers)):
            continue  # They only number the rows.
        for line, text in zip(lines, texts, strict=True):
            if not line.code and labels.is_code(text):
                line.code = labels.code_of(text)
            elif not line.code and name != "group":
                line.code = labels.lettered_code(text)
    for line in lines:
        line.code = line.code or labels.code_of(line.label.text)
