import re

import pytest

from reportgen import InputError
from reportgen.document.cuaderno import cuaderno
from reportgen.formula import as_text
from reportgen.review.verdict import verdict_of
from reportgen.text.digits import spanish_digits
from tests.support import MINIMAL, SHIPS, example, example_html, html_of, words


def chapters(html):
    return [words(title) for title in re.findall(r"<h1[^>]*>(.*?)</h1>", html)]


def test_the_ferry_has_the_whole_outline():
    assert chapters(example_html("ferry")) == [
        "Requisitos previos de actividad (RPA)",
        "Índice",
        "1 Introducción",
        "2 Peso de la estructura",
        "3 Peso de la maquinaria",
        "4 Peso de equipos y habilitación",
        "5 Peso en rosca",
        "6 Croquis de centros de gravedad",
        "7 Peso muerto",
        "8 Comprobaciones",
        "9 Conclusiones",
        "Nomenclatura",
        "Bibliografía",
    ]


def test_a_chapter_with_no_data_is_left_out(estimate):
    titles = " ".join(chapters(html_of(estimate("deadweight=remove", "hull.weight=8000"))))
    assert "3 Peso de equipos y habilitación" in titles
    assert not re.search("RPA|maquinaria|Peso muerto|Anexo", titles)


def assert_all_printed(estimate):
    """Check that each equation is printed: on its own line, or inline if it is one product."""
    document = cuaderno(estimate, verdict_of(estimate))
    numbered = set(document.equations.values())
    assert numbered <= set(estimate.equations.values())
    for each in {
        each for key, each in estimate.equations.items() if key != "vessel Loa"
    } - numbered:
        factors = as_text(each.substituted).split("*")
        assert len(factors) == 2
        assert " · ".join(spanish_digits(f.strip()) for f in factors) in words(document.html)


@pytest.mark.parametrize("name", SHIPS)
def test_the_equations_printed_are_those_of_the_results(name):
    assert_all_printed(example(name))


EVERYWHERE = (
    "vessel.T",
    "values.lm",
    "cranes.count",
    "cranes.weight",
    "cranes.xg",
    "cranes.yg",
    "cranes.need",
    "hull.weight.Ss",
    "margins.weight",
    "margins.kg",
    "margins.displacement",
)
FORMS = (
    "2 + 2",
    "{mean: [2, 3 * 2]}",
    "{adopt: 2 * 2, alternatives: [3 + 2, {max: [1, 1 + 1]}]}",
    "{adopt: {value: 1 + 1, plus: 50 + 50}, alternatives: [{mean: [1, 3], entry: 3 * 3}]}",
    "{value: 4, entry: 2 * 7}",
)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_is_printed_wherever_it_stands(estimate, form):
    result = estimate(
        *(f"{path}={form}" for path in EVERYWHERE),
        f"lightship.outfit.extra={{at: hull, rate: {form}, parts: [{{area: {form}, kg: {form}}}]}}",
        f"superstructures=[{{length: {form}, height: 2}}]",
        f"earlier_estimates=[{{weight: {form}}}]",
    )
    assert_all_printed(result)
    assert "??" not in html_of(result)


@pytest.mark.parametrize("name", SHIPS)
def test_links_lead_somewhere_and_numbers_are_spanish(name):
    html = example_html(name)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)
    text = words(re.sub(r'<span class="number">.*?</span>|<a href.*?</a>', "", html))
    assert not re.search(r"\?\?|None|−0,0+\b|\bnan\b", text)
    assert not re.findall(r"\d\.\d+ (?:t|m|%)\b", text)


def test_the_verdict_follows_the_result():
    assert "El buque cumple con reservas." in words(example_html("ferry"))
    assert "El buque cumple." in words(example_html("ferry-v2"))
    text = words(example_html("ferry", "cargo.count=400"))
    assert "El buque cumple" not in text
    assert text.count("El buque no cumple") == 2
    assert "Con él, el buque no cumple" in text
    assert "hay un sobrepeso de 50,96 t" in text  # 150 cars × 1.5 t − 174.04 t
    assert "950 pasajeros y 400 vehículos" in text


@pytest.mark.parametrize(
    ("change", "sentence"),
    [
        ("vessel.deadweight=58000", "no alcanza el requerido, de 58 000 t: faltan"),
        ("vessel.deadweight=50000", "el requerido, de 50 000 t"),
        ("cargo.need=53000", "Se necesitan 53 000 t. Se prevén 52 000 t: faltan 1000 t"),
        ("cargo.need=51000", "y sobran 1000 t"),
        ("cargo.need=52000", "exactamente lo necesario"),
        ("references=[{name: A, lightship: 1}, {name: B, lightship: 2}]", "supera al mayor"),
        (
            "references=[{name: A, lightship: 1e4}, {name: B, lightship: 2e4}]",
            "es inferior al menor",
        ),
        (
            "references=[{name: A, lightship: 1}, {name: B, lightship: 2e4}]",
            "queda dentro del intervalo",
        ),
        ("references=[{name: A, lightship: 1}]", "mayor que el del buque de referencia"),
        ("cranes={count: 2, weight: 7.5}", "P = 2 · 7,5 = 15,00 t"),
        ("cranes.xg=-3", "XG = −3,00 m"),
        ("hull.weight.K=remove", "0,031 por tipo de buque (granelero)"),
    ],
)
def test_wording_is_chosen_by_the_figures(estimate, change, sentence):
    assert sentence in words(html_of(estimate(change)))


def test_only_cited_works_are_listed(estimate):
    text = words(html_of(estimate()))
    assert "Practical Ship Design" in text
    assert "Junco" not in text


def test_one_template_or_the_css_can_be_overridden(estimate, save, tmp_path):
    save(
        "<p>Fin: {{ q['total lightship weight']|amount('t') }}</p>", "own/chapters/conclusions.html"
    )
    save("h1 { color: teal }", "own/extra.css")
    html = html_of(estimate("margins.lightship=9000"), templates=tmp_path / "own")
    assert "Fin: 9000,00 t" in words(html)
    assert "color: teal" in html
    assert "Introducción" in html


@pytest.mark.parametrize("line", ["{{ nothing }}", "{% if %}", "{{ 1 / 0 }}"])
def test_a_fault_in_a_users_template_has_its_line(estimate, save, tmp_path, line):
    save(f"<p>\n{line}", "own/cover.html")
    with pytest.raises(InputError, match=r"cover\.html:2:1: template error"):
        html_of(estimate(), templates=tmp_path / "own")


def test_a_folder_that_overrides_nothing_is_refused(estimate, save, tmp_path):
    save("", "own/styles.css")
    with pytest.raises(InputError, match=r'Did you mean "style\.css"'):
        html_of(estimate(text=MINIMAL), templates=tmp_path / "own")


@pytest.mark.parametrize(
    ("changes", "sentence"),
    [
        (
            ["cranes.parts={a: {weight: 2, xg: 10}, b: 1}"],
            "elementos sin posición toman XG0 = 98 m",
        ),
        (["cranes.parts={a: {weight: 2, reason: Por esto.}}"], "Por esto."),
        (["cranes.weight={mean: [40, 44], source: Catálogo X}"], "Fuente: Catálogo X."),
        (["margins=remove", "margins={displacement: 1 %, reason: Por esto.}"], "Por esto."),
        (["values.a=2 * lm", "cranes.extent=[a, 100]"], "Magnitudes auxiliares"),
        (
            ["deadweight.stores={a: 5, b: {weight: 5, xg: {adopt: 1, alternatives: [a.xg]}}}"],
            "sin determinar",
        ),
        (["chapters=weight_curve", "deadweight.structure.x=9000"], "Curva de pesos"),
    ],
)
def test_unusual_files_are_printed_whole(estimate, changes, sentence):
    result = estimate(*changes)
    assert sentence in words(html_of(result))
    assert_all_printed(result)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("outline.profile=[[0, 0], [0, 9], [0, 18]]", "cannot outline a hull"),
        ("cranes.xg=1e18", "nothing in a ship measures"),
        ("hydrostatics=[{origin: assumed}]", "a row needs at least one of"),
    ],
)
def test_what_cannot_be_drawn_is_refused(refusal, change, cause):
    assert cause in refusal(change)


def test_a_worked_centre_does_not_fall_under_the_heading_of_the_adopted_weight(estimate):
    changes = "cranes.weight={mean: [20 + 20, 40 + 4]}", "cranes.kg={mean: [26, 28]}"
    html = html_of(estimate(*changes))
    assert re.search(r"Valor adoptado[^<]*</h4>.*<h3[^\n]*Centro de gravedad", html, re.DOTALL)
