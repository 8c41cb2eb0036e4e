"""Define the worked equation that every output format prints."""

from dataclasses import dataclass

from reportgen.formula.tree import Name, Node, Number


@dataclass(frozen=True)
class Equation:
    """Holds a worked equation: symbol = formula = substitution = result unit.

    Names in `formula` are printed symbols: what follows the first `_` is the subscript.
    """

    symbol: str
    formula: Node
    substituted: Node
    result: str
    unit: str

    @property
    def members(self) -> tuple[Node, ...]:
        """Return the parts to print of `symbol = formula = numbers = result`, without repeats."""
        members = [Name(self.symbol), self.formula]
        if not isinstance(self.substituted, Number):
            members.append(self.substituted)
        return tuple(dict.fromkeys([*members, Number(self.result)]))


def split_symbol(symbol: str) -> tuple[str, str]:
    """Split a symbol into its base and subscript: `V_diseño` gives `V` and `diseño`."""
    base, _, subscript = symbol.strip("_").partition("_")
    return base or symbol, subscript.replace("_", " ")
