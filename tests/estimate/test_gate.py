"""A value meets the same check however it arrives."""

import re

import pytest

from reportgen.review.review import review
from tests.support import MINIMAL, item

TANK = """\
  tanks:
    fuel: {volume: 100, density: 0.9, fill: 98 %, xg: 30, kg: 2}
"""
SHIP = MINIMAL + TANK
# The path, its text in the ship, an impossible figure, and the words of the refusal.
IMPOSSIBLE = [
    ("fuel.fill", "fill: 98 %", 140, "140 %"),
    ("fuel.density", "density: 0.9", 900, "900 t/m³"),
    ("fuel.volume", "volume: 100", -100, "negative"),
    ("cranes.count", "count: 4", 2.5, "whole"),
    ("vessel.Cb", "Cb: 0.85", 85, "85"),
    ("vessel.B", "B: 32.2", 32200, "32200"),
]


def cause(error):
    """The one problem's message, without its place and path."""
    (line,) = error.splitlines()
    return re.split(r": \w+\.\w+: ", line)[-1]


@pytest.mark.parametrize(("path", "typed", "figure", "said"), IMPOSSIBLE)
def test_an_impossible_figure_is_refused_alike(refusal, save, path, typed, figure, said):
    key = typed.split(":")[0]

    def ship(value):
        return SHIP.replace(typed, f"{key}: {value}")

    literal = cause(refusal(text=ship(figure)))
    assert said in literal
    save(SHIP, "sound.yaml")
    save(ship("x").replace("lm: 24", "x: 1"), "named.yaml")
    others = {
        "formula": refusal(text=ship(f"{figure / 2} * 2")),
        "named value": refusal(text=ship("x").replace("lm: 24", f"x: {figure}")),
        "mean": refusal(text=ship(f"{{mean: [{figure}, {figure}]}}")),
        "--set": refusal(f"{path}={figure}", text=SHIP),
        "extends": refusal(text=f"format: 1\nextends: named.yaml\nvalues: {{x: {figure}}}\n"),
    }
    assert {way: cause(error) for way, error in others.items()} == dict.fromkeys(others, literal)


def test_a_cell_of_a_table_is_refused_alike(refusal, save):
    save("nombre,volumen,densidad del líquido,llenado,xg,kg\nT1,100,0.9,140,30,2\n", "tanks.csv")
    error = refusal(text=MINIMAL + "  tanks: tanks.csv\n")
    assert "tanks.csv:2:" in error
    assert error.endswith(cause(refusal("fuel.fill=140", text=SHIP)))


@pytest.mark.parametrize("default", ["140", "70 * 2"])
def test_the_default_of_a_method_is_refused_alike(refusal, default):
    method = f"methods.level={{inputs: {{f: {{default: {default}}}}}, formula: f}}"
    error = refusal(method, "fuel.fill={method: level}", text=SHIP)
    assert cause(error) == cause(refusal("fuel.fill=140", text=SHIP))


@pytest.mark.parametrize(
    ("changes", "question"),
    [
        (["fuel.fill=x", "values.x=0.98"], "0.98 % or 98 %"),
        (["margins.weight=x", "values.x=0.05"], "5 %"),
        (["margins.kg=x", "values.x=10"], "10 %"),
        (["lightship.outfit.cabin={area: 9, rate: x, at: hull}", "values.x=0.16"], "0.16"),
    ],
)
def test_an_ambiguous_figure_is_questioned_under_a_name_too(refusal, changes, question):
    use, (_, figure) = changes[0], changes[1].split("=")
    literal = use.replace("=x", f"={figure}").replace(": x", f": {figure}")
    assert question in refusal(*changes, text=SHIP)
    assert cause(refusal(*changes, text=SHIP)) == cause(refusal(literal, text=SHIP))


def test_an_ambiguous_figure_from_a_formula_is_a_doubt(estimate):
    (doubt,) = (
        each
        for each in review(estimate("fuel.fill=0.49 * 2", text=SHIP))
        if each.code == "unit-doubt"
    )
    assert (doubt.item, doubt.figures["meant_in"]) == ("fuel", "98 %")


@pytest.mark.parametrize(
    "changes", [["fuel.fill=0.5 %"], ["fuel.fill=x", "values.x={value: 0.5, unit: '%'}"]]
)
def test_a_unit_settles_it(estimate, changes):
    result = estimate(*changes, text=SHIP)
    assert item(result, "fuel").weight == pytest.approx(0.45)
    assert "unit-doubt" not in [each.code for each in review(result)]
