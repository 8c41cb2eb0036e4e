import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.estimate.layout.simpson import multipliers
from reportgen.review.review import review
from tests.support import html_of, item, run, words

SHIP = """\
format: 1
project: {title: Prueba}
vessel: {type: other, Lpp: 100, B: 16, D: 8.5, T: 6.5, Cb: 0.75}
tables:
  midship:
    rows: |
      Elemento;n;Ancho (m);Espesor (mm);z (m)
      Fondo;1;16;12;0
      Costados;2;8,5;11;4,25
      Cubierta;1;16;14;8,5
      Total;;40,5;;
    columns:
      p: {formula: n * ancho * espesor * 7.85 t/m3, unit: t/m}
  sections:
    rows:
      - {station: 0, k: 0}
      - {station: 1, k: 0.75}
      - {station: 2, k: 1}
      - {station: 3, k: 0.9}
      - {station: 4, k: 0.2}
    columns:
      w: {formula: k * w_m, unit: t/m, name: peso por metro}
values:
  w_m: {sum: midship.p}
lightship:
  structure:
    hull: {weight: {integral: sections.w}, kg: {sum: midship.p, centre: z}}
"""
AREAS = (0.192, 0.187, 0.224)  # m², of the bottom, the two sides and the deck.
PER_METRE = 7.85 * sum(AREAS)
STEEL = 25 / 3 * (0 + 4 * 0.75 + 2 * 1 + 4 * 0.9 + 0.2) * PER_METRE
XG = (3 * 25 + 2 * 50 + 3.6 * 75 + 0.2 * 100) / 8.8
KG = (0.187 * 4.25 + 0.224 * 8.5) / sum(AREAS)


def hull(estimate, *changes):
    found = item(estimate(*changes, text=SHIP), "hull")
    return found.weight, found.xg, found.kg


def test_steel_from_the_midship_section_and_the_weight_per_metre(estimate):
    assert hull(estimate) == pytest.approx((STEEL, XG, KG))
    assert not {each.code for each in review(estimate(text=SHIP))} - {"missing-item", "no-margin"}


def test_stations_follow_the_length(estimate):
    assert hull(estimate, "vessel.Lpp=110")[:2] == pytest.approx((1.1 * STEEL, 1.1 * XG))


@pytest.mark.parametrize(
    "column",
    [
        "{formula: n * ancho * espesor * 7850 kg/m3, unit: kg/m}",
        "{formula: n * ancho * espesor / 1000 * 7.85, unit: t/m}",
    ],
)
def test_a_columns_units_are_converted_once(estimate, column):
    ship = estimate(f"tables.midship.columns.p={column}", text=SHIP)
    assert item(ship, "hull").weight == pytest.approx(STEEL)


def test_a_bare_coefficient_beside_millimetres_is_questioned(estimate):
    column = "tables.midship.columns.p={formula: n * ancho * espesor * 7.85, unit: t/m}"
    assert "unit-doubt" in {each.code for each in review(estimate(column, text=SHIP))}


def test_the_tables_are_printed_as_a_student_would(estimate):
    text = words(html_of(estimate(text=SHIP)))
    assert "Costados 2 8,5 11 4,25 1,468 6,24" in text
    assert "1 25,0 0,75 3,550 4 14,20 355" in text
    assert "Peso por metro a lo largo de la eslora" in text
    assert "??" not in text


def test_a_sum_of_weights_brings_its_centre(estimate):
    rows = "[{peso: 300 kg, x: 10, z: 2}, {peso: 0.9 t, x: 30, z: 6}]"
    ship = estimate(f"tables.t.rows={rows}", "lightship.g.pipes.weight={sum: t.peso}", text=SHIP)
    pipes = item(ship, "pipes")
    assert (pipes.weight, pipes.xg, pipes.kg) == pytest.approx((1.2, 25, 5))


def test_a_long_curve_is_plotted_and_only_sampled(estimate, save):
    rows = "".join(f"{n / 2};{3 + n / 100}\n" for n in range(201))
    save(f"x (m);w (t/m)\n{rows}", "w.csv")
    ship = estimate("tables.long.rows=w.csv", "hull.weight={integral: long.w}", text=SHIP)
    assert item(ship, "hull").weight == pytest.approx(400)  # A trapezium from 3 to 5 t/m.
    assert item(ship, "hull").xg == pytest.approx(100 * (3 + 2 * 5) / (3 * 8))
    assert "de cuyas 201 filas se muestran 11" in words(html_of(ship))


def test_a_total_with_no_label_is_not_a_row(estimate, save):
    save("Pieza;Peso (t);x;z\nA;1;10;1\nB;2;10;1\nC;4;10;1\n;7;;\n", "t.csv")
    assert hull(estimate, "tables.t.rows=t.csv", "hull.weight={sum: t.peso}")[0] == 7


def test_spanish_keys(estimate):
    changes = [
        "tablas.t.filas=[{x: 0, a: 2}, {x: 10, a: 4}]",
        "tablas.t.columnas.w={fórmula: 2 * a, unidad: t/m}",
        "hull.peso={integral: t.w}",
        "hull.xg={suma: t.w, centro: x}",
    ]
    assert hull(estimate, *changes)[:2] == pytest.approx((60, 20 / 3))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("hull.weight={sum: midship.p}", "is a weight per length (t/m), but a weight (t)"),
        ("hull.weight={integral: section.w}", 'Did you mean "sections"?'),
        ("hull.weight={integral: sections.v}", 'no column of figures called "v"'),
        ("hull.weight={sum: midship.elemento}", 'no column of figures called "elemento"'),
        ("tables.sections.columns.w=2 * w", '"w" depends on itself'),
        ("tables.sections.columns.w=2 * kk", '"kk"'),
        ("tables.sections.columns.k=1 / station", "zero"),
        ("tables.sections.rows=[{station: 0, k: 1}, {station: 1}]", 'this row has no "k"'),
        ("tables.sections.rows=[{x: 5, k: 1}, {x: 5, k: 1}]", '"x" must increase'),
        ("tables.sections.rows=[{x: 5, k: 1}]", "too few rows"),
        ("tables.sections.rows=[]", 'a table needs "rows"'),
        ("values.w_m={integral: sections.w}", "w_m"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause(refusal, change, cause):
    assert cause in refusal(change, text=SHIP)


def test_half_stations_have_the_usual_multipliers():
    stations = [0, 0.5, 1, 2, 3, 4, 5, 5.5, 6]
    assert multipliers(stations)[0] == [0.5, 2, 1.5, 4, 2, 4, 1.5, 2, 0.5]


@given(
    st.lists(st.tuples(st.integers(2, 7), st.sampled_from([0.5, 1, 2.5])), min_size=1, max_size=4)
)
def test_a_cubic_is_integrated_exactly(runs):
    xs = [0.0]
    for count, spacing in runs:
        xs += [xs[-1] + spacing * n for n in range(1, count + 1)]
    factors, (start, end) = multipliers(xs)
    spacing = (xs[end] - xs[start]) / (end - start)
    integral = spacing / 3 * sum(f * x**3 for f, x in zip(factors, xs, strict=True))
    assert integral == pytest.approx(xs[-1] ** 4 / 4)


def test_a_changed_table_is_compared_and_exported(save):
    old, new = save(SHIP, "old.yaml"), save(SHIP.replace("16;14", "16;18"), "new.yaml")
    result = run("diff", old, new, "--format", "html", "-o", old.parent / "out")
    assert result.exit_code == 0, result.output
    assert f"{STEEL * 0.064 / sum(AREAS):.2f}" in result.output
    assert "??" not in words(next((old.parent / "out").glob("*.html")).read_text("utf-8"))
    assert run("build", new, "--format", "xlsx,csv,docx", "-o", old.parent / "b").exit_code == 0
