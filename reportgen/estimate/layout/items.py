"""Laying out items and their parts: weight, centre and moments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from reportgen.estimate.cells import (
    MOMENT_OF,
    CellKind,
    ItemWorking,
    Label,
    Placing,
    Whole,
    Working,
)
from reportgen.estimate.keys import Holder, Key, item_key
from reportgen.estimate.layout.calculation import Calculation, over_cells
from reportgen.estimate.layout.values import lay_candidate, lay_unprinted, lay_value
from reportgen.formula import Binary, FormulaError, Name, Node, total
from reportgen.messages import say
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import About, Value

# The figures that this module combines. Any other is laid out as it stands.
_COMBINED = ("count", "weight", "area", "rate", "volume", "density", "fill", *AXES)
_HANDED_DOWN = ("rate", "density", "fill")


def add_up(calc: Calculation, label: Label, members: Iterable[Holder], field: str) -> Key:
    return calc.derive(label, total(Name(member[field]) for member in members))


def lay_moment(calc: Calculation, whole: Whole, axis: Axis) -> None:
    tree = over_cells("weight * arm", weight=whole.key.weight, arm=whole.key[axis])
    calc.derive(whole.quantity(MOMENT_OF[axis]), tree, "moment")


@dataclass(frozen=True)
class _Inherited:
    """What a part takes from the item around it."""

    whole: Whole | None = None
    centre: Mapping[Axis, Key] | None = None
    figures: Mapping[str, Key] = field(default_factory=dict)
    origin: str = ""
    position_origin: str = ""


def lay_item(calc: Calculation, item: Item) -> ItemWorking:
    return _ItemLayout(calc, item, _Inherited()).lay()


def _places(item: Item, axis: Axis) -> bool:
    """Whether the item, or any part of it, says where it is."""
    return (
        item.has_its_own(axis) or bool(item.at) or any(_places(part, axis) for part in item.parts)
    )


def _fully_placed(item: Item, axis: Axis) -> bool:
    by_parts = bool(item.parts) and all(_fully_placed(part, axis) for part in item.parts)
    return item.has_its_own(axis) or bool(item.at) or by_parts


class _ItemLayout:
    def __init__(self, calc: Calculation, item: Item, outer: _Inherited) -> None:
        self.calc, self.item, self.outer = calc, item, outer
        parent = outer.whole
        self.key = item_key(item.id, parent.key if parent else None)
        path = f"{parent.path}.{item.id}" if parent else item.id
        owner = parent.owner if parent else item.id
        tag = calc.scope.tags[self.key]
        self.whole = Whole(self.key, tag, item.name, item.place, path, owner)
        self.origin = item.origin or outer.origin
        self.position_origin = item.position_origin or outer.position_origin
        self.fields: dict[str, Working] = {}
        self.part_keys = [item_key(part.id, self.key) for part in item.parts]
        self.shared: dict[str, Key] = {}  # The figures that it hands down, its own or inherited.
        self.each = "each" if item.count else "weight"

    def label(self, field: str) -> Label:
        return self.whole.quantity(field)

    def value(self, field: str, value: Value, label: Label, origin: str = "") -> Key:
        self.fields[field] = lay_value(self.calc, value, label, origin)
        return label.key

    def lay(self) -> ItemWorking:
        item, at = self.item, self.target()
        self.shared = {**self.outer.figures} | {
            name: self.value(name, item.figures[name], self.label(name))
            for name in _HANDED_DOWN
            if name in item.figures
        }
        placing: dict[Axis, Placing] = {}
        centre: dict[Axis, Key] = {}
        for axis in AXES:
            placing[axis], centre[axis] = self.place(axis, at)
            lay_moment(self.calc, self.whole, axis)
        inherited = _Inherited(self.whole, centre, self.shared, self.origin, self.position_origin)
        parts = tuple(_ItemLayout(self.calc, part, inherited).lay() for part in item.parts)
        self.weigh()
        self.head()
        if item.alternatives:
            self.set_aside()
        for name, figure in item.figures.items():
            if name not in _COMBINED:
                self.value(name, figure, self.label(name))
        for end, value in zip(("aft", "forward"), item.extent, strict=False):
            lay_unprinted(self.calc, value, self.whole.label(end, "x", "extremo", "m"))
        return ItemWorking(item, self.key, self.fields, placing, parts, at)

    def target(self) -> Holder | None:
        if not self.item.at:
            return None
        name, place = self.item.at
        try:
            return self.calc.scope.holder(name)
        except FormulaError as error:
            self.calc.complain(place, f"{self.whole.path}.at", error.message)
            return None

    def set_aside(self) -> None:
        label = self.label("weight")
        aside = replace(label, key=label.key.helper("aside"))
        others = [
            lay_candidate(self.calc, v, aside, n) for n, v in enumerate(self.item.alternatives)
        ]
        chosen = Working("given", label.key)
        self.fields["alternatives"] = Working("adopted", label.key, children=(chosen, *others))

    def counted(self, each: str) -> Node:
        return over_cells(
            "n * each", n=self.direct("count", "count"), each=self.direct("weight", each)
        )

    def direct(self, field: str, suffix: str) -> Key:
        """A factor that is only another name, as in `count: crew`, goes by that name."""
        key, working = self.key[suffix], self.fields.get(field)
        cell = self.calc.cells[key]
        if not (working and working.key == key and working.form == "formula"):
            return key
        if not cell.alias or (working.value and working.value.about != About()):
            return key
        self.calc.put(replace(cell, kind="table"))
        self.fields[field] = replace(working, steps=())
        return cell.alias

    def extent_of(self, name: str) -> Label:
        """The area or the volume of one unit: its own, or else the sum of its parts'."""
        label = self.label(f"{name}_each" if self.item.count else name)
        measured = [key for key in self.part_keys if key[name] in self.calc.cells]
        if name in self.item.figures:
            self.value(name, self.item.figures[name], label)
        elif measured:
            add_up(self.calc, label, measured, name)
        return label

    def weigh(self) -> None:
        calc, item = self.calc, self.item
        shown: CellKind = "table" if self.outer.whole else "equation"
        sizes = {name: self.extent_of(name).key for name in ("area", "volume")}
        each = self.label(self.each)
        if item.weight:
            self.value("weight", item.weight, each, self.origin)
        elif item.parts:
            add_up(calc, each, self.part_keys, "weight")
        else:
            for name in (name for name in self.shared if name not in item.figures):
                calc.derive(self.label(name), Name(self.shared[name]))
            formula = "volume * density" if item.volume else "area * rate / 1000"
            formula += " * fill / 100" * bool(item.volume and "fill" in self.shared)
            calc.derive(each, over_cells(formula, **sizes, **self.shared), shown)
        if not item.count:
            calc.constant(self.label("count"), 1)
            return
        self.value("count", item.count, self.label("count"))
        calc.derive(self.label("weight"), self.counted("each"), shown)
        for name in (name for name, key in sizes.items() if key in calc.cells):
            calc.derive(self.label(name), self.counted(f"{name}_each"))

    def level(self, label: Label) -> Placing:
        """Half way up what a tank with upright sides holds."""
        share = "fill / 100 * " * ("fill" in self.shared)
        ends = {end: self.key[end] for end in ("bottom", "top")}
        tree = over_cells(f"bottom + {share}(top - bottom) / 2", **ends, **self.shared)
        self.calc.derive(label, tree, "table" if self.outer.whole else "equation")
        if not self.outer.whole:
            self.fields["kg"] = Working("formula", label.key, steps=(label.key,))
        return "own"

    def head(self) -> None:
        """The moment of its liquids over their tanks' bottoms, which shrinks faster than they
        do."""
        tanks = [Name(key["head"]) for key in self.part_keys if key["head"] in self.calc.cells]
        if "bottom" in self.item.figures:
            keys = {name: self.key[name] for name in ("weight", "kg", "bottom")}
            self.calc.derive(self.label("head"), over_cells("weight * (kg - bottom)", **keys))
        elif tanks:
            self.calc.derive(self.label("head"), Binary("*", Name(self.key["count"]), total(tanks)))

    def place(self, axis: Axis, at: Holder | None) -> tuple[Placing, Key]:
        """How the coordinate is found, and the cell that parts with none of their own take."""
        item, label = self.item, self.label(axis)
        if axis == "yg" and item.paired:
            self.value("offset", item.centre[axis], self.label("offset"), self.position_origin)
            return "own", self.calc.constant(label, 0)
        if not any(_places(part, axis) for part in item.parts):
            return self.state(axis, at, label), label.key
        stated = replace(label, key=label.key.helper("stated"), symbol=f"{axis.upper()}_0")
        self.state(axis, at, stated)
        if axis in item.centre and all(_fully_placed(part, axis) for part in item.parts):
            value = item.centre[axis]
            self.calc.complain(
                value.place, value.path, say.calculation.centre_without_effect(axis=axis)
            )
        # Sums of its own, so that an error in the item's weight does not move its centre.
        sums = {
            name: add_up(
                self.calc,
                replace(self.label(f), key=self.key[f].helper("parts")),
                self.part_keys,
                f,
            )
            for name, f in (("moment", MOMENT_OF[axis]), ("weight", "weight"))
        }
        tree = over_cells("moment / weight", **sums)
        self.calc.derive(label, tree, "centre")
        return "parts", stated.key

    def state(self, axis: Axis, at: Holder | None, label: Label) -> Placing:
        item = self.item
        if axis in item.centre:
            self.value(axis, item.centre[axis], label, self.position_origin)
            return "own"
        if item.has_its_own(axis):
            return self.level(label)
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
