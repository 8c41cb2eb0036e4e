"""Positions by frame, tanks, and items outside the margin. Every figure is worked by hand."""

import pytest

from reportgen.record.results import studies_of
from reportgen.review.review import review
from tests.support import MINIMAL, html_of, item, words

ZONES = "frames=[{from: 0, spacing: 600 mm}, {from: 12, spacing: 750 mm}]"


@pytest.mark.parametrize(
    ("frames", "typed", "x"),
    [
        (ZONES, "cuaderna 45", 31.95),
        (ZONES, "Cuaderna 45 + 0,2", 32.15),
        (ZONES, "frame 45 - 200 mm", 31.75),
        (ZONES, "cuaderna 10,5", 6.3),
        (ZONES, "cuaderna -3", -1.8),
        (ZONES, "(cuaderna 10 + cuaderna 14) / 2", 7.35),
        (ZONES, "cuaderna 12 + 0.1 * L", 25.5),
        ("frames={spacing: 0.7, origin: -1.4}", "cuaderna 10", 5.6),
        ("frames=[{from: -5, spacing: 0.5}, {from: 4, spacing: 1}]", "cuaderna 6", 4),
    ],
)
def test_a_position_by_frame(estimate, frames, typed, x):
    ship = estimate(frames, f"cranes.xg={typed}")
    assert item(ship, "cranes").xg == pytest.approx(x)
    assert "unit-doubt" not in {each.code for each in review(ship)}


def test_the_report_gives_frame_and_metres(estimate):
    assert "XG = 32,15 m (cuaderna 45 + 0,20)" in words(html_of(estimate(ZONES, "cranes.xg=32.15")))


def test_a_column_of_frames(estimate, refusal, save):
    save("Partida;Peso;Cuaderna;KG\nChigre;2;C45;9\nBote;2;13+0,25;9\n", "e.csv")
    ship = estimate(ZONES, "lightship.outfit.extra={parts: e.csv}")
    assert item(ship, "extra").xg == pytest.approx((31.95 + 8.2) / 2)
    save("Partida;Peso;Cuaderna;XG;KG\nChigre;2;45;27;9\n", "e.csv")
    assert "is at 31.95 m, but the item's XG is 27 m" in refusal(
        ZONES, "lightship.outfit.extra={parts: e.csv}"
    )


def tank(fields):
    return f"deadweight.consumables.fuel={{xg: 20, {fields}}}"


@pytest.mark.parametrize(
    ("fields", "weight"),
    [
        ("volume: 120 m3, density: 0.85, fill: 98 %", 99.96),
        ("volume: 5000 l, density: 850 kg/m3", 4.25),
        ("volume: 100, density: agua de mar, count: 2", 205),
        ("liquid: gasoil, fill: 50, parts: {a: {volume: 100}, b: {volume: 10, density: 1}}", 48.5),
    ],
)
def test_a_tanks_weight(estimate, fields, weight):
    ship = estimate(tank(fields))
    assert item(ship, "fuel").weight == pytest.approx(weight)
    assert "m³" in words(html_of(ship))


def test_its_capacity_is_set_against_the_need(estimate):
    ship = estimate(tank("volume: 100, density: 0.8, need: 100"))
    assert "below-need" in {each.code for each in review(ship)}
    assert "pide una capacidad de 125,0 m³, y hay 100,0 m³: faltan 20,00 t" in words(html_of(ship))


@pytest.mark.parametrize(
    "fields",
    [
        "volume: 1000, density: 1, fill: 80 %, bottom: 1, top: 11",
        "count: 2, density: 1, fill: 80 %, parts: {a: {volume: 500, bottom: 1, top: 11}}",
    ],
)
def test_its_kg_follows_its_level(estimate, fields):
    ship = estimate(tank(fields), "cargo=remove", "conditions=[{name: A, load: {fuel: 25 %}}]")
    light, (found,) = ship.totals["lightship"], studies_of(ship)["conditions"]
    assert item(ship, "fuel").kg == pytest.approx(5)
    assert found["kg"] == pytest.approx((light.weight * light.kg + 200 * 2) / (light.weight + 200))


def test_a_tank_table(estimate, save):
    rows = (
        "Tanque;Capacidad (m3);Contenido;Llenado (%);XG;Fondo;Techo\nDF "
        "1;100;Gasóleo;98;20;0;2\nAD;20;Agua dulce;100;30;1;4\nTOTAL;120;;;;;\n"
    )
    save(rows, "t.csv")
    ship = estimate("deadweight.consumables=t.csv")
    assert [(each.weight, each.kg) for each in ship.items[-2:]] == [
        pytest.approx((85.26, 0.98)),
        pytest.approx((20, 2.5)),
    ]


def test_an_item_outside_the_margin(estimate):
    ship = estimate(
        "lightship.outfit={paint: remove, cranes: remove, lastre: {weight: 1000, xg: 50, "
        "kg: 1, margin: no}}",
        "hull={weight: 8000, xg: 90, kg: 10}",
        "margins={weight: 10 %}",
        "margins.kg=0",
        "margins.xg=0",
    )
    light = ship.totals["lightship"]
    assert (light.weight, light.kg) == pytest.approx((9800, (8800 * 10 + 1000) / 9800))
    assert "fuera del margen" in words(html_of(ship))


def test_cells_pasted_under_parts(estimate, refusal):
    start = MINIMAL.index("margins:")
    cells = "        Partida\tPeso\tXG\tKG\n        Chigre\t2,5\t10\t19\n        Bote\t%s\t20\t19\n"

    def file(sign, weight):
        return f"{MINIMAL[:start]}    extra:\n      parts:{sign}\n{cells % weight}{MINIMAL[start:]}"

    assert item(estimate(text=file(" |", "1")), "extra").weight == 3.5
    line = MINIMAL[:start].count("\n") + 5
    assert f":{line}:" in refusal(text=file(" |", "1-2"))
    assert '"parts: |"' in refusal(text=file("", "1"))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (["cranes.xg=cuaderna 45"], "needs the frame spacing"),
        (["frames={spacing: 600}"], "Write its unit"),
        ([ZONES, "cranes.xg=cuaderna 40 - 45"], "is 45 in metres?"),
        (["frames=[{from: 9, spacing: 1}, {from: 2, spacing: 1}]"], "from aft to forward"),
        ([tank("volume: 10")], "needs its density"),
        ([tank("volume: 10, density: 850")], "kg/m³"),
        ([tank("volume: 10, density: 1, fill: 0.98")], "98 %"),
        ([tank("volume: 10, density: 1, fill: 120 %")], "0 to 100 %"),
        ([tank("volume: 10, density: 1, weight: 9")], "either its weight"),
        ([tank("volume: 10, density: 1, bottom: 3, top: 2")], "above the bottom"),
        ([tank("volume: 10, density: 1, bottom: 1, top: 2, kg: 5")], "outside the tank"),
    ],
)
def test_faults(refusal, changes, cause):
    assert cause in refusal(*changes)
