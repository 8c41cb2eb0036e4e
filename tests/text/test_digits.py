"""Rounding and Spanish spelling of numbers."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.text.digits import all_digits, decimals_for, fixed, spanish, spanish_digits

quick = settings(derandomize=True, database=None, deadline=None, max_examples=200)


@pytest.mark.parametrize(
    ("value", "decimals", "expected"),
    [
        (2.675, 2, "2.68"),
        (1.005, 2, "1.01"),
        (0.5, 0, "1"),
        (2.5, 0, "3"),
        (-2.5, 0, "-3"),
        (1.15 * 3, 1, "3.5"),
        (999.995, 2, "1000.00"),
        (2.674999, 2, "2.67"),
        (-0.004, 2, "0.00"),
        (-0.0, 2, "0.00"),
        (0.3 - 3 * 0.1, 2, "0.00"),
        (1e-9, 10, "0.0000000010"),
        (0, 8, "0.00000000"),
        (123456789012345.67, 2, "123456789012345.67"),
        (1e22, 1, "10000000000000000000000.0"),
    ],
)
def test_rounds_as_a_calculator_does(value, decimals, expected):
    assert fixed(value, decimals) == expected


@quick
@given(st.floats(-1e9, 1e9), st.integers(0, 6))
def test_rounding_moves_a_value_by_half_a_unit_at_most(value, decimals):
    error = abs(Fraction(fixed(value, decimals)) - Fraction(value))
    assert error * 10**decimals <= 0.51 or error <= abs(value) * 2**-52


@pytest.mark.parametrize(
    ("value", "expected"),
    [(0.0334, "0.0334"), (100.0, "100"), (1e-7, "0.0000001"), (-0.0, "0"), (-26.3, "-26.3")],
)
def test_all_digits_are_plain_and_no_more_than_were_given(value, expected):
    assert all_digits(value) == expected


@quick
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_all_digits_read_back_as_the_value(value):
    assert float(all_digits(value)) == value


@pytest.mark.parametrize(
    ("value", "expected"), [(0, 2), (1669.19, 2), (1.5, 2), (0.67, 3), (-0.0334, 4), (1e-30, 12)]
)
def test_small_values_keep_three_significant_digits(value, expected):
    assert decimals_for(value) == expected


@pytest.mark.parametrize(
    ("digits", "expected"),
    [
        ("1669.19", "1669,19"),
        ("-9999", "−9999"),
        ("10000", "10\u202f000"),
        ("-1234567.00001", "−1\u202f234\u202f567,00001"),
    ],
)
def test_thousands_are_grouped_from_five_digits_on(digits, expected):
    assert spanish_digits(digits) == expected


def test_grouping_follows_rounding():
    assert spanish(9999.996) == "10\u202f000,00"


def test_a_given_figure_keeps_its_digits():
    assert spanish(0.000597, None) == "0,000597"


def test_zero_has_no_sign():
    signed = [spanish(value, signed=True) for value in (1.5, 0.004, -0.004, -1.5)]
    assert signed == ["+1,50", "0,00", "0,00", "−1,50"]
