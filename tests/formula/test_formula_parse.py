"""What people type, and what they are told when it cannot be read."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.formula import FormulaError, Name, as_text, evaluate, names, parse


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("26,3", 26.3),
        ("1.352,5", 1352.5),
        ("1,352.5", 1352.5),
        ("1.352", 1.352),
        ("1.234.567", 1234567),
        ("32 000", 32000),
        ("32\u202f000,5", 32000.5),
        (".5", 0.5),
        ("1e3", 1000),
        ("2,5E-2", 0.025),
        ("5%", 0.05),
        ("200 * 1,1 %", 2.2),
        ("2 × 3 · 4", 24),
        ("7 − 9 ÷ 3", 4),
        ("[1 + 2] * 3", 9),
        ("max(1,5; 2)", 2),
        ("min(1,5; 2)", 1.5),
        ("max(1, 5)", 5),
        ("min((1,5), 2)", 1.5),
        ("SQRT(2,25)", 1.5),
        ("-2^2", -4),
        ("(-2)^2", 4),
        ("2^3^2", 512),
        ("2**3**2", 512),
        ("2^-1", 0.5),
        ("2^-1*4", 2),
        ("8/4/2", 1),
        ("8-4-2", 2),
        ("3² + 2³", 17),
        ("-3²", -9),
        ("2²³", 8388608),
        ("10⁻³", 0.001),
        ("2⁴", 16),
    ],
)
def test_typed_forms(typed, value):
    assert evaluate(parse(typed), {}) == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("max(1,5)", "ambiguous"),
        ("max(1,5, 2)", "ambiguous"),
        ("min(1,500,000)", "ambiguous"),
        ("log(10)", "ln or log10"),
        ("", "ends where"),
        ("1 +", "ends where"),
        ("* 2", "missing before"),
        ("(1 + 2", "closing bracket"),
        ("1 + 2)", "no opening"),
        ("2(3)", "operator is missing"),
        ("3²5", "operator is missing"),
        ("1.2.3", "operator is missing"),
        ("L(B + T)", "not a function"),
        ("sqrt(1; 2)", "one value"),
        ("max(1)", "two or more"),
        ("a = 2", "comparison"),
        ("1e999", "out of range"),
        pytest.param("9" * 200, "too many digits", id="digits"),
        pytest.param("1+" * 5000 + "1", "longer than", id="length"),
        pytest.param("(" * 2000 + "1" + ")" * 2000, "deep", id="brackets"),
        pytest.param("-" * 2000 + "1", "deep", id="signs"),
        pytest.param("2^" * 2000 + "1", "deep", id="powers"),
        pytest.param("2*" * 2000 + "1", "deep", id="factors"),
    ],
)
def test_unreadable_formulas_say_why(typed, message):
    with pytest.raises(FormulaError, match=message):
        parse(typed)


def test_a_long_sum_is_not_deep():
    assert evaluate(parse("+".join(["1"] * 5000)), {}) == 5000


def test_names_may_be_spanish_greek_or_dotted():
    assert names(parse("V_diseño * Δ + hull.weight / Δ")) == ("V_diseño", "Δ", "hull.weight")


def test_a_raised_digit_is_not_part_of_a_name():
    assert parse("L⁴").left == Name("L")


TOKENS = [*"0129.,; +-*/^()%ex_²⁻·", "max(", "sqrt(", "ln(", "exp(", "000", "1e99", "**"]


@settings(derandomize=True, database=None, deadline=None, max_examples=500)
@given(st.text() | st.lists(st.sampled_from(TOKENS), max_size=12).map("".join))
def test_any_text_raises_nothing_but_formula_errors(typed):
    with suppress(FormulaError):
        tree = parse(typed)
        as_text(tree)
        evaluate(tree, {"x": -3.0, "e": 0.0})
