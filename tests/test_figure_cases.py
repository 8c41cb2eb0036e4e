"""Inputs whose figures could be misread, each with its right result worked out by hand."""

import json

import pytest

import reportgen
from reportgen.record.results import results
from reportgen.review.verdict import verdict_of
from tests.support import ROOT, html_of, run, words

CASES = ROOT / "tests" / "cases" / "figures"


def calculated(name, *changes):
    return reportgen.calculate(reportgen.load(CASES / name / "s.yaml", changes))


def checked(name, *changes):
    estimate = calculated(name, *changes)
    return results(estimate, verdict_of(estimate))


def entry(content, id):
    return next(each for each in content["items"] + content["groups"] if each["id"] == id)


def codes(content):
    return [each["code"] for each in content["findings"]]


def loads(content):
    light = content["totals"]["lightship"]["weight"]
    return [each["weight"] - light for each in content["conditions"]]


SILENTLY_RIGHT = [
    ("rate-literal", "x", "weight", 0.1),
    ("unit-in-exponent", "x", "weight", 18),
    ("unit-in-denominator", "x", "weight", 0.00075),
    ("unit-case", "x", "weight", 3),
    ("sum-in-values", "x", "weight", 0.64),
    ("method-percent", "x", "weight", 3),
    ("frame-slash", "x", "xg", 27.3),
    ("hash-row", "machinery", "weight", 110),
    ("superscript-note", "Bomba", "weight", 4),
    ("alarm-plate", "x", "weight", 7.536),
    ("alarm-stern-thruster", "thruster", "xg", 8),
    ("alarm-superstructure", "acero_superestructura", "xg", 10),
]


@pytest.mark.parametrize(("name", "id", "field", "right"), SILENTLY_RIGHT)
def test_the_figure_is_right_and_nothing_is_raised(name, id, field, right):
    content = checked(name)
    assert (entry(content, id)[field], codes(content)) == (pytest.approx(right), [])


WARNED = [
    ("thousands-volume", [("number-doubt", "other", 7200)]),
    ("thousands-formula", [("number-doubt", "other", each) for each in (45, 25, 9.5)]),
    ("margin-fraction", [("unit-doubt", "meant_in", "5 %")]),
    ("kg-margin-negative", [("minus-sign", "value", -0.5)]),
    ("extra-field", [("shifted-row", "meant", 12.5)]),
    ("scaled-format", [("number-doubt", "other", 0.18)]),
    ("scaled-format-ods", [("number-doubt", "other", 0.18)]),
    ("count-engines", [("whole-power", "other", pytest.approx(40.7, abs=0.05))]),
    ("deadweight-tenth", [("deadweight-unused", "listed", 770)]),
]


@pytest.mark.parametrize(("name", "expected"), WARNED)
def test_it_is_warned_of_once(name, expected):
    findings = [each for each in checked(name)["findings"] if each["severity"] == "warning"]
    pairs = zip(findings, expected, strict=True)
    assert [(f["code"], key, f["figures"][key]) for f, (_, key, _) in pairs] == expected
    assert words(html_of(calculated(name), draft=True)).count("Aviso. ") == len(expected)


def test_a_force_is_printed_as_one():
    assert "150 kN" in words(html_of(calculated("unit-case")))


def test_a_default_is_converted_to_horsepower():
    machinery = entry(checked("method-default-hp"), "machinery")
    assert machinery["weight"] == pytest.approx(186.8, abs=0.05)


def test_a_change_keeps_the_unit():
    assert entry(checked("set-days", "values.marea=25"), "fuel")["weight"] == pytest.approx(342)
    files = (CASES / "extends-days" / name for name in ("base.yaml", "s.yaml"))
    assert entry(checked("extends-days"), "fuel")["weight"] == pytest.approx(342)
    comparison = run("diff", *files, "--json").stdout
    causes = json.loads(comparison)["by_input"]
    (cause,) = causes["shares"]
    assert causes["interaction"]["deadweight"] == 0
    assert cause["deadweight"] == pytest.approx(342 - 205.2)


def test_the_decimal_key_settles_the_thousands():
    volume = checked("thousands-volume", "decimal=comma")
    assert (entry(volume, "cargo")["weight"], codes(volume)) == (5760, ["overweight"])
    formula = checked("thousands-formula", "decimal=comma")
    assert [entry(formula, "x")[key] for key in ("weight", "xg", "kg")] == [25, 45, 9.5]
    assert codes(formula) == codes(checked("thousands-formula", "decimal=point")) == []


def test_a_named_fraction_gets_what_the_literal_gets():
    with pytest.raises(reportgen.InputError, match=r"is this 0\.98 % or 98 %"):
        checked("fill-by-name")
    assert entry(checked("fill-by-name", "values.f=98 %"), "x")["weight"] == pytest.approx(99.96)


def test_powers_that_a_spreadsheet_reads_otherwise():
    content = checked("excel-power")
    doubts = [each["figures"] for each in content["findings"] if each["code"] == "number-doubt"]
    assert [(each["value"], each["other"]) for each in doubts] == [(6, 14), (512, 64)]


def test_a_forecastle_does_not_stand_on_a_poop():
    number = next(e for e in checked("side-by-side")["equations"] if e["symbol"] == "NE")
    assert "4.5" in number["substituted"]
    assert float(number["result"]) == pytest.approx(499, abs=0.5)


@pytest.mark.parametrize(
    ("name", "departure", "arrival"),
    [
        ("tank-not-consumed", 5200 + 250 + 87, 5200 + 25 + 8.7),
        ("bilge-water", 5200 + 250, 5200 + 25 + 90),
        ("tank-contents", 18.7 + 8, 1.87 + 0.8),
        ("guess-by-name", 2177.9 - 774.9, 2087.9 - 774.9),
        ("ballast-leak", 27343 - 8343, 27343 - 8343 - 1350),
    ],
)
def test_what_is_on_board(name, departure, arrival):
    content = checked(name)
    assert loads(content)[:2] == pytest.approx([departure, arrival])
    assert not {"unlikely-position", "role-doubt", "overweight"} & set(codes(content))


def test_the_roles_are_recorded():
    content = json.loads(run("check", CASES / "guess-by-name" / "s.yaml", "--json").stdout)
    roles = {each["id"]: each["role"] for each in content["items"] if each["part"] == "deadweight"}
    assert list(roles.values()) == ["cargo", "fuel", "ballast", "constant"]


def test_every_case_has_a_test():
    source = (ROOT / "tests" / "test_figure_cases.py").read_text("utf-8")
    assert [each.name for each in CASES.iterdir() if f'"{each.name}"' not in source] == []
