import pytest

import reportgen
from reportgen.review.review import review
from tests.support import ROOT, html_of, item, run, words

CASES = ROOT / "tests" / "cases" / "ships"
SHIP = """\
format: 1
project: {title: Prueba}
vessel: {type: general_cargo, Lpp: 100, B: 16, D: 8.5, T: 6.5, Cb: 0.75, power: 2400}
references:
  - name: Alfa
    Lpp: 90
    B: 15
    D: 8
    T: 6
    Cb: 0.72
    power: 2000
    lightship: 1800
    hull: {weight: 1200, xg: 43.2, kg: 4.8}
    machinery: {weight: 200, xg: 13.5, kg: 4}
    outfit: {weight: 400, xg: 40.5, kg: 8.8}
lightship:
  structure: {hull: {weight: {scale: hull, by: Lpp * B * D}}}
  machinery: {machinery: {weight: {scale: machinery, by: power}}}
  outfit: {outfit: {weight: {scale: outfit, by: Lpp * B}}}
margins: {weight: 5 %}
"""
BY_WATSON = "hull.weight={scale: casco, by: {method: watson%s}, base: Alfa}"


def case(name, *changes):
    return reportgen.calculate(reportgen.load(CASES / name / "s.yaml", changes))


def codes(estimate):
    return {each.code for each in review(estimate)}


def watson(length, breadth, depth, draught, block, erections=0):
    numeral = length * (breadth + draught) + 0.85 * length * (depth - draught) + 0.85 * erections
    full = block + (1 - block) * (0.8 * depth - draught) / (3 * draught)
    return numeral**1.36 * (1 + 0.5 * (full - 0.7))


OURS, HERS = (100, 16, 8.5, 6.5, 0.75), (90, 15, 8, 6, 0.72)


def test_three_scalings_give_the_ship_that_nine_did(estimate):
    ship, long_way = estimate(text=SHIP).totals["lightship"], case("base-ship").totals["lightship"]
    assert ship.weight == pytest.approx(2336.44, abs=0.005)
    assert (ship.xg, ship.kg) == pytest.approx((long_way.xg, long_way.kg))


def test_an_items_own_centre_is_kept(estimate):
    hull = item(estimate("hull.kg=5.5", text=SHIP), "hull")
    assert (hull.xg, hull.kg) == pytest.approx((48, 5.5))


def test_her_breakdown_stands_beside_ours_and_her_size_is_allowed_for(estimate):
    for ship in (estimate(text=SHIP), case("base-ship")):
        text = words(html_of(ship))
        assert "Alfa 90,00 15,00 8,00" in text
        assert "1,259 1200,00 1511,11 43,20 48,00 4,80 5,10" in text
        assert "pesimista" not in text
        assert "un 3,1 % mayor que el del buque de referencia" in text


def test_a_weight_is_scaled_by_a_methods_ratio(estimate):
    ship = estimate(BY_WATSON % "", text=SHIP)
    assert item(ship, "hull").weight == pytest.approx(1200 * watson(*OURS) / watson(*HERS))
    assert "Para el buque base resulta" in words(html_of(ship))
    assert codes(ship) == set()


def test_superstructures_count_only_if_both_ships_have_them(estimate):
    changes = [BY_WATSON % "", "superstructures=[{name: Toldilla, length: 20, height: 2.5}]"]
    bare = estimate(*changes, text=SHIP)
    assert item(bare, "hull").weight == pytest.approx(1200 * watson(*OURS) / watson(*HERS))
    assert "No se cuentan las superestructuras" in words(html_of(bare))
    both = estimate(*changes, "references.Alfa.superstructure_area=30", text=SHIP)
    assert item(both, "hull").weight == pytest.approx(1200 * watson(*OURS, 50) / watson(*HERS, 30))


def test_a_size_given_to_the_method_is_hers_too_and_a_coefficient_is_shared(estimate, refusal):
    change = BY_WATSON % ", K: 0.03, Ss: 50"
    assert "the base ship needs its Ss" in refusal(change, text=SHIP)
    ship = estimate(change, "references.Alfa.Ss=30", text=SHIP)
    assert item(ship, "hull").weight == pytest.approx(1200 * watson(*OURS, 50) / watson(*HERS, 30))


def test_what_the_method_needs_of_her_is_named(refusal):
    lacking = refusal(BY_WATSON % "", text=SHIP.replace("    T: 6\n    Cb: 0.72\n", ""))
    assert "the base ship needs its" in lacking
    assert {"T", "Cb"} <= set(lacking.split())


def test_a_base_ship_in_a_table(estimate, save):
    save(
        "Buque;Eslora;Manga;Puntal;Potencia;Casco (t);XG casco;KG casco;Maquinaria;Equipo\n"
        "Alfa;90;15;8;2000;1200;43,2;4,8;200;400\n",
        "ships.csv",
    )
    places = ["machinery.machinery.xg=15", "machinery.machinery.kg=4"]
    places = [
        f"lightship.{each}" for each in (*places, "outfit.outfit.xg=45", "outfit.outfit.kg=9")
    ]
    text = (
        SHIP[: SHIP.index("references")]
        + "references: ships.csv\n"
        + SHIP[SHIP.index("lightship:\n  s") :]
    )
    hull = item(estimate(*places, text=text), "hull")
    assert (hull.weight, hull.xg, hull.kg) == pytest.approx((1511.111, 48, 5.1))


def test_a_lightship_is_displacement_less_deadweight():
    ship = case("references-from-dwt")
    assert [each.data["lightship"] for each in ship.vessel.references] == [2640, 4300, 5200]
    assert "outside-references" in codes(ship)
    text = words(html_of(ship))
    assert "*2640" in text
    assert "por debajo de los buques de referencia" in text


def test_every_section_judges_by_size():
    ship = case("references-contradict")
    text = words(html_of(ship))
    assert "outside-references" not in codes(ship)
    assert "0,168 t/m³, queda dentro del intervalo" in text
    assert "los buques de referencia (a igualdad de L·B·D)" in text
    assert "fuera del intervalo de los buques de referencia" not in text


def test_a_ship_too_heavy_for_her_size_is_so_in_every_section():
    ship = case("references-contradict", "hull.weight=2200")  # 3024 t is within their tonnes.
    text = words(html_of(ship))
    assert "outside-references" in codes(ship)
    assert "0,222 t/m³, queda fuera del intervalo" in text
    assert "por encima de los buques de referencia (a igualdad de L·B·D)" in text


def test_a_long_curve_of_areas_is_plotted_and_not_listed():
    ship = case("area-curve-rows")
    html = html_of(ship)
    table = html[html.index("Integración de la curva de áreas</caption>") :].partition("</table>")[
        0
    ]
    assert table.count("<tr") == 13
    assert "Total 9340," in words(table) or "Total 9339," in words(table)
    assert "Curva de áreas</figcaption>" in html
    assert item(ship, "hull").xg == pytest.approx(50)


def test_two_iterations_with_a_scaled_method_are_compared(save):
    old = save(SHIP.replace("by: Lpp * B * D", "by: {method: watson}"), "old.yaml")
    new = save(old.read_text().replace("Lpp: 100", "Lpp: 104"), "new.yaml")
    result = run("diff", old, new, "--format", "html", "-o", old.parent / "out")
    assert result.exit_code == 0, result.output
    assert "vessel.Lpp" in result.output
