"""Add the formulas that scale a value from one known ship, or fit it to several similar ships."""

import math
import statistics
from dataclasses import replace

from reportgen.estimate.cells import Cell, Fit, Label, Working, keys_in
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.calculation import Calculation, link_formula, resolve_formula
from reportgen.formula import FormulaError, Name, Node, evaluate, number, replace_names
from reportgen.messages import say
from reportgen.vessel.model.values import Formula, Regression, Scaled


def _link_without_converting(calc: Calculation, formula: Formula) -> Node:
    # The other ships' data get no unit conversion, so ours must not either.
    return replace_names(formula.tree, lambda name: Name(calc.scope.resolve(name).key))


def _measure(calc: Calculation, tree: Node, label: Label, steps: list[Key]) -> Key:
    """Return the key of a size formula like `L * B`, adding it to `calc` unless a lone name."""
    if isinstance(tree, Name):
        return keys_in(tree)[0]
    steps.append(calc.equation(label, tree))
    return label.key


def add_scaled(calc: Calculation, value: Scaled, label: Label) -> Working:
    if resolve_formula(calc, value.by, None) is None:
        return Working("given", calc.fail(label))
    base_keys, datum = {}, Cell(label, "given", origin="base_ship", document=value.base_name)
    for name, figure in value.base_data.items():
        unnamed = label.helper(f"base {name}", "", "", "")
        base_keys[name] = calc.put(replace(datum, label=unnamed, number=figure))
        _defer_labelling_as_base_ship_value(calc, base_keys[name], calc.scope.resolve(name).key)
    base_tree = replace_names(value.by.tree, lambda name: Name(base_keys[name]))
    steps: list[Key] = []
    own_label = label.helper("measure", "Q", "parámetro de escala", "")
    own = _measure(calc, _link_without_converting(calc, value.by), own_label, steps)
    base_label = label.helper("base measure", "Q_base", "parámetro de escala de referencia", "")
    base = _measure(calc, base_tree, base_label, steps)
    letter = label.symbol.partition("_")[0]
    known = label.helper("base figure", f"{letter}_base", "valor de referencia", label.unit)
    calc.update(calc.figure(known, value.figure, datum.origin), document=datum.document)
    tree = link_formula("figure * (own / base)", figure=known.key, own=own, base=base)
    steps.append(calc.put(Cell(label, "equation", tree, origin=value.about.origin or "base_ship")))
    return Working("scaled", label.key, steps=tuple(steps))


def _defer_labelling_as_base_ship_value(calc: Calculation, key: Key, own_key: Key) -> None:
    def rename() -> None:
        if own_key in calc.cells:
            own = calc.cells[own_key].label
            symbol = f"{own.symbol},base" if "_" in own.symbol else f"{own.symbol}_base"
            what, qualifier = own.what or "dato", f"{own.qualifier} de referencia"
            label = replace(calc.cells[key].label, symbol=symbol, unit=own.unit, what=what)
            calc.update(key, label=replace(label, subject=own.subject, qualifier=qualifier))

    calc.deferred.append(rename)


def add_regression(calc: Calculation, value: Regression, label: Label) -> Working:
    if resolve_formula(calc, value.against, None) is None:
        return Working("given", calc.fail(label))
    steps: list[Key] = []
    x_label = label.helper("measure", "Q", "parámetro de la regresión", "")
    keys = {"x": _measure(calc, _link_without_converting(calc, value.against), x_label, steps)}
    try:
        fit = _fit(value, keys["x"])
    except (FormulaError, OverflowError) as error:
        return Working("given", calc.fail(label, say.calculation.no_regression(error=error)))
    for name, figure in (("a", fit.a), ("b", fit.b)):
        coefficient = label.helper(name, f"{name}_reg", "coeficiente de la regresión", "")
        keys[name] = calc.put(Cell(coefficient, "table", number(figure), origin="fit"))
    tree = link_formula("a * x^b" if value.power else "a + b * x", **keys)
    steps.append(calc.put(Cell(label, "equation", tree, origin="base_ship")))
    return Working("regression", label.key, steps=tuple(steps), fit=fit)


def _fit(value: Regression, x_key: Key) -> Fit:
    """Fit a straight line or a power law to the reference ships by least squares."""
    ships = tuple((s.name, evaluate(value.against.tree, s.data), s.datum) for s in value.samples)
    xs, ys = [x for _, x, _ in ships], [y for _, _, y in ships]
    if value.power:
        if min(*xs, *ys) <= 0:
            raise FormulaError(say.calculation.power_law_needs_positives())
        xs, ys = list(map(math.log, xs)), list(map(math.log, ys))
    try:
        if len(set(xs)) == 1:
            raise statistics.StatisticsError
        b, a = statistics.linear_regression(xs, ys)
        r_squared = statistics.correlation(xs, ys) ** 2 if len(set(ys)) > 1 else 1.0
    except statistics.StatisticsError:
        raise FormulaError(say.calculation.no_variation()) from None
    return Fit(ships, value.power, math.exp(a) if value.power else a, b, r_squared, x_key)
