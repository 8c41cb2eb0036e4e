"""Adds the formulas that scale a value from a base ship, by a measure or by a method."""

from dataclasses import dataclass, field, replace

from reportgen.estimate.cells import Cell, Label, Working, replace_keys
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.layout.calculation import Calculation, link_formula, resolve_formula
from reportgen.estimate.layout.methods import AddValue
from reportgen.estimate.layout.similar import add_measure, link_without_converting
from reportgen.formula import Name, replace_names
from reportgen.messages import say
from reportgen.messages.lists import all_of
from reportgen.methods.particulars import ERECTION_SUMS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.spanish import bilingual_path
from reportgen.vessel.model.values import Given, MethodCall, Scaled


def add_scaled(calc: Calculation, value: Scaled, label: Label, add_value: AddValue) -> Working:
    """Add a base ship's figure times the ratio of a measure, ours to hers."""
    steps: list[Key] = []
    children: tuple[Working, ...] = ()
    own_label = label.helper("measure", "Q", "parámetro de escala", "")
    base_label = label.helper("base measure", "Q_base", "parámetro de escala de referencia", "")
    if isinstance(value.by, MethodCall):
        own_label, base_label = (
            replace(e, unit=value.by.unit or "") for e in (own_label, base_label)
        )
        children = (_own_result(calc, value, own_label, add_value),)
        own = own_label.key
        base = _HerResult(calc, value, label, own, steps).add(base_label)
    elif resolve_formula(calc, value.by, None):
        hers = {
            name: _her_datum(calc, value, label, name, figure, calc.scope.resolve(name).key)
            for name, figure in value.base_data.items()
        }
        own = add_measure(calc, link_without_converting(calc, value.by), own_label, steps)
        her_tree = replace_names(value.by.tree, lambda name: Name(hers[name]))
        base = add_measure(calc, her_tree, base_label, steps)
    else:
        return Working("given", calc.fail(label))
    letter = label.symbol.partition("_")[0]
    known = label.helper("base figure", f"{letter}_base", "valor de referencia", label.unit)
    calc.update(calc.figure(known, value.figure, "base_ship"), document=value.base_name)
    terms = {"figure": known.key, "own": own, "base": base}
    tree = link_formula("figure * (own / base)", **terms)
    steps.append(calc.put(Cell(label, "equation", tree, origin=value.about.origin or "base_ship")))
    return Working("scaled", label.key, children=children, steps=tuple(steps), terms=terms)


def _own_result(calc: Calculation, value: Scaled, label: Label, add_value: AddValue) -> Working:
    """Add the method for our ship. It sees our superstructures only if it can see hers too."""
    everything = calc.scope.particulars
    unmatched = ERECTION_SUMS.keys() - value.base_data.keys()
    calc.scope.particulars = {n: each for n, each in everything.items() if n not in unmatched}
    working = add_value(calc, value.by, label)
    calc.scope.particulars = everything
    return working


@dataclass
class _HerResult:
    """Copies a method's formulas for the base ship, with her data in place of ours."""

    calc: Calculation
    value: Scaled
    label: Label
    ours: Key  # The method's result for our ship.
    steps: list[Key]
    copies: dict[Key, Key] = field(default_factory=dict)
    lacking: list[str] = field(default_factory=list)

    def add(self, base: Label) -> Key:
        key = self._copy(self.ours, base)
        if self.lacking:
            lacking = all_of(map(bilingual_path, self.lacking))
            return self.calc.fail(base, say.values.base_lacks(lacking=lacking))
        return key

    def _hers(self, key: Key) -> Key:
        if key not in self.copies:
            self.copies[key] = self._counterpart(key)
        return self.copies[key]

    def _counterpart(self, key: Key) -> Key:
        is_inner = key.startswith(f"{self.ours} ")
        name = key.step if is_inner else key.field
        if key.kind not in ("vessel", "value") and not is_inner:
            name = key.holder.name  # Of the item or group whose weight the method uses.
        figure = self.value.base_data.get(name, self.value.base_data.get(fold(name)))
        if figure is not None:
            return _her_datum(self.calc, self.value, self.label, name, figure, key)
        if is_inner and self.calc.cells[key].formula:
            own = self.calc.cells[key].label
            details = " ".join(key.details[len(self.ours.details) :])
            label = self.label.helper(f"base measure {details}", "", own.what, own.unit)
            return self._copy(key, _as_hers(label, own))
        if not self._is_shared(key, is_inner):
            self.lacking.append(name)
        return key

    def _is_shared(self, key: Key, is_inner: bool) -> bool:
        """Return whether a figure is a coefficient, which holds for both ships."""
        if is_inner:
            cell = self.calc.cells[key]
            return not cell.given or not _is_a_size(cell.label.unit)
        typed = self.calc.vessel.values.get(key.field) if key.kind == "value" else None
        return key == VESSEL["density"] or (isinstance(typed, Given) and not _is_a_size(typed.unit))

    def _copy(self, key: Key, label: Label) -> Key:
        cell = self.calc.cells[key]
        tree = cell.formula and replace_keys(cell.formula, lambda need: Name(self._hers(need)))
        if tree == cell.formula and key != self.ours:  # Nothing in it depends on the ship.
            return key
        self.steps.append(
            self.calc.put(Cell(label, cell.kind, tree, cell.number, cell.bands, origin=cell.origin))
        )
        return label.key


def _is_a_size(unit: str | None) -> bool:
    return unit in ("m", "m²", "m³", "t", "kW", "kn", "rpm")


def _as_hers(label: Label, own: Label) -> Label:
    symbol = f"{own.symbol},base" if "_" in own.symbol else f"{own.symbol}_base"
    what, qualifier = own.what or "dato", f"{own.qualifier} de referencia"
    return replace(
        label, symbol=symbol, unit=own.unit, what=what, subject=own.subject, qualifier=qualifier
    )


def _her_datum(
    calc: Calculation, value: Scaled, label: Label, name: str, figure: float, own_key: Key
) -> Key:
    """Add a figure of the base ship's, to be labelled as ours is once that exists."""
    unnamed = label.helper(f"base {name}", "", "", "")
    key = calc.put(
        Cell(unnamed, "given", number=figure, origin="base_ship", document=value.base_name)
    )

    def rename() -> None:
        if own_key in calc.cells:
            calc.update(key, label=_as_hers(unnamed, calc.cells[own_key].label))

    calc.deferred.append(rename)
    return key
