"""Laying out items and their parts: weight, centre and moments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from reportgen.estimate.cells import MOMENT_OF, ItemWorking, Label, Placing, Role, Working
from reportgen.estimate.layout.calculation import Calculation, helper, over_cells
from reportgen.estimate.layout.scope import item_key
from reportgen.estimate.layout.values import lay_candidate, lay_unprinted, lay_value
from reportgen.formula import FormulaError, Name, Node, total
from reportgen.vessel.model.items import AXES, Axis, Item
from reportgen.vessel.model.values import About, Value

# Field: the letter of its symbol, its meaning and its unit.
FIELDS = {
    "weight": ("P", "peso", "t"),
    "each": ("p", "peso unitario", "t"),
    "count": ("n", "número de unidades", ""),
    "need": ("N", "cantidad necesaria", "t"),
    "area": ("S", "superficie", "m²"),
    "area_each": ("s", "superficie unitaria", "m²"),
    "rate": ("w", "peso por unidad de superficie", "kg/m²"),
    "xg": ("XG", "abscisa del centro de gravedad", "m"),
    "yg": ("YG", "posición transversal del centro de gravedad", "m"),
    "kg": ("KG", "altura del centro de gravedad", "m"),
    "offset": ("y", "distancia a crujía", "m"),
    "mx": ("ML", "momento longitudinal", "t·m"),
    "my": ("MT", "momento transversal", "t·m"),
    "mz": ("MV", "momento vertical", "t·m"),
}


def field_label(whole: Label, field: str) -> Label:
    """`whole` is an item, group or total: its symbol is the subscript, its meaning the name."""
    letter, meaning, unit = FIELDS[field]
    symbol = f"{letter}_{whole.symbol}" if whole.symbol else letter
    label = helper(whole, field, symbol, f"{meaning} de «{whole.meaning}»", unit)
    return replace(label, path=f"{whole.path}.{field}")


def add_up(calc: Calculation, label: Label, members: Iterable[str], field: str) -> str:
    return calc.derive(label, total(Name(f"{member} {field}") for member in members))


def lay_moment(calc: Calculation, whole: Label, axis: Axis) -> None:
    tree = over_cells("weight * arm", weight=f"{whole.key} weight", arm=f"{whole.key} {axis}")
    calc.derive(field_label(whole, MOMENT_OF[axis]), tree, "moment")


@dataclass(frozen=True)
class _Inherited:
    """What a part takes from the item around it."""

    whole: Label | None = None
    centre: Mapping[Axis, str] | None = None
    rate: str = ""
    origin: str = ""
    position_origin: str = ""


def lay_item(calc: Calculation, item: Item) -> ItemWorking:
    return _ItemLayout(calc, item, _Inherited()).lay()


def _places(item: Item, axis: Axis) -> bool:
    """Whether the item, or any part of it, says where it is."""
    return axis in item.centre or bool(item.at) or any(_places(part, axis) for part in item.parts)


def _fully_placed(item: Item, axis: Axis) -> bool:
    by_parts = bool(item.parts) and all(_fully_placed(part, axis) for part in item.parts)
    return axis in item.centre or bool(item.at) or by_parts


class _ItemLayout:
    def __init__(self, calc: Calculation, item: Item, outer: _Inherited) -> None:
        self.calc, self.item, self.outer = calc, item, outer
        parent = outer.whole
        self.key = item_key(parent.key if parent else "", item)
        path = f"{parent.path}.{item.id}" if parent else item.id
        owner = parent.owner if parent else item.id
        tag = calc.scope.tags[self.key]
        self.whole = Label(self.key, tag, item.name, "", item.place, path, owner)
        self.origin = item.origin or outer.origin
        self.position_origin = item.position_origin or outer.position_origin
        self.fields: dict[str, Working] = {}
        self.part_keys = [item_key(self.key, part) for part in item.parts]
        self.each = "each" if item.count else "weight"

    def label(self, field: str) -> Label:
        return field_label(self.whole, field)

    def value(self, field: str, value: Value, label: Label, origin: str = "") -> str:
        self.fields[field] = lay_value(self.calc, value, label, origin)
        return label.key

    def lay(self) -> ItemWorking:
        item, at = self.item, self.target()
        rate = self.value("rate", item.rate, self.label("rate")) if item.rate else self.outer.rate
        placing: dict[Axis, Placing] = {}
        centre: dict[Axis, str] = {}
        for axis in AXES:
            placing[axis], centre[axis] = self.place(axis, at)
            lay_moment(self.calc, self.whole, axis)
        inherited = _Inherited(self.whole, centre, rate, self.origin, self.position_origin)
        parts = tuple(_ItemLayout(self.calc, part, inherited).lay() for part in item.parts)
        self.weigh(rate)
        if item.alternatives:
            self.set_aside()
        if item.need:
            self.value("need", item.need, self.label("need"))
        for end, value in zip(("aft", "forward"), item.extent, strict=False):
            lay_unprinted(self.calc, value, helper(self.whole, end, "x", "extremo", "m"))
        return ItemWorking(item, self.key, self.fields, placing, parts, at)

    def target(self) -> str | None:
        if not self.item.at:
            return None
        name, place = self.item.at
        try:
            return self.calc.scope.holder(name)
        except FormulaError as error:
            self.calc.complain(place, f"{self.whole.path}.at", str(error))
            return None

    def set_aside(self) -> None:
        label = self.label("weight")
        aside = replace(label, key=f"{label.key} aside")
        others = [
            lay_candidate(self.calc, v, aside, n) for n, v in enumerate(self.item.alternatives)
        ]
        chosen = Working("given", label.key)
        self.fields["alternatives"] = Working("adopted", label.key, children=(chosen, *others))

    def counted(self, each: str) -> Node:
        return over_cells(
            "n * each", n=self.direct("count", "count"), each=self.direct("weight", each)
        )

    def direct(self, field: str, suffix: str) -> str:
        """A factor that is only another name, as in `count: crew`, goes by that name."""
        key, working = f"{self.key} {suffix}", self.fields.get(field)
        cell = self.calc.cells[key]
        if not (working and working.key == key and working.form == "formula"):
            return key
        if not isinstance(cell.formula, Name) or (working.value and working.value.about != About()):
            return key
        self.calc.put(replace(cell, role="table"))
        self.fields[field] = replace(working, steps=())
        return cell.formula.id

    def weigh(self, rate: str) -> None:
        calc, item = self.calc, self.item
        shown: Role = "table" if self.outer.whole else "equation"
        area = self.label("area_each" if item.count else "area")
        with_area = [key for key in self.part_keys if f"{key} area" in calc.cells]
        if item.area:
            self.value("area", item.area, area)
        elif with_area:
            add_up(calc, area, with_area, "area")
        each = self.label(self.each)
        if item.weight:
            self.value("weight", item.weight, each, self.origin)
        elif item.parts:
            add_up(calc, each, self.part_keys, "weight")
        else:
            if not item.rate:
                calc.derive(self.label("rate"), Name(rate))
            calc.derive(each, over_cells("area * rate / 1000", area=area.key, rate=rate), shown)
        if not item.count:
            calc.constant(self.label("count"), 1)
            return
        self.value("count", item.count, self.label("count"))
        calc.derive(self.label("weight"), self.counted("each"), shown)
        if area.key in calc.cells:
            calc.derive(self.label("area"), self.counted("area_each"))

    def place(self, axis: Axis, at: str | None) -> tuple[Placing, str]:
        """How the coordinate is found, and the cell that parts with none of their own take."""
        item, label = self.item, self.label(axis)
        if axis == "yg" and item.paired:
            self.value("offset", item.centre[axis], self.label("offset"), self.position_origin)
            return "own", self.calc.constant(label, 0)
        if not any(_places(part, axis) for part in item.parts):
            return self.state(axis, at, label), label.key
        stated = helper(label, "stated", f"{axis.upper()}_0", label.meaning, "m")
        self.state(axis, at, stated)
        if axis in item.centre and all(_fully_placed(part, axis) for part in item.parts):
            value = item.centre[axis]
            self.calc.complain(value.place, value.path, f"has no effect: every part has its {axis}")
        # Sums of its own, so that an error in the item's weight does not move its centre.
        sums = {
            name: add_up(
                self.calc, replace(self.label(f), key=f"{self.key} {f} parts"), self.part_keys, f
            )
            for name, f in (("moment", MOMENT_OF[axis]), ("weight", "weight"))
        }
        tree = over_cells("moment / weight", **sums)
        self.calc.derive(label, tree, "centre")
        return "parts", stated.key

    def state(self, axis: Axis, at: str | None, label: Label) -> Placing:
        item = self.item
        if axis in item.centre:
            self.value(axis, item.centre[axis], label, self.position_origin)
            return "own"
        if item.at and at:
            self.calc.derive(replace(label, place=item.at[1]), Name(f"{at} {axis}"))
            return "at"
        if item.at:
            self.calc.fail(label)
        elif self.outer.centre:
            self.calc.derive(label, Name(self.outer.centre[axis]))
            return "parent"
        else:
            self.calc.constant(label, 0 if axis == "yg" else None)
        return "none"
