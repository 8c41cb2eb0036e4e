"""Units in the user's formulas. Every expected figure is worked by hand."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.formula import as_text
from reportgen.review.review import review
from tests.support import HULL, MINIMAL, html_of, item, words


def weighed(estimate, values, formula):
    ship = estimate(
        f"values={json.dumps(values)}", f"cranes={json.dumps({'count': 1, 'weight': formula})}"
    )
    return item(ship, "cranes").weight, [each for each in review(ship) if each.code == "unit-doubt"]


LQ = {"l": "40 m", "q": "2,5 kg/m"}
SQ = {"S": "12 m2", "q": "30 kg/m2"}
FUEL = {"c": "190 g/kWh", "Pm": "2000 kW", "days": "10 días"}

ONE_READING = [
    (LQ, "l * q", 0.1),
    (LQ, "2 * l * q", 0.2),
    (LQ, "1,05 * q * l", 0.105),
    (LQ, "l * q / 2", 0.05),
    (LQ | {"n": 4}, "n * l * q", 0.4),
    (LQ | {"w": "l * q"}, "w", 0.1),
    (LQ | {"w": "l * q"}, "w / 1000", 0.1),
    (LQ | {"w": "l * q / 1000"}, "2 * w", 0.2),
    (LQ | {"p": "2800 kg"}, "l * q + p", 2.9),
    (LQ | {"p": "2800 kg"}, "max(l * q; p)", 2.8),
    (LQ | {"mil": 1000}, "l * q / mil", 0.1),
    (LQ, "l * q / 1000 + 5", 5.1),
    (LQ, "(l * q + 5) / 1000", 0.105),
    (LQ, "l * q / 10^3", 0.1),
    ({"l": 40, "q": "2,5 kg/m"}, "l * q / 1000", 0.1),
    (SQ, "S * q", 0.36),
    (SQ, "S * q / 1000", 0.36),
    (SQ, "0,001 * S * q", 0.36),
    (SQ, "S * q / 1000 + 2 * S * q / 1000", 1.08),
    (SQ, "(S * q + 2 * S * q) / 1000", 1.08),
    (SQ, "S * q + 2 * S * q", 1.08),
    (FUEL, "c * Pm * days", 91.2),
    (FUEL, "c * Pm * days * 24 / 10^6", 91.2),
    (FUEL, "0,19 * Pm * days * 24 / 1000", 91.2),
    (FUEL, "0,15 * 30 * days", 45),
    ({"v": "5000 l", "r": "850 kg/m3"}, "v * r", 4.25),
    ({"e": "8 mm", "S": "10 m2", "r": "7,85 t/m3"}, "e * S * r", 0.628),
    ({"POT": {"value": "3000 CV", "unit": "CV"}}, "0,01 * POT", 30),
    ({"POT": "3000 kW"}, "0,01 * POT", 30),
    ({"p": {"value": "2800 kg", "unit": "kg"}, "n": 4}, "n * p / 1000", 11.2),
    ({"p": {"value": "2800 kg", "unit": "kg"}, "n": 4}, "n * p", 11.2),
    ({"p": "2800 kg", "n": 4}, "n * p", 11.2),
    ({"k": "5 %", "p": "40 t"}, "k * p", 2),
    ({}, "0.0034 * L * B", 0.0034 * 183 * 32.2),
    ({}, "0.001 * hull.weight + 2", 0.001 * HULL + 2),
    ({}, "2,5 kg/m * 40 m", 0.1),
    ({}, "30 kg/m² * 12 m²", 0.36),
    ({}, "2 t + 500 kg", 2.5),
    ({}, "10 kg/m * (D + 1200 mm)", 0.192),
    ({"POT": "3000 CV"}, "10 kg/CV * POT", 30),
    ({"days": "10 días"}, "150 kg/persona/día * 30 * days", 45),
]


@pytest.mark.parametrize(
    ("values", "formula", "tonnes"), ONE_READING, ids=lambda each: str(each)[:40]
)
def test_a_formula_with_one_reading_gives_it(estimate, values, formula, tonnes):
    assert weighed(estimate, values, formula) == (pytest.approx(tonnes), [])


# The figure as typed, which stands, and the other reading if there is one.
TWO_READINGS = [
    ({"n": 4, "p": "2800 kg"}, "n * p / 1000", 0.0112, 11.2),
    ({"l": "40 m", "p": "2800 kg"}, "l + p", 42.8, None),
    ({"l": "40 m", "p": "2800 kg"}, "l * p", 112, None),
    ({"POT": "3000 CV"}, "0,01 * POT", 22.0649625, 30),
    ({"p": "2800 kg"}, "p + 500", 502.8, None),
    ({"k": "5 %", "p": "40 t"}, "k / 100 * p", 0.02, 2),
    ({"e": "8 mm", "S": "10 m2"}, "0,00785 * e * S", 0.000628, 0.628),
    ({"l": 40, "q": "2,5 kg/m"}, "l * q", 100, 0.1),
    ({"S": "12 m2", "q": "0,03 t/m2"}, "S * q / 1000", 0.00036, 0.36),
    (LQ, "0,00105 * l * q", 0.105, 0.000105),
    (LQ, "l * q + 5", 105, 0.105),
    (FUEL, "c * Pm * days / 10^6", 3.8, 91.2e-6),
    ({"days": "240 h"}, "0,15 * 30 * days", 1080, 45),
]


@pytest.mark.parametrize(
    ("values", "formula", "tonnes", "other"), TWO_READINGS, ids=lambda each: str(each)[:40]
)
def test_a_formula_with_two_readings_stands_as_typed_and_is_doubted(
    estimate, values, formula, tonnes, other
):
    weight, (finding,) = weighed(estimate, values, formula)
    assert (weight, finding.item) == (pytest.approx(tonnes), "cranes")
    assert finding.figures.get("other") == (other and pytest.approx(other))


def test_the_message_shows_both_readings_and_the_way_out(estimate):
    _, (finding,) = weighed(estimate, {"POT": "3000 CV"}, "0,01 * POT")
    assert all(each in finding.message for each in ("22.06", "30 t", "unit: CV"))
    assert finding.effect == pytest.approx(30 - 22.0649625)


def test_a_quantity_in_a_position(estimate):
    assert item(estimate("cranes.kg=D + 1,2 m", "cranes.xg=L / 2 - 600 mm"), "cranes").kg == 19.2
    assert item(estimate("cranes.xg=L / 2 - 600 mm"), "cranes").xg == pytest.approx(90.9)


def test_a_unit_that_is_also_a_value_is_refused(refusal):
    assert "both a unit and one of your values" in refusal("values.l=40", "cranes.weight=0.5 l * 2")
    assert "an operator is missing" in refusal("cranes.kg=1 + 0.5 D")


def test_the_conversion_is_in_the_printed_equation(estimate):
    ship = estimate(f"values={json.dumps(LQ)}", "cranes.weight=l * q")
    assert "40 * 2.5 / 1000" in [as_text(each.substituted) for each in ship.equations.values()]
    assert "Un factor pasa de kg a t" in words(html_of(ship))


def test_the_input_of_a_method_is_converted_too(estimate):
    fuel = "cargo.weight={method: fuel, sfc: 200, power: 1000, hours: ida + vuelta}"
    assert item(
        estimate("values={ida: 2 días, vuelta: 12 h}", fuel), "cargo"
    ).weight == pytest.approx(12)


# The same quantity in each unit that it may be typed in.
SPELLINGS = {
    "l": ("40 m", "4000 cm", "40000 mm", "0,04 km"),
    "S": ("12 m2", "120000 cm2"),
    "v": ("5 m3", "5000 l"),
    "p": ("2,8 t", "2800 kg"),
    "q": ("2,5 kg/m", "0,0025 t/m"),
    "w": ("30 kg/m2", "0,03 t/m2"),
    "r": ("0,85 t/m3", "850 kg/m3"),
    "c": ("190 g/kWh", "0,19 kg/kWh"),
    "Pm": ("735,49875 kW", "1000 CV", "0,73549875 MW"),
    "time": ("48 h", "2 días", "2880 min"),
    "ration": ("5 kg/día", "0,005 t/día"),
    "route": ("53 millas", "98,1560 km", "98156 m"),
}
PRODUCTS = (
    "l * q",
    "S * w",
    "v * r",
    "p",
    "c * Pm * time",
    "ration * time",
    "l * B",
    "Pm",
    "time",
    "route",
    "w * B",
    "l^2 * w",
)
COEFFICIENTS = ("", "2 * ", "0,05 * ", "1,1 * ", "n * ", "24 * ", "0,001 * ")
TERMS = st.builds(
    "{}{}{}".format,
    *map(st.sampled_from, (COEFFICIENTS, PRODUCTS, ("", "", " / 1000", " / 10^6", " / 24"))),
)
FORMULAS = st.builds(
    str.format,
    st.sampled_from(("{}", "{} + {}", "({} + {}) / 1000", "max({}; {})", "{} + 3")),
    TERMS,
    TERMS,
)


@pytest.fixture(scope="module")
def ship_of(tmp_path_factory):
    path = tmp_path_factory.mktemp("units") / "ship.yaml"
    path.write_text(MINIMAL, "utf-8")
    return lambda *changes: reportgen.calculate(reportgen.load(path, changes))


@settings(max_examples=250)
@given(FORMULAS, st.data())
@pytest.mark.slow
def test_retyping_a_value_changes_no_weight_or_is_doubted(ship_of, formula, data):
    used = [name for name in SPELLINGS if name in re.findall(r"\w+", formula)]
    typed = {name: data.draw(st.sampled_from(SPELLINGS[name])) for name in used}
    name = data.draw(st.sampled_from(used))
    retyped = typed | {
        name: data.draw(st.sampled_from([s for s in SPELLINGS[name] if s != typed[name]]))
    }
    (before, doubts), (after, more) = (
        weighed(ship_of, each | {"n": 4}, f"1 * ({formula})") for each in (typed, retyped)
    )
    assert after == pytest.approx(before, rel=1e-8) or doubts or more
