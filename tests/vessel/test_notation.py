"""The decimal mark, and the unit that a changed value keeps."""

import pytest

from reportgen.live.splice import YamlFile
from reportgen.messages.problems import Place
from reportgen.review.review import review
from tests.support import MINIMAL, item

IN_COMMAS = """\
formato: 1
proyecto: {titulo: Prueba}
buque:
  tipo: carga_general
  eslora: 100
  manga: 16
  puntal: 8,5
  calado: 6,5
  bloque: 0,75
rosca:
  estructura:
    casco:
      peso: %s
      xg: 48
      kg: 5,2
  equipos:
    grúa:
      peso: %s
      xg: %s
      kg: 9
"""


def doubts(ship, code="number-doubt"):
    return [each for each in review(ship) if each.code == code]


@pytest.mark.parametrize(
    ("mark", "typed", "tonnes"),
    [
        ("comma", "1.200", 1200),
        ("comma", "1,200", 1.2),
        ("point", "1.200", 1.2),
        ("punto", "1,200", 1200),
        ("coma", "1.25", 1.25),
        ("coma", "0.125", 0.125),
        ("comma", "2 * 1.500 kg + 1,500", 4.5),
    ],
)
def test_the_key_settles_a_number(estimate, mark, typed, tonnes):
    text = f"decimal: {mark}\n" + MINIMAL.replace("count: 4", "count: 1")
    for ship in (
        estimate(text=text.replace("weight: 42", f"weight: {typed}")),
        estimate(f"cranes.weight={typed}", text=text),
    ):
        assert (item(ship, "cranes").weight, doubts(ship)) == (pytest.approx(tonnes), [])


def test_each_file_of_a_chain_keeps_its_own_mark(estimate, save):
    save("decimal: comma\n" + MINIMAL.replace("52000", "52.000"), "base.yaml")
    change = "extends: base.yaml\nlightship: {outfit: {cranes: {weight: 1.250}}}\n"
    inherited, own = estimate(text=change), estimate(text=change + "decimal: point\n")
    assert [item(each, "cranes").weight for each in (inherited, own)] == [5000, 5]
    assert item(own, "cargo").weight == 52000


def test_it_holds_in_own_methods_and_in_tables(estimate, save):
    save("Partida;Peso\nGasoil;1.500\n", "t.csv")
    text = f"decimal: comma\n{MINIMAL}  tanks: t.csv\nmethods: {{m: {{formula: 1.000 / B}}}}\n"
    ship = estimate("cranes.weight={method: m}", text=text)
    assert item(ship, "Gasoil").weight == 1500
    assert item(ship, "cranes").weight == pytest.approx(4000 / 32.2)


def test_a_table_saved_with_the_other_mark_keeps_it(estimate, save):
    save("Partida,Peso\nGasoil,1.500\n", "t.csv")
    assert item(estimate(text=f"decimal: comma\n{MINIMAL}  t: t.csv\n"), "Gasoil").weight == 1.5


def test_a_figure_that_the_key_makes_absurd_is_blamed_on_it(estimate):
    found = [each for each in review(estimate("decimal=comma", "cranes.xg=98.125")) if each.item]
    assert [(f.code, f.figures["other"]) for f in found if f.item == "cranes"] == [
        ("number-doubt", 98.125)
    ]


@pytest.mark.parametrize(
    ("change", "cause"), [("weight=10-12 t", "looks like a range"), ("kg=0.8 D", "write 0.8 * D")]
)
def test_what_has_no_right_reading_is_refused(refusal, change, cause):
    assert cause in refusal(f"cranes.{change}")


def test_a_refusal_says_that_the_key_made_the_figure(refusal):
    assert '"decimal" makes 1.025 mean 1025' in refusal("decimal=comma", "vessel.density=1.025")


@pytest.mark.parametrize(
    "changes",
    [
        ["cranes.count=1", "cranes.weight=1.200"],
        ["values.p=1.200", "cranes={count: 1, weight: p}"],
        ["cranes.xg=98.000 mm"],
        ["cranes.weight=4.375 kg + 2.125 kg + 1.625 kg"],
        ["cranes.weight=42000 / 1.000"],
        ["methods={m: {inputs: {a: 4.200}, formula: a / 100}}", "cranes.weight={method: m}"],
        ["references=[{name: A, Lpp: 180, x: 1.600}]", "paint.weight={scale: x, by: L, base: A}"],
    ],
)
def test_two_readings_that_both_fit_are_a_doubt(estimate, changes):
    assert len(doubts(estimate(*changes))) == 1


@pytest.mark.parametrize(
    "changes",
    [
        ["cranes.xg=58.247", "cranes.weight=7.961", "vessel.T=12.800", "paint.weight=2.722"],
        ["vessel.density=1.025", "values.rho=1.025", "cranes.weight=42 / rho"],
        ["cranes.weight=0.05 * L^1.333"],
        ["cranes.weight=1.341 * B"],
        ["values.unused=1.200"],
        ["cargo={volume: 40000, density: 1.250}"],
        [
            "cranes={count: 1, weight: 1.962, xg: 98.125, kg: 27.375, yg: 1.125}",
            "hull.weight=10500",
        ],
        ["cranes.count=1", "cranes.weight=1,200 + 0,5"],
    ],
)
def test_the_range_or_the_rest_of_the_file_leaves_one_reading(estimate, changes):
    assert doubts(estimate(*changes)) == []


@pytest.mark.parametrize(
    ("typed", "hull", "xg"),
    [
        (("1.500", "20", "30"), 1500, 30),
        (("1.500,5", "20", "30.125"), 1500.5, 30.125),
        (("1500", "20", "30.125"), 1500, 30.125),
    ],
)
def test_a_file_in_commas_has_thousands_where_only_they_fit(estimate, typed, hull, xg):
    ship = estimate(text=IN_COMMAS % typed)
    assert (item(ship, "casco").weight, item(ship, "grúa").xg, doubts(ship)) == (hull, xg, [])


@pytest.mark.parametrize(
    ("typed", "other"), [("-2^2 + 50", 54), ("2^3^2 / 16", 4), ("=exp(-1^2) * 10", 27.1828)]
)
def test_a_formula_that_a_spreadsheet_reads_otherwise(estimate, typed, other):
    (finding,) = doubts(estimate(f"cranes.weight={typed}"))
    assert finding.figures["other"] == pytest.approx(other, abs=1e-4)


@pytest.mark.parametrize("typed", ["-2^3 + 50", "50 - 2^2", "4 * 10^-1", "-(2^2) + 50", "2^(2^2)"])
def test_a_formula_that_it_reads_alike(estimate, typed):
    assert doubts(estimate(f"cranes.weight={typed}")) == []


@pytest.mark.parametrize(
    ("old", "change", "tonnes"),
    [
        ("42000 kg", "weight=50000", 50),
        ("42000 kg", "weight=2 * 25000", 50),
        ("42000 kg", "weight=50 t", 50),
        ("42000 kg", "weight={value: 50000, origin: plan}", 50),
        ("2 * 21000 kg", "weight=50000", 50),
        ("{value: 42000 kg, origin: plan}", "weight=50000", 50),
        ("{value: 42000 kg, origin: plan}", "weight.value=50000", 50),
        ("{mean: [40000 kg, 44000 kg]}", "weight=50000", 50),
        ("42", "weight=50", 50),
        ("400 * 100 kg/m", "weight=50", 50),
    ],
)
def test_a_changed_value_keeps_its_unit(estimate, old, change, tonnes):
    ship = estimate(f"cranes.{change}", text=MINIMAL.replace("weight: 42", f"weight: {old}"))
    assert (item(ship, "cranes").weight, doubts(ship, "unit-doubt")) == (4 * tonnes, [])


def test_it_is_kept_through_several_changes_and_with_a_unit_key(estimate):
    uses = "cranes.weight=0.01 * POT"
    ship = estimate(
        "values.POT={value: 3000, unit: CV}", "values.POT=3500", "values.POT=4000", uses
    )
    assert (item(ship, "cranes").weight, doubts(ship, "unit-doubt")) == (160, [])


def test_a_margin_stays_a_percentage(estimate):
    totals = estimate("margins.weight=7").totals
    assert totals["lightship"].weight == pytest.approx(1.07 * totals["lightship_net"].weight)


def test_a_change_far_from_the_old_figure_takes_the_nearer_reading_and_is_doubted(estimate):
    ship = estimate("cranes.weight=42000 kg", "cranes.weight=45")
    (finding,) = doubts(ship, "unit-doubt")
    assert (item(ship, "cranes").weight, finding.figures["other"]) == (180, 0.045)
    margin = estimate("margins.weight=300")
    assert margin.totals["lightship"].weight - margin.totals["lightship_net"].weight == 300
    assert len(doubts(margin, "unit-doubt")) == 1


def test_a_fraction_for_a_percentage_is_still_refused(refusal):
    tank = "cargo={volume: 60000, density: 0.8, fill: 98 %}"
    assert "is this 0.95 % or 95 %" in refusal(tank, "cargo.fill=0.95")


@pytest.mark.parametrize(
    ("old", "typed", "new"),
    [
        ("150 l/persona/día", "200", "200 l/persona/día"),
        ("15 días", "20 + 5", "(20 + 5) días"),
        ("2 * 7 días", "25", "25 días"),
        ("5 %", "3 + 4", "7 %"),
        ("40 * 2.5 kg/m", "0.2", "0.2"),
        ("15 días", "300 h", "300 h"),
    ],
)
def test_the_live_page_keeps_it_too(old, typed, new):
    edited = YamlFile(f"a: {old}\n".encode(), "f").with_value(Place("f", 1, 4), typed)
    assert edited.decode() == f"a: {new}\n"


@pytest.mark.parametrize(
    ("typed", "metres"),
    [("cuaderna 45/46", 27.3), ("cuaderna 3-4", 2.1), ("cuaderna 45 / 2", 13.5)],
)
def test_a_point_between_two_frames(estimate, typed, metres):
    assert item(estimate("frames=600 mm", f"cranes.xg={typed}"), "cranes").xg == metres


def test_a_span_of_frames_is_refused(refusal):
    assert "a span of frames or a division" in refusal("frames=600 mm", "cranes.xg=cuaderna 45/50")
