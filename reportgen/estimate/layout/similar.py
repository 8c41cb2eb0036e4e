"""Laying out a value scaled from a base ship, or fitted to the reference ships."""

import math
import statistics
from dataclasses import replace

from reportgen.estimate.cells import Cell, Fit, Label, Working, keys_in
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.calculation import Calculation, over_cells, resolved
from reportgen.formula import FormulaError, Name, Node, evaluate, number, replace_names
from reportgen.messages import say
from reportgen.vessel.model.values import Regression, Scaled


def _plain(calc: Calculation, value: Scaled | Regression) -> Node:
    """With no conversion, as the other ships' figures get none."""
    formula = value.by if isinstance(value, Scaled) else value.against
    return replace_names(formula.tree, lambda name: Name(calc.scope.resolve(name).key))


def _measure(calc: Calculation, tree: Node, label: Label, steps: list[Key]) -> Key:
    """The cell of the formula that ships are compared by; a lone name needs none of its own."""
    if isinstance(tree, Name):
        return keys_in(tree)[0]
    steps.append(calc.derive(label, tree, "equation"))
    return label.key


def lay_scaled(calc: Calculation, value: Scaled, label: Label) -> Working:
    carried = resolved(calc, value.by, None)
    if carried is None:
        return Working("given", calc.fail(label))
    base_keys, datum = {}, Cell(label, "given", origin="base_ship", document=value.base_name)
    for name, figure in value.base_data.items():
        base_keys[name] = calc.put(
            replace(datum, label=label.helper(f"base {name}", "", "", ""), number=figure)
        )
        _name_after(calc, base_keys[name], calc.scope.resolve(name).key)
    base_tree = replace_names(value.by.tree, lambda name: Name(base_keys[name]))
    steps: list[Key] = []
    own = _measure(
        calc, _plain(calc, value), label.helper("measure", "Q", "parámetro de escala", ""), steps
    )
    base_label = label.helper("base measure", "Q_base", "parámetro de escala de referencia", "")
    base = _measure(calc, base_tree, base_label, steps)
    letter = label.symbol.partition("_")[0]
    known = label.helper("base figure", f"{letter}_base", "valor de referencia", label.unit)
    calc.put(replace(datum, label=known, number=value.figure.number, given=value.figure))
    tree = over_cells("figure * (own / base)", figure=known.key, own=own, base=base)
    steps.append(calc.put(Cell(label, "equation", tree, origin=value.about.origin or "base_ship")))
    return Working("scaled", label.key, steps=tuple(steps))


def _name_after(calc: Calculation, key: Key, own_key: Key) -> None:
    """The base ship's quantity takes the symbol of this ship's, which may not be laid yet."""

    def rename() -> None:
        if own_key in calc.cells:
            cell, own = calc.cells[key], calc.cells[own_key].label
            symbol = f"{own.symbol},base" if "_" in own.symbol else f"{own.symbol}_base"
            words = replace(
                own, what=own.what or "dato", qualifier=f"{own.qualifier} de referencia"
            )
            at = cell.label
            label = replace(
                words, key=key, symbol=symbol, place=at.place, path=at.path, owner=at.owner
            )
            calc.put(replace(cell, label=label))

    calc.late.append(rename)


def lay_regression(calc: Calculation, value: Regression, label: Label) -> Working:
    carried = resolved(calc, value.against, None)
    if carried is None:
        return Working("given", calc.fail(label))
    steps: list[Key] = []
    x = _measure(
        calc,
        _plain(calc, value),
        label.helper("measure", "Q", "parámetro de la regresión", ""),
        steps,
    )
    try:
        fit = _fit(value, x)
    except (FormulaError, OverflowError) as error:
        return Working("given", calc.fail(label, say.calculation.no_regression(error=error)))
    keys = {
        name: calc.put(
            Cell(
                label.helper(name, f"{name}_reg", "coeficiente de la regresión", ""),
                "table",
                number(figure),
                origin="fit",
            )
        )
        for name, figure in (("a", fit.a), ("b", fit.b))
    }
    tree = over_cells("a * x^b" if value.power else "a + b * x", x=x, **keys)
    steps.append(calc.put(Cell(label, "equation", tree, origin="base_ship")))
    return Working("regression", label.key, steps=tuple(steps), fit=fit)


def _fit(value: Regression, x_key: Key) -> Fit:
    """Least squares; for a power law, on the logarithms."""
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
