"""Laying out a catalogue method: only the steps and inputs that its result needs."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from reportgen.estimate.cells import FOR_THIS_ITEM, Cell, CellKind, Guard, Label, Working, keys_in
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.curve import lay_curve
from reportgen.estimate.units.carry import carry
from reportgen.estimate.units.terms import Term, bare, converted, measured
from reportgen.formula import FormulaError, Name, Node, Number, names, parse, replace_names
from reportgen.formula.units import conversion, find_unit, name_of
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.lists import all_of
from reportgen.methods.declaration import ByType, Default, Input, Method, Step
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.vessel.fields.sections import TYPE_WORDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import METHODS, named, path_named
from reportgen.vessel.model.values import About, Formula, MethodCall, Value

LayValue = Callable[[Calculation, Value, Label], Working]


def lay_method(calc: Calculation, call: MethodCall, label: Label, lay_value: LayValue) -> Working:
    method = call.method
    factor = conversion(method.result.unit, method.result.unit if call.unit is None else call.unit)
    own = _label(label, method.result) if factor != 1 else label
    layout = _Layout(calc, call, label, lay_value)
    rows: tuple[tuple[Key, ...], ...] = ()
    if call.curve:
        integrals = {name: layout.label_of(name) for name in method.curve}
        rows = lay_curve(calc, call.curve, *integrals.values())
        layout.keys |= {name: each.key for name, each in integrals.items()}
    layout.step(method.result, own)
    if factor != 1:
        layout.steps.append(
            calc.put(
                Cell(
                    label,
                    "equation",
                    converted(Name(own.key), float(factor)),
                    conversions=((own.unit, label.unit),),
                )
            )
        )
    for name, argument in call.arguments.items():
        if name not in layout.keys:
            message = say.calculation.input_without_effect(method=named(method.id, METHODS))
            calc.complain(argument.place, argument.path, message)
    return Working(
        "method",
        label.key,
        children=tuple(layout.children),
        steps=tuple(layout.steps),
        method=method,
        terms=layout.keys,
        rows=rows,
    )


def _label(label: Label, term: Input | Step) -> Label:
    return label.helper(f": {term.name}", term.symbol or term.name, term.meaning, term.unit)


class _Layout:
    def __init__(
        self, calc: Calculation, call: MethodCall, label: Label, lay_value: LayValue
    ) -> None:
        self.calc, self.call, self.label, self.lay_value = calc, call, label, lay_value
        self.terms = call.method.terms
        self.keys: dict[str, Key] = {}
        self.carried: dict[str, Term] = {}
        self.children: list[Working] = []
        self.steps: list[Key] = []

    def label_of(self, name: str) -> Label:
        return _label(self.label, self.terms[name])

    def step(self, step: Step, label: Label) -> Key:
        tree = parse(step.formula)
        if isinstance(tree, Number):
            return self.calc.constant(label, float(tree.digits), "default")
        kind: CellKind = "lookup" if step.bands else "equation"
        cell = Cell(label, kind, self.linked(tree), bands=step.bands, origin="formula")
        if self.call.method.own:
            cell = self.with_units(cell, step, tree)
        self.steps.append(self.calc.put(cell))
        return label.key

    def with_units(self, cell: Cell, step: Step, tree: Node) -> Cell:
        """A step of the user's own method, with the conversions that its units call for."""
        wanted = find_unit(step.unit) if step.unit not in ("", "%") else None
        carried = carry(tree, self.term, wanted)
        term, label = carried.term, cell.label
        self.carried[step.name] = term
        if not label.unit and term.measured and term.dimension and not term.is_loose:
            label = replace(label, unit=name_of(term.dimension, term.size))
        typed = Formula(tree, place=label.place, path=label.path)
        return replace(
            cell,
            label=label,
            formula=term.tree,
            typed=typed,
            conversions=carried.conversions,
            doubt=carried.doubt,
        )

    def term(self, name: str) -> Term:
        tree, declared = Name(self.key(name)), self.terms.get(name)
        if declared is None:
            with suppress(FormulaError):
                return replace(self.calc.units.term(name), tree=tree, with_doubtful=tree)
        elif declared.unit and declared.unit != "%" and (unit := find_unit(declared.unit)):
            return measured(tree, name, unit)
        elif name in self.carried:
            return replace(self.carried[name], tree=tree, with_doubtful=tree)
        elif (cell := self.calc.cells.get(self.key(name))) and cell.number is not None:
            return bare(tree, cell.number, written=False)
        return Term(tree, tree, None)

    def linked(self, tree: Node) -> Node:
        # In the order of declaration, which is the order of reading.
        order = {name: index for index, name in enumerate(self.terms)}
        keys = {
            name: self.key(name) for name in sorted(names(tree), key=lambda n: order.get(n, -1))
        }
        return replace_names(tree, lambda name: Name(keys[name]))

    def key(self, name: str) -> Key:
        if self.call.method.own and name not in self.terms and ALIASES.get(name) not in self.terms:
            return self.of_the_file(name)
        if "." in name:  # A default such as structure.weight.
            return self.calc.scope.of_a_method(name)
        name = name if name in self.terms else ALIASES[name]
        if name not in self.keys:
            term, label = self.terms[name], self.label_of(name)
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

    def of_the_file(self, name: str) -> Key:
        try:
            return self.calc.scope.resolve(name).key
        except FormulaError as error:
            return self.calc.fail(self.label.helper(f": {name}", name, "", ""), error.message)

    def is_the_ships(self, term: Input | Step) -> bool:
        method = self.call.method
        return not (method.own and term in (*method.inputs, *method.steps))

    def argument(self, value: Value, term: Input | Step, label: Label) -> Key:
        if term.name in PARTICULARS and self.is_the_ships(
            term
        ):  # It must not pass for the ship's own.
            base, bar, subscript = label.symbol.partition("_")
            label = replace(
                label,
                symbol=f"{base}′{bar}{subscript}",
                what=label.what.removesuffix(" instalada"),
                qualifier=FOR_THIS_ITEM,
            )
        if value.about.name:
            label = replace(label, what=value.about.name, qualifier="")
        working = self.lay_value(self.calc, value, label)
        cell = self.calc.cells[working.key]
        if isinstance(value, Formula) and value.about == About() and cell.alias:
            del self.calc.cells[working.key]
            return self.adopt(cell.alias, term)
        self.calc.put(replace(cell, usual=term.usual))
        self.children.append(working)
        return working.key

    def adopt(self, key: Key, term: Input | Step) -> Key:
        """Use an existing cell as it is; a free value learns its meaning from this use."""

        def describe() -> None:
            cell = self.calc.cells.get(key)
            if cell and key.kind == "value":
                old = cell.label
                label = replace(old, what=old.what or term.meaning, unit=old.unit or term.unit)
                self.calc.put(replace(cell, label=label, usual=cell.usual or term.usual))

        self.calc.late.append(describe)
        return key

    def default(self, term: Input, label: Label) -> Key:
        if self.is_the_ships(term) and (found := self.calc.scope.particulars.get(term.name)):
            return found.key
        for default in term.defaults:
            choice = self.for_this_type(default)
            if choice is not None and not self.lacking(choice):
                return self.lay_default(
                    choice, label, "type" if isinstance(default, ByType) else "default"
                )
        if self.is_a_value(term):
            free = Formula(Name(term.name), place=label.place, path=label.path, unit=term.unit)
            return self.argument(free, term, label)
        return self.calc.fail(label, self.missing(term))

    def is_a_value(self, term: Input) -> bool:
        return len(term.name) > 1 and bool(self.calc.scope.value_called(term.name))

    def for_this_type(self, default: Default) -> float | str | Method | None:
        if isinstance(default, ByType):
            return default.values.get(self.calc.vessel.type, default.otherwise)
        return default

    def lacking(self, choice: float | str | Method) -> list[str]:
        """The data that a default needs and the file does not have."""
        if isinstance(choice, Method):
            inner = self.inner(choice, self.label)
            used = [name for step in choice.steps for name in names(parse(step.formula))]
            lacking = [name for name in (ALIASES.get(n, n) for n in used) if not inner.has(name)]
            return [name for name in dict.fromkeys(lacking) if name not in self.call.arguments]
        used = list(names(parse(choice))) if isinstance(choice, str) else []
        return [name for name in (ALIASES.get(each, each) for each in used) if not self.has(name)]

    def has(self, name: str) -> bool:
        scope = self.calc.scope
        if "." in name:
            holder, _, field = name.partition(".")
            return holder in (scope.with_area if field == "area" else scope.holders)
        if name in self.call.arguments or name in scope.particulars:
            return True
        term = self.terms.get(name)
        if self.call.method.own and (
            name in scope.values or (term and not self.is_the_ships(term))
        ):
            return True
        if term is None or name in PARTICULARS or name in ERECTION_SUMS:
            return False
        return isinstance(term, Step) or bool(term.defaults) or self.is_a_value(term)

    def inner(self, method: Method, label: Label) -> "_Layout":
        call = MethodCall(method, {}, place=label.place, path=label.path, unit=label.unit)
        return _Layout(self.calc, call, label, self.lay_value)

    def lay_default(self, choice: float | str | Method, label: Label, origin: str) -> Key:
        if isinstance(choice, Method):
            # A particular given for the outer method holds for the inner one too.
            shared = [n for n in self.call.arguments if n in PARTICULARS and n in choice.terms]
            inner = self.inner(choice, label)
            inner.keys |= {name: self.key(name) for name in shared}
            inner.step(choice.result, label)
            self.calc.put(replace(self.calc.cells[label.key], origin=origin))
            children, steps = tuple(inner.children), tuple(inner.steps)
            self.children.append(
                Working("method", label.key, inner.call, children, steps, choice, inner.keys)
            )
            return label.key
        if not isinstance(choice, str):
            return self.calc.constant(label, choice, origin)
        tree = self.linked(parse(choice))
        if isinstance(tree, Name):
            return keys_in(tree)[0]
        self.steps.append(self.calc.put(Cell(label, "equation", tree, origin=origin)))
        return label.key

    def missing(self, term: Input) -> Message:
        method, vessel = self.call.method, self.calc.vessel
        if term.name in PARTICULARS and self.is_the_ships(term):
            return say.calculation.particular_needed(
                method=named(method.id, METHODS), name=named(term.name, VESSEL_FIELDS)
            )
        unit = f", {term.unit}" if term.unit else ""
        message = say.calculation.input_needed(
            method=named(method.id, METHODS),
            name=named(term.name, [term.name]),
            meaning=term.meaning,
            unit=unit,
        )
        if not term.defaults:
            return message
        choice = self.for_this_type(term.defaults[-1])
        if choice is None:
            return (
                say.calculation.no_default(need=message, type=named(vessel.type, TYPE_WORDS))
                if vessel.type
                else NOTHING
            )
        lacking = [
            say.calculation.table_of_superstructures()
            if name in ERECTION_SUMS
            else path_named(name)
            for name in self.lacking(choice)
        ]
        return say.calculation.or_else(need=message, lacking=all_of(lacking or [""]))
