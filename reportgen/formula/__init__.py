"""Parse, evaluate and substitute expressions. This package knows nothing of ships."""

from reportgen.formula.equation import Equation, split_symbol
from reportgen.formula.evaluate import evaluate
from reportgen.formula.notation import as_text, with_brackets
from reportgen.formula.parse import parse
from reportgen.formula.substitute import Operand, substitute
from reportgen.formula.tree import (
    Binary,
    Brackets,
    Call,
    FormulaError,
    Fraction,
    Name,
    Negation,
    Node,
    Number,
    Sum,
    names,
    number,
    replace_names,
    total,
)

__all__ = [
    "Binary",
    "Brackets",
    "Call",
    "Equation",
    "FormulaError",
    "Fraction",
    "Name",
    "Negation",
    "Node",
    "Number",
    "Operand",
    "Sum",
    "as_text",
    "evaluate",
    "names",
    "number",
    "parse",
    "replace_names",
    "split_symbol",
    "substitute",
    "total",
    "with_brackets",
]
