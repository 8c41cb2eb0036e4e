import pytest

from tests.support import MINIMAL, html_of, item, words

FLEET = (
    MINIMAL
    + """\
references:
  - {name: Uno, Lpp: 100, B: 10, D: 10, hull: 1000, lightship: 2000}
  - {name: Dos, Lpp: 200, B: 20, D: 10, hull: 3000, lightship: 8000}
  - {name: Tres, Lpp: 300, B: 30, D: 20, hull: 8000, lightship: 18000}
  - {name: Cuatro, Lpp: 150}
"""
)


def hull(estimate, value):
    result = estimate(f"hull.weight={value}", text=FLEET)
    return item(result, "hull").weight, words(html_of(result, figures=True))


def test_scaling_a_reference_ships_item(estimate):
    weight, text = hull(estimate, "{scale: hull, by: L^1.5 * B, base: dos}")
    assert weight == pytest.approx(3000 * (183 / 200) ** 1.5 * 32.2 / 20)
    assert "por semejanza con «Dos»" in text
    assert "eslora entre perpendiculares de referencia 200 m" in text


def test_scaling_with_the_base_in_place(estimate):
    assert hull(estimate, "{scale: 500000 kg, by: lm, base: {lm: 12}}")[0] == 1000


def test_a_straight_line(estimate):
    # Means 200 and 4000; Sxy = 700 000, Sxx = 20 000, Syy = 26 000 000.
    weight, text = hull(estimate, "{regression: hull, against: Lpp}")
    assert weight == pytest.approx(4000 + 35 * (183 - 200))
    assert "3 buques; R² = 0,942" in text
    assert "dentro del intervalo de la muestra" in text
    assert "Buques de referencia Regresión Este proyecto" in text


def test_a_power_law(estimate):
    weight, text = hull(estimate, "{regression: lightship, against: B, model: power}")
    assert weight == pytest.approx(20 * 32.2**2)
    assert "R² = 1,000" in text
    assert "es una extrapolación" in text


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("{scale: hull, by: Lpp, base: Dis}", "not among the references"),
        ("{scale: hul, by: Lpp, base: Dos}", 'Did you mean "hull"?'),
        ("{scale: hull, by: Lpp * T, base: Dos}", "needs its T"),
        ("{scale: 5, base: Dos}", '"by" takes a formula'),
        ("{scale: 5, by: Lpp, base: {Lpp: 0}}", "division by zero"),
        ("{regression: hull, against: T}", "3 or more ships"),
        ("{regression: hull, against: Lpp / B}", "the same value"),
        ("{regression: hull, against: Lpp - 150, model: power}", "above 0"),
        ("{regression: B, against: Lpp}", "is a length"),
    ],
)
def test_faults(refusal, value, cause):
    assert cause in refusal(f"hull.weight={value}", text=FLEET)
