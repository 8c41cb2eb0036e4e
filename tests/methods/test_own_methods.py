"""Methods declared in a vessel file, and `where`. Every figure is worked by hand."""

import json

import pytest

from reportgen.review.review import review
from tests.support import MINIMAL, html_of, item, run, words

METHODS = """
methods:
  escotillas:
    name: Tapas de escotilla
    source: apuntes, tema 7
    text: Las tapas pesan más cuanto mayor es su luz.
    inputs:
      l: {name: longitud de la escotilla, unit: m}
      K: {name: coeficiente, default: 0.05}
    range: {l: [5, 30], L: [50, 200]}
    formula: K * l * B^1.5
  forro:
    inputs: {b: {unit: m}, D: {name: diámetro, unit: m, default: 2}, q: 30 kg/m2, n: 1}
    steps: {S: {name: superficie, formula: b * (B + D)}}
    formula: n * S * q
  altura: {formula: 0.5 * D + lm / 24}
"""


def weighed(estimate, weight, *more):
    return estimate("cranes.count=1", f"cranes.weight={weight}", *more, text=MINIMAL + METHODS)


def test_it_is_worked_and_printed(estimate):
    ship = weighed(estimate, "{method: escotillas, l: 20}")
    assert item(ship, "cranes").weight == pytest.approx(32.2**1.5)
    text = words(html_of(ship))
    assert all(
        each in text
        for each in ("cuanto mayor es su luz", "apuntes, tema 7", "longitud de la escotilla")
    )
    assert "unit-doubt" not in {each.code for each in review(ship)}


def test_its_units_are_carried_and_its_names_are_its_own(estimate):
    ship = weighed(estimate, "{method: forro, b: 5000 mm, n: 2}", "cranes.kg={method: altura}")
    assert (item(ship, "cranes").weight, item(ship, "cranes").kg) == pytest.approx((10.26, 10))


def test_its_range_is_reviewed(estimate):
    assert "method-range" in {
        f.code for f in review(weighed(estimate, "{method: escotillas, l: 40}"))
    }


@pytest.mark.parametrize("named", ["apuntes.yaml", "[apuntes.yaml, {otra: {formula: 1}}]"])
def test_a_tutors_file(estimate, save, named):
    save(METHODS, "apuntes.yaml")
    ship = estimate(
        "cranes.weight={method: escotillas, l: 20}", text=f"{MINIMAL}methods: {named}\n"
    )
    assert item(ship, "cranes").weight == pytest.approx(4 * 32.2**1.5)


def test_a_change_to_it_is_compared_and_exported(save, tmp_path):
    text = (MINIMAL + METHODS).replace("weight: 42", "weight: {method: escotillas, l: 20}")
    files = save(text, "a.yaml"), save(text.replace("default: 0.05", "default: 0.06"), "b.yaml")
    (share,) = json.loads(run("diff", *files, "--json").stdout)["by_input"]["shares"]
    assert share["path"] == "methods.escotillas.inputs.K.default"
    assert share["share"]["weight"] == pytest.approx(1.05 * 4 * 0.2 * 32.2**1.5)
    assert run("diff", *files, "--format", "html", "-o", tmp_path).exit_code == 0
    assert "Tapas de escotilla" in words((tmp_path / "comparacion.html").read_text("utf-8"))
    assert run("build", files[0], "--format", "docx,xlsx", "-o", tmp_path).exit_code == 0


def test_where_gives_one_formula_its_own_symbols(estimate, refusal):
    ship = estimate(
        "cranes={count: 1, weight: {value: K * L^a, where: {K: 0.01, a: 1.3}}}",
        "paint.weight={value: K * B, where: {B: 2 m, K: 500 kg/m}}",
    )
    assert [item(ship, each).weight for each in ("cranes", "paint")] == pytest.approx(
        [0.01 * 183**1.3, 1]
    )
    html = html_of(ship)
    assert (
        "K · B′" in html
        and "K′ · L^a" in html
        and "K_casco · E" in html.replace("Kcasco", "K_casco")
    )
    assert '"K"' in refusal("cranes.weight={value: K, where: {K: 1}}", "paint.weight=K")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("methods.watson={formula: 1}", "built-in method has this id"),
        ("methods.m={name: M}", 'give its "formula"'),
        ("methods.m={formula: x * L}", 'Declare it under "inputs"'),
        ("methods.m={formula: a, steps: {a: c, c: 1}}", "earlier step"),
        ("methods.m={formula: a, inputs: {a: a + 1}}", "unknown"),
        ("methods.m={formula: 1, inputs: {name: 1}}", "not a reserved one"),
        ("methods.m={formula: 1, range: {L: [9, 1]}}", "lowest and the highest"),
        ("methods=nada.yaml", "nada.yaml"),
        ("cranes.weight={method: escotillas}", "longitud de la escotilla"),
        ("cranes.weight={method: escotillas, l: 2 t}", "2 t"),
    ],
)
def test_faults(refusal, change, cause):
    assert cause in refusal(change, text=MINIMAL + METHODS)
