"""Add the formulas that fit a value to several similar ships."""

import math
import statistics

from reportgen.estimate.cells import Cell, Fit, Label, Working, keys_in
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.calculation import Calculation, link_formula, resolve_formula
from reportgen.formula import FormulaError, Name, Node, evaluate, number, replace_names
from reportgen.messages import say
from reportgen.vessel.model.values import Formula, Regression


def link_without_converting(calc: Calculation, formula: Formula) -> Node:
    # The other ships' data get no unit conversion, so ours must not either.
    return replace_names(formula.tree, lambda name: Name(calc.scope.resolve(name).key))


def add_measure(calc: Calculation, tree: Node, label: Label, steps: list[Key]) -> Key:
    """Return the key of a size formula like `L * B`, adding it to `calc` unless a lone name."""
    if isinstance(tree, Name):
        return keys_in(tree)[0]
    steps.append(calc.equation(label, tree))
    return label.key


def add_regression(calc: Calculation, value: Regression, label: Label) -> Working:
    if resolve_formula(calc, value.against, None) is None:
        return Working("given", calc.fail(label))
    steps: list[Key] = []
    x_label = label.helper("measure", "Q", "parámetro de la regresión", "")
    keys = {"x": add_measure(calc, link_without_converting(calc, value.against), x_label, steps)}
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
