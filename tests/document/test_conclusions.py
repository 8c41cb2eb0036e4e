"""Tests the conclusions chapter on ships simple enough to calculate by hand."""

import re

import pytest

from reportgen.estimate.origins import shares_by_origin
from reportgen.estimate.other_ships import breakdown, proportions
from reportgen.estimate.studies.conditions import loadings
from reportgen.review.verdict import verdict_of
from tests.support import example, example_html, html_of, words

SHIP = """
format: 1
project: {title: Gabarra}
vessel: {type: other, Lpp: 100, B: 20, D: 10, T: 5, Cb: 0.8, displacement: 8200}
lightship:
  structure:
    hull: {weight: 2000, origin: estimate, xg: 50, kg: 5}
  machinery:
    main_engines: {weight: 300, origin: catalogue, xg: 20, kg: 3}
    remaining_machinery: {weight: 200, origin: plan, xg: 20, kg: 3}
margins: {weight: 4 %}
accept: [{code: missing-item, reason: Es una gabarra.}]
deadweight:
  payload:
    cargo: {weight: 5000}
"""
# σ = √(400² + 6² + 10²) = 400.17 t, and 1.645 σ = 658 t. The margin is 100 t, the reserve 600 t.


def concluded(ship):
    return words(html_of(ship)).rpartition("Conclusiones")[2].partition("Nomenclatura")[0]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (
            [],
            "el 80 % procede de estimaciones directas; el 12 %, de catálogos, y el 8 %, de planos",
        ),
        ([], "del peso en rosca es de 400 t, y cubrir el 95 % de los casos exige 658 t"),
        ([], "La reserva, de 600 t, y el margen, de 100 t, cubren esa incertidumbre"),
        ([], "Un error del 35,0 % en el peso de la estructura"),
        (["cargo.weight=5100"], "no cubren esa incertidumbre"),
        (["cargo.weight=5700"], "antes hay que ganar 100 t, el 5,0 % del peso de la estructura"),
        (["cargo.weight=5700"], "Aligerar el buque"),
        (["deadweight=remove"], "El margen, de 100 t, no cubre"),
        (["hull.origin=plan"], "La mayor parte descansa"),
        ([], "Afinar el peso del casco (más del 99 % de la varianza)"),
        ([], "Situar las partidas del peso muerto"),
        ([], "experiencia de estabilidad"),
        ([], "queda sin confirmar"),
        # (2600 · 44 + 5000 · 56) / 7600 = 51.89 m
        (
            ["cargo={xg: 56, kg: 5}", "vessel.XB=50"],
            "1,89 m a proa del de carena (1,9 % de la eslora): el buque asienta de proa",
        ),
        (["cargo={xg: 56, kg: 5}", "vessel.XB=52"], "su asiento es moderado"),
        (["cargo={xg: 56, kg: 5}"], "Obtener de las formas las hidrostáticas"),
        (["references=[{name: A, lightship: 2000}, {name: B, lightship: 3000}]"], "es verosímil"),
        (
            ["references=[{name: A, lightship: 900}, {name: B, lightship: 1000}]"],
            "necesita justificación",
        ),
        # A smaller ship, but of the same weight for its size.
        (["references=[{name: A, lightship: 325, Lpp: 50, B: 10, D: 5}]"], "es verosímil"),
        (["references=[{name: A, kg: 7, D: 10}]"], "La altura relativa del centro es menor"),
        (
            ["references=[{name: A, lightship: 1000, estructura: 500}]"],
            "La fracción de la estructura es mayor",
        ),
        (
            ["earlier_estimates=[{breakdown: {Acero: 1500, Maquinaria: 520}}]"],
            "sube un 28,7 %, sobre todo por la estructura",
        ),
    ],
)
def test_each_question_is_answered_from_the_figures(estimate, changes, said):
    assert said in concluded(estimate(*changes, text=SHIP))


def test_it_is_silent_on_trim_with_no_loaded_centre(estimate):
    assert "de carena" not in concluded(estimate(text=SHIP))


def test_the_proportions(estimate):
    found = {each.name: each.own for each in proportions(estimate(text=SHIP))}
    assert found == pytest.approx(
        {"density": 0.13, "carrying": 5600 / 8200, "xg": 0.44, "kg": 0.46}
    )


def test_parts_have_their_own_origin(estimate):
    parts = "{a: {weight: 100, origin: assumed}, b: 150}"
    ship = estimate(
        "main_engines.weight=remove", f"main_engines={{count: 2, parts: {parts}}}", text=SHIP
    )
    assert shares_by_origin(ship) == pytest.approx(
        {"estimate": 2000 / 27, "catalogue": 300 / 27, "assumed": 200 / 27, "plan": 200 / 27}
    )


def test_an_earlier_estimate_is_compared_group_by_group():
    shifts = breakdown(example("tanker"), 1).shifts
    assert [each.then for each in shifts] == [22922, 456 + 909, 2787, 2707]
    assert "se debe sobre todo a los equipos y habilitación, que pierden 948 t" in words(
        example_html("tanker")
    )


def test_no_group_is_blamed_while_a_line_has_none(estimate):
    ship = estimate("earlier_estimates=[{breakdown: {Acero: 1500, Varios: 520}}]", text=SHIP)
    text = words(html_of(ship))
    assert "No consta a qué grupo va «Varios»" in text
    assert not re.search("sobre todo", text)


def test_open_points_qualify_the_cover():
    assert "está incompleto" in words(example_html("ferry"))
    assert words(example_html("ferry")).count("el resultado no es firme") == 3
    assert "dejaría de cumplir" not in words(example_html("ferry"))


def test_the_reserve_is_spent_once(estimate):
    # Of the reserve of 600 t, 100 t go to the cargo that is needed. 500 + 100 is under 658.
    text = concluded(estimate("cargo.need=5100", text=SHIP))
    assert (
        "Descontadas las 100 t de los puntos por resolver, lo que queda de reserva, 500 t, y el "
        "margen, de 100 t, no cubren esa incertidumbre"
    ) in text


def test_a_missing_margin_is_priced_openly_and_still_covers_the_doubt(estimate):
    text = words(html_of(estimate("margins=remove", text=SHIP)))
    assert "El 2 % que aconseja Watson restaría 50,00 t de la reserva" in text
    assert (
        "La reserva, de 700 t, cubre esa incertidumbre, siempre que la reserva no se dedique"
        in text
    )


def test_a_formula_with_an_assumed_figure_is_an_assumption_in_text_and_sum(estimate):
    weight = "hull={origin: remove, weight: {value: K * L * B, where: {K: %s}}}"
    ship = estimate(weight % "{value: 1, origin: assumed}", text=SHIP)
    # √(600² + 6² + 10²)
    assert "el 80 % procede de supuestos" in concluded(ship)
    assert "del peso en rosca es de 600 t" in concluded(ship)
    assert "del peso en rosca es de 200 t" in concluded(estimate(weight % "1", text=SHIP))


def test_a_short_margin_on_kg_reaches_the_checks_and_the_next_steps(estimate):
    # σ of KG is √((0.8 · 0.8)² + (400 · 0.4 / 2500)² + …) = 0.644 m, and 1.645 σ is 1.06 m.
    text = words(html_of(estimate("hull.position_origin=estimate", text=SHIP)))
    assert "frente a su incertidumbre 0,00 m ≥ 1,06 m Insuficiente" in text
    assert "Elevar el margen de KG hasta 1,06 m" in text


def test_the_trim_that_is_judged_is_the_greatest():
    ship = example("trawler")
    greatest = max(each.figures["trim"] for each in loadings(ship))
    assert f"es de {greatest:.2f} m por popa".replace(".", ",") in concluded(ship)


def test_a_coefficient_that_is_set_aside_says_whether_the_ship_would_fail():
    text = words(example_html("ferry-v2"))
    # (0.69 - 0.19) · 32 000^0.7 · 1.05
    assert "Con aquel valor, el buque pesaría 748 t más, y no cumpliría" in text


def test_no_sentence_claims_more_than_its_figures():
    yacht, tanker, tug = (words(example_html(name)) for name in ("yacht", "tanker", "tug"))
    assert "Su efecto sería favorable" in yacht and "dimensionamiento que partió" not in yacht
    assert "Con uno u otro valor resulta el mismo peso" in tanker
    assert "Proyecto Buques construidos" not in tug
    limit = re.search(r"intervalo del 80 % [\d,]+ t [\d,]+ a ([\d,]+) t", tug)[1]
    assert float(limit.replace(",", ".")) <= round(example("tug").particular("displacement"), 2)


def test_a_margin_on_the_displacement_grows_with_the_weight(estimate):
    ship = estimate("margins.displacement=5 %", text=SHIP)
    assert verdict_of(ship).room == pytest.approx(8200 / 1.05 - 7600)
