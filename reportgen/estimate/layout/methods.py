"""Add an estimation method's formulas to the calculation, only those that its result needs."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from reportgen.estimate.cells import FOR_THIS_ITEM, Cell, CellKind, Guard, Label, Working
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.curve import add_curve
from reportgen.estimate.units.convert import convert_units
from reportgen.estimate.units.terms import Term, converted, measured, unitless_term
from reportgen.formula import FormulaError, Name, Node, Number, names, parse, replace_names
from reportgen.formula.units import conversion, find_unit
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.lists import all_of
from reportgen.methods.declaration import ByType, Default, Input, Method, Step
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.vessel.fields.sections import TYPE_WORDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import METHODS, bilingual_key, bilingual_path
from reportgen.vessel.model.values import About, Formula, MethodCall, Value

_BY_A_HUNDRED = re.compile(r"/ \(?(100|10\^2)(?![\d.])|(?<![\d.])0\.01(?!\d)|\(100 [-+]")
AddValue = Callable[[Calculation, Value, Label], Working]


def add_method(calc: Calculation, call: MethodCall, label: Label, add_value: AddValue) -> Working:
    method = call.method
    factor = conversion(method.result.unit, method.result.unit if call.unit is None else call.unit)
    own = _label(label, method.result) if factor != 1 else label
    layout = _MethodLayout(calc, call, label, add_value)
    rows: tuple[tuple[Key, ...], ...] = ()
    if call.curve:
        integrals = {name: _label(label, method.terms[name]) for name in method.curve}
        rows = add_curve(calc, call.curve, *integrals.values())
        layout.keys |= {name: each.key for name, each in integrals.items()}
    layout.step(method.result, own)
    if factor != 1:
        tree, units = converted(Name(own.key), float(factor)), (own.unit, label.unit)
        layout.steps.append(calc.put(Cell(label, "equation", tree, conversions=(units,))))
    for name, argument in call.arguments.items():
        if name not in layout.keys:
            message = say.calculation.input_without_effect(method=bilingual_key(method.id, METHODS))
            calc.report(argument, message)
    return replace(layout.working(), rows=rows)


def _label(label: Label, term: Input | Step) -> Label:
    return label.helper(f": {term.name}", term.symbol or term.name, term.meaning, term.unit)


def _converts_percentages(method: Method) -> bool:
    """Return whether a user's method turns percentages into fractions itself, as in `p / 100`."""
    return any(_BY_A_HUNDRED.search(step.formula) for step in method.steps)


class _MethodLayout:
    """Adds the inputs and steps of one estimation method to the calculation, each on first use."""

    def __init__(
        self, calc: Calculation, call: MethodCall, label: Label, add_value: AddValue
    ) -> None:
        self.calc, self.call, self.label, self.add_value = calc, call, label, add_value
        self.terms = call.method.terms
        self.keys: dict[str, Key] = {}
        self.step_terms: dict[str, Term] = {}
        self.children: list[Working] = []
        self.steps: list[Key] = []

    def working(self) -> Working:
        call, children, steps = self.call, tuple(self.children), tuple(self.steps)
        return Working("method", self.label.key, call, children, steps, call.method, self.keys)

    def step(self, step: Step, label: Label) -> Key:
        tree = parse(step.formula)
        if isinstance(tree, Number) and not tree.unit:
            return self.constant(step, label, float(tree.digits), "default")
        kind: CellKind = "lookup" if step.bands else "equation"
        cell = Cell(label, kind, self.linked(tree), bands=step.bands, origin="formula")
        if self.call.method.own:
            cell = self.with_units(cell, step, tree)
        self.steps.append(self.calc.put(cell))
        return label.key

    def constant(self, term: Input | Step, label: Label, figure: float, origin: str) -> Key:
        own = self.call.method.own
        readings = own.readings.get(term.name, ()) if own else ()
        return self.calc.put(Cell(label, "given", number=figure, origin=origin, readings=readings))

    def with_units(self, cell: Cell, step: Input | Step, tree: Node) -> Cell:
        """Return the quantity for a step of a user-defined formula, with unit conversions added."""
        wanted = find_unit(step.unit) if step.unit not in ("", "%") else None
        result = convert_units(tree, self.term, wanted)
        self.step_terms[step.name] = result.term
        label = replace(cell.label, unit=cell.label.unit or result.term.certain_unit)
        typed = Formula(tree, place=label.place, path=label.path)
        assert self.call.method.own
        readings = tuple(
            each.with_tree(lambda other: convert_units(other, self.term, wanted).term.tree)
            for each in self.call.method.own.readings.get(step.name, ())
        )
        return result.applied_to(replace(cell, label=label, typed=typed, readings=readings))

    def term(self, name: str) -> Term:
        tree, declared = Name(self.key(name)), self.terms.get(name)
        if declared is None:
            with suppress(FormulaError):
                return self.calc.units.term(name).with_tree(tree)
        elif declared.unit == "%" and not _converts_percentages(self.call.method):
            return Term(tree, tree).wrapped(lambda percent: converted(percent, 0.01))
        elif declared.unit and declared.unit != "%" and (unit := find_unit(declared.unit)):
            return measured(tree, name, unit)
        elif name in self.step_terms:
            return self.step_terms[name].with_tree(tree)
        elif (cell := self.calc.cells.get(self.key(name))) and cell.number is not None:
            return unitless_term(tree, cell.number, written=False)
        return Term(tree, tree, None)

    def linked(self, tree: Node) -> Node:
        """Return an estimation method's formula with each variable replaced by a quantity's key."""
        # Cells are added in the order of declaration, which is the order of the report.
        order = {name: index for index, name in enumerate(self.terms)}
        used = sorted(names(tree), key=lambda name: order.get(name, -1))
        keys = {name: self.key(name) for name in used}
        return replace_names(tree, lambda name: Name(keys[name]))

    def key(self, name: str) -> Key:
        """Return the key of the quantity for an estimation method's variable, adding it if new."""
        if self.call.method.own and name not in self.terms and ALIASES.get(name) not in self.terms:
            return self.key_in_file(name)
        if "." in name:  # A default such as structure.weight.
            return self.calc.scope.method_default_key(name)
        name = name if name in self.terms else ALIASES[name]
        if name not in self.keys:
            term, label = self.terms[name], _label(self.label, self.terms[name])
            if name in self.call.arguments:
                self.keys[name] = self.argument(self.call.arguments[name], term, label)
            elif isinstance(term, Step):
                self.keys[name] = self.step(term, label)
            else:
                self.keys[name] = self.default(term, label)
            if term.possible and self.keys[name] != Key(VESSEL, name):
                at = self.call.arguments.get(name, label)
                self.calc.guards.append(Guard(self.keys[name], at.place, at.path, term.possible))
        return self.keys[name]

    def key_in_file(self, name: str) -> Key:
        try:
            return self.calc.scope.resolve(name).key
        except FormulaError as error:
            return self.calc.fail(self.label.helper(f": {name}", name, "", ""), error.message)

    def is_user_defined(self, term: Input | Step) -> bool:
        method = self.call.method
        return bool(method.own) and term in (*method.inputs, *method.steps)

    def argument(self, value: Value, term: Input | Step, label: Label) -> Key:
        if term.name in PARTICULARS and not self.is_user_defined(term):
            # A prime tells it apart from the ship's own particular.
            base, bar, subscript = label.symbol.partition("_")
            symbol, what = f"{base}′{bar}{subscript}", label.what.removesuffix(" instalada")
            label = replace(label, symbol=symbol, what=what, qualifier=FOR_THIS_ITEM)
        if value.about.name:
            label = replace(label, what=value.about.name, qualifier="")
        working = self.add_value(self.calc, value, label)
        cell = self.calc.cells[working.key]
        if isinstance(value, Formula) and value.about == About() and cell.alias:
            del self.calc.cells[working.key]
            return self.reuse_cell(cell.alias, term)
        self.calc.put(replace(cell, usual=term.usual))
        self.children.append(working)
        return working.key

    def reuse_cell(self, key: Key, term: Input | Step) -> Key:
        """Use the existing quantity `key` as an estimation method's variable, and return `key`."""

        def describe() -> None:
            cell = self.calc.cells.get(key)
            if cell and key.kind == "value":
                old = cell.label
                label = replace(old, what=old.what or term.meaning, unit=old.unit or term.unit)
                self.calc.put(replace(cell, label=label, usual=cell.usual or term.usual))

        self.calc.deferred.append(describe)  # A variable with no description takes the method's.
        return key

    def default(self, term: Input, label: Label) -> Key:
        if term.name in self.calc.scope.particulars and not self.is_user_defined(term):
            return self.calc.scope.particulars[term.name].key
        for default in term.defaults:
            choice = self.for_this_type(default)
            if choice is not None and not self.missing_names(choice):
                origin = "type" if isinstance(default, ByType) else "default"
                return self.add_default(term, choice, label, origin)
        if self.is_in_values(term):
            free = Formula(Name(term.name), place=label.place, path=label.path, unit=term.unit)
            return self.argument(free, term, label)
        return self.calc.fail(label, self.missing_input_message(term))

    def is_in_values(self, term: Input) -> bool:
        return len(term.name) > 1 and bool(self.calc.scope.value_called(term.name))

    def for_this_type(self, default: Default) -> float | str | Method | None:
        if isinstance(default, ByType):
            return default.values.get(self.calc.vessel.type, default.otherwise)
        return default

    def missing_names(self, choice: float | str | Method) -> list[str]:
        """Return the variables that an input's default needs but the vessel file lacks."""
        if isinstance(choice, Method):
            inner = self.inner(choice, self.label)
            lacking = [name for step in choice.steps for name in inner.missing_names(step.formula)]
            return [name for name in dict.fromkeys(lacking) if name not in self.call.arguments]
        if not isinstance(choice, str):
            return []
        used = [ALIASES.get(name, name) for name in names(parse(choice))]
        return [name for name in used if not self.is_available(name)]

    def is_available(self, name: str) -> bool:
        scope = self.calc.scope
        if "." in name:
            holder, _, field = name.partition(".")
            return holder in (scope.with_area if field == "area" else scope.holders)
        if name in self.call.arguments or name in scope.particulars:
            return True
        term = self.terms.get(name)
        if self.call.method.own and (name in scope.values or (term and self.is_user_defined(term))):
            return True
        if term is None or name in PARTICULARS or name in ERECTION_SUMS:
            return False
        return isinstance(term, Step) or bool(term.defaults) or self.is_in_values(term)

    def inner(self, method: Method, label: Label) -> "_MethodLayout":
        call = MethodCall(method, {}, place=label.place, path=label.path, unit=label.unit)
        return _MethodLayout(self.calc, call, label, self.add_value)

    def add_default(
        self, term: Input, choice: float | str | Method, label: Label, origin: str
    ) -> Key:
        if isinstance(choice, Method):
            # A particular given for the outer method holds for the inner one too.
            shared = [n for n in self.call.arguments if n in PARTICULARS and n in choice.terms]
            inner = self.inner(choice, label)
            inner.keys |= {name: self.key(name) for name in shared}
            inner.step(choice.result, label)
            self.calc.update(label.key, origin=origin)
            self.children.append(inner.working())
            return label.key
        if not isinstance(choice, str):
            return self.constant(term, label, choice, origin)
        cell = Cell(label, "equation", self.linked(parse(choice)), origin=origin)
        if self.is_user_defined(term):
            cell = self.with_units(cell, term, parse(choice))
        if cell.alias and not cell.doubt:
            return cell.alias
        self.steps.append(self.calc.put(cell))
        return label.key

    def missing_input_message(self, term: Input) -> Message:
        method, ship_type = bilingual_key(self.call.method.id, METHODS), self.calc.vessel.type
        if term.name in PARTICULARS and not self.is_user_defined(term):
            name = bilingual_key(term.name, VESSEL_FIELDS)
            return say.calculation.particular_needed(method=method, name=name)
        unit = f", {term.unit}" if term.unit else ""
        message = say.calculation.input_needed(
            method=method,
            name=bilingual_key(term.name, [term.name]),
            meaning=term.meaning,
            unit=unit,
        )
        if not term.defaults:
            return message
        choice = self.for_this_type(term.defaults[-1])
        if choice is None and not ship_type:
            return NOTHING
        if choice is None:
            return say.calculation.no_default(
                need=message, type=bilingual_key(ship_type, TYPE_WORDS)
            )
        table = say.calculation.table_of_superstructures()
        lacking = [
            table if name in ERECTION_SUMS else bilingual_path(name)
            for name in self.missing_names(choice)
        ]
        return say.calculation.or_else(need=message, lacking=all_of(lacking or [""]))
