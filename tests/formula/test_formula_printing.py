"""The printed formula means what was typed, and its substitution gives the printed result."""

import math
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from reportgen.formula import (
    Equation,
    FormulaError,
    Name,
    Number,
    Operand,
    as_text,
    evaluate,
    parse,
    split_symbol,
    substitute,
)
from reportgen.text.digits import fixed

quick = settings(derandomize=True, database=None, deadline=None, max_examples=300)

PATTERNS = [
    *(f"({{0}}){operator}({{1}})" for operator in "+-*/^"),
    *("({0})-({1})+({0})", "-({0})", "({0})^2", "abs({0})", "sqrt(abs({0}))", "exp({0})"),
    *("ln(abs({0}))", "log10({0})", "min(({0}), ({1}))", "max(({0}), ({1}))"),
]
expressions = st.recursive(
    st.sampled_from(["a", "b", "c", "a", "b", "c", "2.0", "0.0334", "1.36", "1000.0"]),
    lambda inner: st.builds(str.format, st.sampled_from(PATTERNS), inner, inner),
    max_leaves=10,
)
# Sevenths have endless decimals, so that rounding them matters.
figures = st.builds(
    lambda n, power: n / 7 * 10.0**power, st.integers(-999, 999), st.integers(-4, 2)
)
operands = st.fixed_dictionaries(
    {name: st.builds(Operand, figures, st.none() | st.integers(0, 3)) for name in "abc"}
)


def python_value(text, values):
    """Python's own reading of a formula."""
    functions = {"sqrt": math.sqrt, "ln": math.log, "log10": math.log10, "exp": math.exp}
    return eval(text.replace("^", "**"), functions | values)


def value_or_reject(tree, values):
    try:
        return evaluate(tree, values)
    except FormulaError:
        assume(False)


@quick
@given(expressions, operands, st.integers(0, 4))
def test_the_printed_substitution_gives_the_printed_result(typed, operands, decimals):
    tree = parse(typed)
    value = value_or_reject(tree, {name: operand.value for name, operand in operands.items()})
    assume(abs(value) < 1e10)
    result = fixed(value, decimals)
    printed = as_text(substitute(tree, operands, result))
    for again in (evaluate(parse(printed), {}), python_value(printed, {})):
        assert abs(Fraction(again) - Fraction(result)) <= Fraction(1, 10**decimals)


@quick
@given(expressions, st.fixed_dictionaries(dict.fromkeys("abc", figures)))
def test_the_printed_formula_means_what_was_typed(typed, values):
    tree = parse(typed)
    value, expected = value_or_reject(tree, values), python_value(typed, values)
    assert python_value(as_text(tree), values) == expected
    assert value == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("a*(a+b)", "a * (a + b)"),
        ("((a))+(b*c)", "a + b * c"),
        ("a-(b-c)", "a - (b - c)"),
        ("a/(b*c)", "a / (b * c)"),
        ("-2^2", "-2^2"),
        ("(-2)^2", "(-2)^2"),
        ("2**3**2", "2^(3^2)"),
        ("(2^3)^2", "(2^3)^2"),
        ("V_diseño×1,5", "V_diseño * 1.5"),
        ("max(1,5; 2)", "max(1.5, 2)"),
    ],
)
def test_brackets_come_from_the_tree(typed, printed):
    assert as_text(parse(typed)) == printed


@pytest.mark.parametrize(
    ("typed", "operands", "result", "printed"),
    [
        ("K*E^1.36", {"K": Operand(0.0334), "E": Operand(1000)}, "401.56", "0.0334 * 1000^1.36"),
        ("x^2", {"x": Operand(-3)}, "9.00", "(-3)^2"),
        ("10-x", {"x": Operand(-3)}, "13.00", "10 - (-3)"),
        ("-x", {"x": Operand(-3)}, "3.00", "-(-3)"),
        ("2*x", {"x": Operand(1.5001, 2)}, "3.00", "2 * 1.50"),
        ("30*x", {"x": Operand(1 / 3, 2)}, "10.00", "30 * 0.3333"),
        ("1/x", {"x": Operand(0.004, 2)}, "250.00", "1 / 0.004"),
        ("1+x", {"x": Operand(-0.0001, 2)}, "1.00", "1 + 0.00"),
    ],
)
def test_substitutions(typed, operands, result, printed):
    assert as_text(substitute(parse(typed), operands, result)) == printed


def test_an_equation_says_nothing_twice():
    copied = Equation("W", Name("P"), Number("5"), "5.00", "t")
    assert copied.members == (Name("W"), Name("P"), Number("5.00"))
    constant = Equation("W", parse("2*3"), parse("2*3"), "6.00", "t")
    assert constant.members == (Name("W"), parse("2*3"), Number("6.00"))


@pytest.mark.parametrize(
    ("symbol", "parts"),
    [("L", ("L", "")), ("V_diseño", ("V", "diseño")), ("W_a_b", ("W", "a b")), ("_", ("_", ""))],
)
def test_what_follows_the_first_underscore_is_the_subscript(symbol, parts):
    assert split_symbol(symbol) == parts
