"""Formulas as they are typed in a spreadsheet. Every figure is worked by hand."""

import math

import pytest

from reportgen.formula import FormulaError, as_text, evaluate, parse
from reportgen.review.review import review
from tests.support import html_of, item

FORMULAS = {
    "RAIZ(16) + Raíz(9) + √25 + √(2 * 8)": 16,
    "POTENCIA(2; 3) + POWER(2,3) + POWER(0,5, 2)": 16.25,
    "SUMA(1,5; 2; 3) + SUM(1, 2) + PRODUCTO(2; 4)": 17.5,
    "PROMEDIO(1; 2; 6) + AVERAGE(2, 4)": 6,
    "SI(B > 30; 1; 2) + IF(B<=30,10,20) + SI(B <> 32,2; 100; 200)": 221,
    "SI(Y(B ≥ 30; D = 18); 1; 0) + SI(O(B < 1; D + 1 < 2); 10; 20)": 21,
    "SI(D = 18; 5; 1 / (D - 18))": 5,
    "PI() * 2²": 4 * math.pi,
    "SENO(PI() / 6) + cos(60°) + TAN(RADIANES(45)) + sen(30º)": 2.5,
    "GRADOS(ASENO(0,5)) + DEGREES(ATAN(1))": 75,
    "MÁX(1; 2) + MÍN(3; 4)": 5,
}


@pytest.mark.parametrize(("text", "value"), FORMULAS.items())
def test_value_text_and_report(estimate, text, value):
    assert evaluate(parse(as_text(parse(text))), {"B": 32.2, "D": 18}) == pytest.approx(value)
    ship = estimate("cranes.count=1", f"cranes.weight=={text}")
    assert item(ship, "cranes").weight == pytest.approx(value)
    assert "unit-doubt" not in {each.code for each in review(ship)}
    assert "??" not in html_of(ship)


def test_delta_and_pi_unless_the_file_has_its_own(estimate):
    ship = estimate("cranes.count=1", "cranes.weight=0.001 * Δ + π")
    assert item(ship, "cranes").weight == pytest.approx(65.7 + math.pi)
    own = estimate("cranes.count=1", "cranes.weight=Δ + π", "values={Δ: 2, π: 3}")
    assert item(own, "cranes").weight == 5


@pytest.mark.parametrize(
    "formula", ["10 * cos(30)", "10 * cos(radianes(a))", "10 * cos(a * PI() / 180)"]
)
def test_an_angle_that_looks_misconverted_is_doubted(estimate, formula):
    assert "unit-doubt" in {
        f.code for f in review(estimate("values.a=30°", f"cranes.weight={formula}"))
    }


def test_the_branches_and_the_comparison_are_converted(estimate):
    values = "values={l: 40 m, q: 2.5 kg/m}"
    ship = estimate(values, "cranes.count=1", "cranes.weight=SI(l * q < 1 t; l * q; 5 t)")
    assert item(ship, "cranes").weight == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("L > 100", "only at the start of if"),
        ("SI(L > 1; 2)", "3 values"),
        ("SUMA(1,5, 2)", "ambiguous"),
        ("asin(2)", "no angle"),
    ],
)
def test_faults(text, cause):
    with pytest.raises(FormulaError, match=cause):
        evaluate(parse(text), {"L": 1})
