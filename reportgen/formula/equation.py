"""A worked equation, ready for any writer."""

from dataclasses import dataclass

from reportgen.formula.tree import Name, Node, Number


@dataclass(frozen=True)
class Equation:
    """symbol = formula = substitution = result unit.

    Names in `formula` are printed symbols: what follows the first `_` is the subscript.
    """

    symbol: str
    formula: Node
    substituted: Node
    result: str
    unit: str

    @property
    def members(self) -> tuple[Node, ...]:
        """What stands between the equals signs, without saying anything twice."""
        members = [Name(self.symbol), self.formula]
        if not isinstance(self.substituted, Number):
            members.append(self.substituted)
        return tuple(dict.fromkeys([*members, Number(self.result)]))


def split_symbol(symbol: str) -> tuple[str, str]:
    """`V_diseño` as its base and its subscript."""
    base, _, subscript = symbol.strip("_").partition("_")
    return base or symbol, subscript.replace("_", " ")
