"""Laying out the lightship of built ships like this one."""

from reportgen.estimate.cells import Label
from reportgen.estimate.keys import BUILT, OWN_VALUES, VESSEL
from reportgen.estimate.layout.calculation import Calculation, over_cells
from reportgen.formula import Name
from reportgen.messages.problems import Place
from reportgen.methods.fleet import FITTED, FLEET
from reportgen.vessel.model.values import MethodCall


def lay_fleet(calc: Calculation) -> None:
    """As one formula with its figures in it, unless a value of the user's has worked it already."""
    result = FLEET.result
    label = Label(
        BUILT.weight, result.symbol, result.meaning, "t", Place(calc.vessel.file), "vessel"
    )
    for name, value in calc.vessel.values.items():
        if (
            isinstance(value, MethodCall)
            and value.method is FLEET
            and not value.arguments
            and value.unit == "t"
        ):
            calc.derive(label, Name(OWN_VALUES[name]))
            return
    figures = FITTED[calc.vessel.type].formula
    powers = zip(("Lpp", "B", "D", "displacement"), (figures[each] for each in "abcd"), strict=True)
    formula = " * ".join([f"{figures['K']}", *(f"{name}^{e}" for name, e in powers if e)])
    keys = {name: VESSEL[name] for name in ("Lpp", "B", "D", "displacement")}
    calc.derive(label, over_cells(formula, **keys), "equation")
