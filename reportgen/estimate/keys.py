"""The keys of cells, such as `item hull weight`, made from what holds them and checked as made."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, Literal

from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.fields.items import ITEM_QUANTITIES
from reportgen.vessel.fields.sections import ERECTION_SIZES
from reportgen.vessel.model.items import Group

Kind = Literal[
    "vessel",
    "value",
    "quote",
    "item",
    "group",
    "total",
    "erection",
    "outline",
    "earlier",
    "condition",
    "added",
    "hydrostatics",
]
_MASS = ("weight", "xg", "yg", "kg", "mx", "my", "mz")
# The kinds that are not here have the user's own names, or the numbers of rows, for fields.
_FIELDS: dict[Kind, Collection[str]] = {
    "vessel": PARTICULARS | ERECTION_SUMS,
    "item": ITEM_QUANTITIES,
    "group": _MASS,
    "total": _MASS,
    "erection": (*ERECTION_SIZES, "area", "volume", "wide"),
    "outline": ("x", "y"),
    "condition": (
        *_MASS,
        *HYDROSTATICS_FIELDS,
        "load",
        "lever",
        "trim",
        "GM",
        "percent",
        "reserve",
    ),
    "added": _MASS,
    "hydrostatics": HYDROSTATICS_FIELDS,
}


class UnknownField(LookupError):
    """A bug: no holder of that kind can have such a field."""


class Key(str):
    """A cell's key. As a text it is what templates ask for, and what formulas' trees hold.

    `details` lead from a field's own cell to one that serves it, such as a step of its method.
    """

    __slots__ = ("details", "field", "holder")
    holder: Holder
    field: str
    details: tuple[str, ...]

    def __new__(cls, holder: Holder, field: str, details: tuple[str, ...] = ()) -> Key:
        key = super().__new__(cls, " ".join((holder.text, field, *details)))
        key.holder, key.field, key.details = holder, field, details
        return key

    def __reduce__(self) -> tuple[Any, ...]:
        return Key, (self.holder, self.field, self.details)

    @property
    def kind(self) -> Kind:
        return self.holder.kind

    @property
    def step(self) -> str:
        """The name of the method's input or step that this cell is, if any."""
        return self.details[-1] if self.details[-2:-1] == (":",) else ""

    def helper(self, *details: str) -> Key:
        return Key(self.holder, self.field, (*self.details, *details))

    def is_own(self, kind: Kind, *fields: str) -> bool:
        """Whether it is a field's own cell, of that kind and, if any are given, one of `fields`."""
        return self.kind == kind and not self.details and (not fields or self.field in fields)


@dataclass(frozen=True)
class Holder:
    """What has fields: the vessel, an item, a total… A part has its item for `parent`."""

    kind: Kind
    text: str
    name: str = ""
    parent: Holder | None = None

    def __str__(self) -> str:
        return self.text

    def __getitem__(self, field: str) -> Key:
        if self.kind in _FIELDS and field not in _FIELDS[self.kind]:
            raise UnknownField(f"{self.text} can have no {field}")
        return Key(self, field)

    @property
    def weight(self) -> Key:
        return self["weight"]

    @property
    def xg(self) -> Key:
        return self["xg"]

    @property
    def yg(self) -> Key:
        return self["yg"]

    @property
    def kg(self) -> Key:
        return self["kg"]

    @property
    def top(self) -> Holder:
        return self.parent.top if self.parent and self.kind == "item" else self


def item_key(item_id: str, parent: Holder | None = None) -> Holder:
    """Folded ids hold no space, so keys built with spaces never collide."""
    name = fold(item_id)
    return Holder("item", f"{parent} / {name}" if parent else f"item {name}", name, parent)


def group_key(group: Group) -> Holder:
    return Holder(
        "group", f"group {group.part} {fold(group.id)}", fold(group.id), TOTAL[group.part]
    )


def numbered(kind: Kind, index: int | str) -> Holder:
    """An erection, an earlier estimate, a load condition or a row of the hydrostatic table."""
    return Holder(kind, f"{kind} {index}", str(index))


def point_key(view: str, index: int) -> Holder:
    return Holder("outline", f"outline {view} {index}", view)


def breakdown_key(earlier: Holder, row: int) -> Key:
    return Key(earlier, str(row))


def added_key(condition: Holder, index: int) -> Holder:
    return Holder("added", f"{condition} added {index}", str(index), condition)


def share_key(condition: Holder, item: Holder) -> Key:
    """The percentage of an item that is on board in a condition."""
    return Key(condition, item.text, ("percent",))


def is_known(text: str) -> bool:
    """Whether some ship could have a cell of that key."""
    kind, *words = text.split(" ")
    fields = next((fields for each, fields in _FIELDS.items() if each == kind), None)
    if kind == "total" and words and words[0] not in TOTAL:
        return False
    return (
        any(word in fields for word in words) if fields else kind in ("value", "quote", "earlier")
    )


VESSEL, OWN_VALUES, QUOTES = (
    Holder("vessel", "vessel"),
    Holder("value", "value"),
    Holder("quote", "quote"),
)
FORM_DISPLACEMENT = VESSEL["displacement"].helper("form")
ALL_ERECTIONS = numbered("erection", "total")

TOTAL = {
    name: Holder("total", f"total {name}", name)
    for name in (
        "lightship_net",
        "margin",
        "lightship",
        "deadweight",
        "displacement",
        "displacement_with_margin",
        "deadweight_available",
        "reserve",
        "surplus",
        "governing",
        "fleet",
    )
}
(
    NET,
    MARGIN,
    LIGHTSHIP,
    DEADWEIGHT,
    LOADED,
    LOADED_WITH_MARGIN,
    AVAILABLE,
    RESERVE,
    SURPLUS,
    GOVERNING,
    BUILT,
) = TOTAL.values()
GOVERNING_RESERVE = GOVERNING.weight.helper("reserve")
MARGIN_PERCENT = MARGIN.weight.helper("percent")

MARGIN_BASE = MARGIN.weight.helper("base")
