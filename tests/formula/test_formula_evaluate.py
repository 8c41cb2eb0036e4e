"""Values, and formulas that have none."""

import math

import pytest

from reportgen.formula import FormulaError, evaluate, parse


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("x^2", 9),
        ("x^3", -27),
        ("10-x", 13),
        ("abs(x)", 3),
        ("sqrt(x^2 + 16)", 5),
        ("log10(1000)", 3),
        ("ln(2)", 0.69314718056),
        ("exp(1)", 2.71828182846),
        ("27^(2/3)", 9),
        ("min(2; x; 1)", -3),
    ],
)
def test_values(typed, value):
    assert evaluate(parse(typed), {"x": -3}) == pytest.approx(value, rel=1e-10)


@pytest.mark.parametrize("typed", ["0.3-3*0.1", "-0", "0*-1", "sqrt(0.3-3*0.1)"])
def test_zero_is_exact_and_has_no_sign(typed):
    assert repr(evaluate(parse(typed), {})) == "0.0"


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1/0", "division by zero"),
        ("1/(0.3-3*0.1)", "division by zero"),
        ("0^-1", "division by zero"),
        ("sqrt(-1)", "root of a negative"),
        ("(-8)^(1/3)", "root of a negative"),
        ("ln(-1)", "logarithm of a negative"),
        ("log10(0)", "logarithm of zero"),
        ("9^9^9", "overflow"),
        ("exp(1000)", "overflow"),
        ("1e99*1e99", "overflow"),
        ("2*manga", 'unknown name "manga"'),
    ],
)
def test_formulas_without_a_value_say_why(typed, message):
    with pytest.raises(FormulaError, match=message):
        evaluate(parse(typed), {})


@pytest.mark.parametrize("value", [math.nan, math.inf, 10**400], ids=["nan", "inf", "huge"])
def test_a_value_that_is_not_finite_is_refused(value):
    with pytest.raises(FormulaError):
        evaluate(parse("min(1; x)"), {"x": value})
