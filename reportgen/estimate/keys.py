"""Build and validate the keys that identify calculated quantities, such as `item hull weight`."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, Literal

from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.hydrostatics import ALL_COLUMNS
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
    "table",
]
_MASS = ("weight", "xg", "yg", "kg", "mx", "my", "mz")
_CONDITION_RESULTS = (
    *("load", "percent", "reserve", "max_draught", "allowed", "surface_moment", "free_surface"),
    *("waterplane", "lever", "trim", "draught_aft", "draught_fwd", "GM", "GM_corrected", "heel"),
    *("least_gm", "highest_kg"),
)
# For any other kind, a field is one of the user's own names or a row number.
_FIELDS: dict[str, Collection[str]] = {
    "vessel": PARTICULARS | ERECTION_SUMS,
    "item": ITEM_QUANTITIES,
    "group": _MASS,
    "total": _MASS,
    "erection": (*ERECTION_SIZES, "area", "volume", "wide"),
    "outline": ("x", "y"),
    "condition": (*_MASS, *ALL_COLUMNS, *_CONDITION_RESULTS),
    "added": (*_MASS, "free_surface"),
    "hydrostatics": ALL_COLUMNS,
}


class UnknownField(LookupError):
    """Raised when code asks for a quantity that cannot exist, such as a group's area: a bug."""


class Key(str):
    """A string such as `item hull weight` that identifies a quantity in templates and formulas.

    `details` are extra words that identify an intermediate result, such as an estimation step.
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
        """Return the name of the estimation method's variable that this key identifies, or ""."""
        return self.details[-1] if self.details[-2:-1] == (":",) else ""

    def helper(self, *details: str) -> Key:
        """Return the key for an intermediate result of this quantity, named by `details`."""
        return Key(self.holder, self.field, (*self.details, *details))

    def is_own(self, kind: Kind, *fields: str) -> bool:
        """Return whether this key is a final result, like an item's weight, of the given kind."""
        return self.kind == kind and not self.details and (not fields or self.field in fields)


@dataclass(frozen=True)
class Holder:
    """Identifies an item, group or total; `holder["weight"]` gives the key of that quantity."""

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
        """Return the top-level item that this part belongs to, or `self` if this is not a part."""
        return self.parent.top if self.parent and self.kind == "item" else self


def item_key(item_id: str, parent: Holder | None = None) -> Holder:
    name = fold(item_id)  # It has no spaces, so keys joined with spaces never collide.
    return Holder("item", f"{parent} / {name}" if parent else f"item {name}", name, parent)


def group_key(group: Group) -> Holder:
    name = fold(group.id)
    return Holder("group", f"group {group.part} {name}", name, TOTAL[group.part])


def table_key(table_id: str) -> Holder:
    return Holder("table", f"table {fold(table_id)}", table_id)


def numbered_key(kind: Kind, index: int | str) -> Holder:
    """Return the key prefix for one entry of a list, such as `condition 2` or `erection 1`."""
    return Holder(kind, f"{kind} {index}", str(index))


def point_key(view: str, index: int) -> Holder:
    return Holder("outline", f"outline {view} {index}", view)


def breakdown_key(earlier: Holder, row: int) -> Key:
    return Key(earlier, str(row))


def added_key(condition: Holder, index: int) -> Holder:
    return Holder("added", f"{condition} added {index}", str(index), condition)


def share_key(condition: Holder, item: Holder) -> Key:
    """Return the identifier of the percentage of an item that is on board in a load condition."""
    return Key(condition, item.text, ("percent",))


def free_surface_key(condition: Holder, item: Holder) -> Key:
    """Return the key of the free-surface moment that an item has in a load condition."""
    return Key(condition, item.text, ("free_surface",))


def estimated_key(condition: Holder) -> Holder:
    """Return the holder of a condition's figures as the dimensions alone estimate them."""
    return Holder("condition", f"{condition} estimated", condition.name, condition)


def is_valid_key(text: str) -> bool:
    """Return whether `text` could identify a quantity of some ship, as `item hull weight` does."""
    kind, *words = text.split(" ")
    if kind == "total" and words and words[0] not in TOTAL:
        return False
    if kind in _FIELDS:
        return any(word in _FIELDS[kind] for word in words)
    return kind in ("value", "quote", "earlier")


VESSEL = Holder("vessel", "vessel")
OWN_VALUES = Holder("value", "value")  # The file's `values` section.
QUOTES = Holder("quote", "quote")  # The formulas quoted in the user's prose.
FORM_DISPLACEMENT = VESSEL["displacement"].helper("form")
ALL_ERECTIONS = numbered_key("erection", "total")
FULL_LOAD = numbered_key("condition", 0)  # It is floated if the file lists no condition.
LEAST_GM = numbered_key("condition", "any")["least_gm"]
ESTIMATED_WATERPLANE = numbered_key("condition", "any")["waterplane"]

NET = numbered_key("total", "lightship_net")
MARGIN = numbered_key("total", "margin")
LIGHTSHIP = numbered_key("total", "lightship")
DEADWEIGHT = numbered_key("total", "deadweight")
LOADED = numbered_key("total", "displacement")
LOADED_WITH_MARGIN = numbered_key("total", "displacement_with_margin")
AVAILABLE = numbered_key("total", "deadweight_available")
RESERVE = numbered_key("total", "reserve")
SURPLUS = numbered_key("total", "surplus")
GOVERNING = numbered_key("total", "governing")  # The displacement in the design condition.
FLEET_LIGHTSHIP = numbered_key("total", "fleet")  # The lightship predicted from built ships.
_SUMS = (NET, MARGIN, LIGHTSHIP, DEADWEIGHT, LOADED, LOADED_WITH_MARGIN)
TOTAL = {
    each.name: each for each in (*_SUMS, AVAILABLE, RESERVE, SURPLUS, GOVERNING, FLEET_LIGHTSHIP)
}
GOVERNING_RESERVE = GOVERNING.weight.helper("reserve")
MARGIN_PERCENT = MARGIN.weight.helper("percent")
MARGIN_BASE = MARGIN.weight.helper("base")
