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
    # A bare number beside a rate is in the rate's own units.
    ({"l": 40, "q": "2,5 kg/m"}, "l * q", 0.1),
    ({}, "2.5 kg/m * 40", 0.1),
    ({}, "1000 * 2.5 kg/m", 2.5),
    ({}, "0.02 * L * 50 kg/m", 0.183),
    ({}, "40 * 2.5 kg/m / 1000", 0.1),
    ({}, "40 * 2.5 kg/m + 100 kg", 0.2),
    ({}, "40 * 2.5 kg/m + 12 * 30 kg/m2", 0.46),
    ({}, "(40 * 2.5 kg/m + 10 * 3 kg/m) / 1000", 0.13),
    ({}, "(2 * 2.5 kg/m + 5 * 1 kg/m) * L", 1.83),
    ({}, "max(40 * 2.5 kg/m; 50 kg)", 0.1),
    ({}, "5 * B * 50 kg/m2", 8.05),
    ({}, "12 * 8 mm * 7850 kg/m3", 0.7536),
    ({}, "15 * 200 kg/día", 3),
    ({}, "15 * 24 * 50 kg/h", 18),
    ({}, "3000 * 10 kg/CV", 30),
    ({}, "2000 kW * 100 * 190 g/kWh", 38),
    ({}, "735.49875 kW * 100 * 140 g/CVh", 14),
    ({}, "12 * 20 * 150 l/persona/día", 36),
    ({}, "12 * 20 días * 150 l/día", 36),
    ({"p": "40 * 2.5 kg/m"}, "2 * p", 0.2),
    # A unit after a power, a fraction or a bracket is that of the whole.
    ({}, "1.8 * 10^4 kg", 18),
    ({}, "1,8 × 10⁴ kg", 18),
    ({}, "5 * 10^-3 t/m * L", 0.915),
    ({}, "2 * B^2 kg", 2.07368),
    ({}, "3/4 kg", 0.00075),
    ({}, "1500 / 2 kg", 0.75),
    ({}, "2 t + 1/2 kg", 2.0005),
    ({}, "L * 3/4 kg/m", 0.13725),
    ({}, "(200 + 300) kg", 0.5),
    ({}, "200 t * 1/2 %", 1),
    ({}, "17 t / 85 %", 20),
    ({}, "1000 * 75 kg", 75),
    ({"p": "3/4 kg"}, "4 * p", 0.003),
    ({}, "L / 600 mm * 40 kg", 12.2),
    ({"h": "3000 / 12 kn"}, "0.1 * h", 25),
    # The members of a list come to one unit.
    (SQ | {"p": {"sum": ["S * q", "100 kg"]}}, "p", 0.46),
    (SQ | {"p": {"sum": ["100 kg", "S * q"]}}, "p", 0.46),
    (SQ | {"p": {"mean": ["S * q", "1 t"]}}, "p", 0.68),
    (SQ | {"p": {"max": ["S * q", "2 * 1 t"]}}, "p", 2),
    (SQ | LQ | {"p": {"sum": ["S * q", "l * 1 t/m"]}} | SQ, "p", 40.36),
    ({"e": "8 mm", "S": "120 m2"}, "e * S * 7.85", 7.536),
    ({"e": "8 mm"}, "12 * e * B * 2.7", 8.34624),
    ({"tiro": "150 kN"}, "0.02 * tiro", 3),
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
    ({}, "120 * 0.85 kg/l", 102, 0.102),
    ({}, "1200 + 300 kg", 1200.3, None),
    ({}, "2 * 20 + 30 kg", 40.03, None),
    ({}, "0.01 * 3000 CV", 22.0649625, 30),
    ({"p": {"value": 5, "unit": "%"}}, "p * 20", 100, 1),
    ({"n": 3}, "n / 4 kg", 750, None),
    ({"q": "2,5 kg/m"}, "1000 * q", 2500, 2.5),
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
    assert finding.effect == pytest.approx(1.05 * (30 - 22.0649625))


def test_a_quantity_in_a_position(estimate):
    assert item(estimate("cranes.kg=D + 1,2 m", "cranes.xg=L / 2 - 600 mm"), "cranes").kg == 19.2
    assert item(estimate("cranes.xg=L / 2 - 600 mm"), "cranes").xg == pytest.approx(90.9)


def own_method(estimate, inputs, formula, *changes, **arguments):
    method = json.dumps({"m": {"inputs": inputs, "formula": formula}})
    call = json.dumps({"count": 1, "weight": {"method": "m", **arguments}})
    ship = estimate(f"methods={method}", f"cranes={call}", *changes)
    assert [each for each in review(ship) if each.code == "unit-doubt"] == []
    return item(ship, "cranes").weight


@pytest.mark.parametrize(
    ("formula", "tonnes"),
    [("p * 200", 10), ("(1 + p) * 200", 210), ("p / 100 * 200", 10), ("0.01 * p * 200", 10)],
)
def test_a_percentage_given_to_an_own_method_is_converted_once(estimate, formula, tonnes):
    assert own_method(estimate, {"p": {"unit": "%"}}, formula, p="5 %") == pytest.approx(tonnes)
    assert own_method(estimate, {"p": {"unit": "%", "default": 5}}, formula) == pytest.approx(
        tonnes
    )


@pytest.mark.parametrize(
    ("declared", "tonnes"),
    [
        ({"unit": "CV", "default": "power"}, 100),
        ({"unit": "kg", "default": "5 t"}, 500),
        ({"unit": "t", "default": "40 * 2.5 kg/m"}, 0.01),
        ({"unit": "h", "default": "2 * 5 días"}, 24),
        ({"unit": "t", "default": "3/4 kg"}, 0.000075),
    ],
)
def test_a_default_is_converted_to_the_unit_of_its_input(estimate, declared, tonnes):
    coefficient = {"CV": "100 kg/CV", "h": "0.1 t/h", "t": "0.1", "kg": "100"}[declared["unit"]]
    weight = own_method(estimate, {"a": declared}, f"{coefficient} * a", "vessel.power=735.49875")
    assert weight == pytest.approx(tonnes)


@pytest.mark.parametrize("typed", ["14 kN", "14 KN", "14 Kn", "14 NUDOS"])
def test_letter_case_is_forgiven_where_it_cannot_change_the_unit(estimate, typed):
    ship = estimate(f"vessel={{speed: {typed}, power: 9000 KW, range: 5000 MN}}")
    assert [ship.particular(name) for name in ("speed", "power", "range")] == [14, 9000, 5000]
    assert "unit-doubt" not in [each.code for each in review(ship)]


@pytest.mark.parametrize("change", ["vessel.power=9 mW", "values.a=150 KN", "values.a=2 * 5 Nm"])
def test_letter_case_is_doubted_where_it_can(estimate, change):
    (finding,) = (each for each in review(estimate(change)) if each.code == "unit-doubt")
    assert finding.figures["reason"] == "case"


def test_a_force_is_no_weight(refusal):
    assert "is a force (kN), but a weight (t) goes here" in refusal("cranes.weight=150 kN")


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
