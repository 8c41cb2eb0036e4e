"""Where long equations break."""

import pytest

from reportgen.document.maths import break_lines
from reportgen.document.maths.pieces import Closing, Opening, Sign, Term, Unit
from reportgen.formula import Fraction, Name, Number, parse

LONG = "+".join(["1669.19"] * 15)


def lines_of(*formulas, symbol="W", width=415):
    return break_lines([Name(symbol), *map(parse, formulas), Number("1.00")], "t", width)


def test_what_fits_stays_on_one_line():
    (line,) = lines_of("a*b", "2*3")
    assert line.pieces[-3:] == (Sign("="), Term(Number("1.00")), Unit("t"))


def test_the_first_breaks_are_before_equals_signs():
    watson = "K*E^1.36*(1+0.5*(C-0.7))", "0.0334*8154.27^1.36*(1+0.5*(0.67-0.7))"
    first, second = lines_of(*watson, width=350)
    assert first.pieces[:2] == (Term(Name("W")), Sign("="))
    assert second.pieces[0] == Sign("=")


def test_a_sum_breaks_before_its_signs_and_keeps_its_products_whole():
    _, *middle, last = lines_of("-".join(["1669.19*26.3"] * 15))
    assert {line.pieces[0] for line in middle} == {Sign("-")}
    assert all(Sign("*") not in line.pieces and line.indent > last.indent for line in middle)


def test_a_product_breaks_before_a_dot():
    assert lines_of(LONG.replace("+", "*"))[1].pieces[0] == Sign("*")


@pytest.mark.parametrize("pattern", ["2*({})", "sqrt({})", "max({}; 1)", "abs({})", "-({})^2"])
def test_a_wide_group_breaks_inside(pattern):
    first, *middle, _ = lines_of(pattern.format(LONG))
    assert any(isinstance(piece, Opening) for piece in first.pieces)
    assert {line.pieces[0] for line in middle} == {Sign("+")}
    assert isinstance(middle[-1].pieces[-1], Closing)


def test_only_a_fraction_wider_than_the_line_becomes_a_slash():
    lines = lines_of("a/b", f"({LONG})/2")
    assert lines[0].pieces[-1] == Term(Fraction(Name("a"), Name("b")))
    assert Sign("/") in lines[-2].pieces


def test_no_short_term_is_left_alone_on_a_line():
    for count in range(2, 40):
        continued = lines_of("+".join(["26.3"] * count))[1:-1]
        assert all(len(line.pieces) > 2 for line in continued)


def test_a_long_symbol_gets_a_line_of_its_own():
    symbol = "W_" + "habilitación" * 5
    assert lines_of(LONG, symbol=symbol)[0].pieces == (Term(Name(symbol)),)
