"""Add the formulas for each item's weight, centre of gravity and moments to the calculation."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from reportgen.estimate.cells import (
    MOMENT_OF,
    CellKind,
    ItemWorking,
    Label,
    Placing,
    Subject,
    Working,
)
from reportgen.estimate.keys import Holder, Key, item_key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.values import add_candidate, add_unprinted, add_value
from reportgen.formula import Binary, FormulaError, Name, total
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import About, Value

# The figures that this module combines. Any other just gets a cell of its own.
_COMBINED = ("count", "weight", "area", "rate", "volume", "density", "fill", *AXES)
_INHERITED = ("rate", "density", "fill")


def add_sum(calc: Calculation, label: Label, members: Iterable[Holder], field: str) -> Key:
    return calc.derive(label, total(Name(member[field]) for member in members))


def add_moment(calc: Calculation, subject: Subject, axis: Axis) -> None:
    label = subject.quantity(MOMENT_OF[axis])
    calc.derive(label, "weight * arm", "moment", weight=subject.key.weight, arm=subject.key[axis])


@dataclass(frozen=True)
class _Inherited:
    """Holds what a part inherits from its parent item: centre, figures like density, sources."""

    subject: Subject | None = None
    centre: Mapping[Axis, Key] | None = None
    figures: Mapping[str, Key] = field(default_factory=dict)
    origin: str = ""
    position_origin: str = ""


def add_item(calc: Calculation, item: Item) -> ItemWorking:
    return _ItemLayout(calc, item, _Inherited()).build()


def _has_position(item: Item, axis: Axis) -> bool:
    """Return whether the item, or any of its parts, states a position along the axis."""
    by_parts = any(_has_position(part, axis) for part in item.parts)
    return item.has_its_own(axis) or bool(item.at) or by_parts


def _fully_placed(item: Item, axis: Axis) -> bool:
    by_parts = bool(item.parts) and all(_fully_placed(part, axis) for part in item.parts)
    return item.has_its_own(axis) or bool(item.at) or by_parts


class _ItemLayout:
    def __init__(self, calc: Calculation, item: Item, outer: _Inherited) -> None:
        self.calc, self.item, self.outer = calc, item, outer
        parent = outer.subject
        self.key = item_key(item.id, parent.key if parent else None)
        path = f"{parent.path}.{item.id}" if parent else item.id
        owner = parent.owner if parent else item.id
        tag = calc.scope.tags[self.key]
        self.subject = Subject(self.key, tag, item.name, item.place, path, owner)
        self.origin = item.origin or outer.origin
        self.position_origin = item.position_origin or outer.position_origin
        self.kind: CellKind = "table" if parent else "equation"  # Parts are printed in a table.
        self.fields: dict[str, Working] = {}
        self.part_keys = [item_key(part.id, self.key) for part in item.parts]
        self.shared: dict[str, Key] = {}  # The figures that its parts inherit.

    def label(self, field: str) -> Label:
        return self.subject.quantity(field)

    def add_field(self, field: str, value: Value, label: Label, origin: str = "") -> Key:
        self.fields[field] = add_value(self.calc, value, label, origin)
        return label.key

    def build(self) -> ItemWorking:
        item, at = self.item, self.find_host()
        self.shared = {**self.outer.figures} | {
            name: self.add_field(name, item.figures[name], self.label(name))
            for name in _INHERITED
            if name in item.figures
        }
        placing: dict[Axis, Placing] = {}
        centre: dict[Axis, Key] = {}
        for axis in AXES:
            placing[axis], centre[axis] = self.add_coordinate(axis, at)
            add_moment(self.calc, self.subject, axis)
        inherited = _Inherited(self.subject, centre, self.shared, self.origin, self.position_origin)
        parts = tuple(_ItemLayout(self.calc, part, inherited).build() for part in item.parts)
        self.add_weight()
        self.add_liquid_moment()
        if item.alternatives:
            self.add_alternatives()
        for name, figure in item.figures.items():
            if name not in _COMBINED:
                self.add_field(name, figure, self.label(name))
        for end, value in zip(("aft", "forward"), item.extent, strict=False):
            add_unprinted(self.calc, value, self.subject.label(end, "x", "extremo", "m"))
        return ItemWorking(item, self.key, self.fields, placing, parts, at)

    def find_host(self) -> Holder | None:
        if not self.item.at:
            return None
        name, place = self.item.at
        try:
            return self.calc.scope.holder(name)
        except FormulaError as error:
            self.calc.problems.append(Problem(place, f"{self.subject.path}.at", error.message))
            return None

    def add_alternatives(self) -> None:
        label = self.label("weight")
        aside = replace(label, key=label.key.helper("aside"))
        others = [
            add_candidate(self.calc, v, aside, n) for n, v in enumerate(self.item.alternatives)
        ]
        chosen = Working("given", label.key)
        self.fields["alternatives"] = Working("adopted", label.key, children=(chosen, *others))

    def add_times_count(self, field: str, each: str, kind: CellKind = "table") -> None:
        count, one = self.factor_key("count", "count"), self.factor_key("weight", each)
        self.calc.derive(self.label(field), "n * each", kind, n=count, each=one)

    def factor_key(self, field: str, suffix: str) -> Key:
        """Return the key of the quantity to print for an item's multiplier, such as its count."""
        key, working = self.key[suffix], self.fields.get(field)
        cell = self.calc.cells[key]
        if not (working and working.key == key and working.form == "formula"):
            return key
        if not cell.alias or (working.value and working.value.about != About()):
            return key
        self.calc.update(key, kind="table")
        self.fields[field] = replace(working, steps=())
        return cell.alias  # A mere copy, as in `count: crew`, is printed as the original.

    def add_size(self, name: str) -> Label:
        """Add the area or volume of one piece of the item to the calculation; return its label."""
        label = self.label(f"{name}_each" if self.item.count else name)
        measured = [key for key in self.part_keys if key[name] in self.calc.cells]
        if name in self.item.figures:
            self.add_field(name, self.item.figures[name], label)
        elif measured:
            add_sum(self.calc, label, measured, name)
        return label

    def add_weight(self) -> None:
        calc, item = self.calc, self.item
        sizes = {name: self.add_size(name).key for name in ("area", "volume")}
        each = self.label("each" if item.count else "weight")
        if item.weight:
            self.add_field("weight", item.weight, each, self.origin)
        elif item.parts:
            add_sum(calc, each, self.part_keys, "weight")
        else:
            for name, key in self.shared.items():
                if name not in item.figures:
                    calc.derive(self.label(name), Name(key))
            formula = "volume * density" if item.volume else "area * rate / 1000"
            if item.volume and "fill" in self.shared:
                formula += " * fill / 100"
            calc.derive(each, formula, self.kind, **sizes, **self.shared)
        if not item.count:
            calc.constant(self.label("count"), 1)
            return
        self.add_field("count", item.count, self.label("count"))
        self.add_times_count("weight", "each", self.kind)
        for name, key in sizes.items():
            if key in calc.cells:
                self.add_times_count(name, f"{name}_each")

    def add_liquid_kg(self, label: Label) -> None:
        """Add the formula for the height of a tank liquid's centre, assuming upright tank sides."""
        share = "fill / 100 * " if "fill" in self.shared else ""
        keys = {end: self.key[end] for end in ("bottom", "top")} | self.shared
        self.calc.derive(label, f"bottom + {share}(top - bottom) / 2", self.kind, **keys)
        if not self.outer.subject:
            self.fields["kg"] = Working("formula", label.key, steps=(label.key,))

    def add_liquid_moment(self) -> None:
        """Add the formula for the item's liquid weight × its height above the tank bottom."""
        tanks = [Name(key["head"]) for key in self.part_keys if key["head"] in self.calc.cells]
        if "bottom" in self.item.figures:
            keys = {name: self.key[name] for name in ("weight", "kg", "bottom")}
            self.calc.derive(self.label("head"), "weight * (kg - bottom)", **keys)
        elif tanks:
            self.calc.derive(self.label("head"), Binary("*", Name(self.key["count"]), total(tanks)))

    def add_coordinate(self, axis: Axis, at: Holder | None) -> tuple[Placing, Key]:
        """Add one coordinate of the item's centre of gravity to the calculation.

        Return where it came from, such as "parts", and the key of its parts' default position.
        """
        calc, item, label = self.calc, self.item, self.label(axis)
        if axis == "yg" and item.paired:
            self.add_field("offset", item.centre[axis], self.label("offset"), self.position_origin)
            return "own", calc.constant(label, 0)
        if not any(_has_position(part, axis) for part in item.parts):
            return self.add_stated_coordinate(axis, at, label), label.key
        stated = replace(label, key=label.key.helper("stated"), symbol=f"{axis.upper()}_0")
        self.add_stated_coordinate(axis, at, stated)
        if axis in item.centre and all(_fully_placed(part, axis) for part in item.parts):
            calc.report(item.centre[axis], say.calculation.centre_without_effect(axis=axis))
        # Separate sums, so that an error in the item's weight does not move its centre.
        moment, weight = self.add_parts_sum(MOMENT_OF[axis]), self.add_parts_sum("weight")
        calc.derive(label, "moment / weight", "centre", moment=moment, weight=weight)
        return "parts", stated.key

    def add_parts_sum(self, field: str) -> Key:
        label = replace(self.label(field), key=self.key[field].helper("parts"))
        return add_sum(self.calc, label, self.part_keys, field)

    def add_stated_coordinate(self, axis: Axis, at: Holder | None, label: Label) -> Placing:
        item = self.item
        if axis in item.centre:
            self.add_field(axis, item.centre[axis], label, self.position_origin)
            return "own"
        if item.has_its_own(axis):
            self.add_liquid_kg(label)
            return "own"
        if item.at and at:
            self.calc.derive(replace(label, place=item.at[1]), Name(at[axis]))
            return "at"
        if item.at:
            self.calc.fail(label)
        elif self.outer.centre:
            self.calc.derive(label, Name(self.outer.centre[axis]))
            return "parent"
        else:
            self.calc.constant(label, 0 if axis == "yg" else None)
        return "none"
