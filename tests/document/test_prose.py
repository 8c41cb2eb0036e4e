"""Tests that a report's text repeats neither itself nor its result lines and equations."""

import re
from collections import Counter

import pytest

from reportgen.ships import SHIP_TYPES
from reportgen.text import grammar
from tests.support import SHIPS, example, example_html, html_of, run, words

EXAMPLES = (*SHIPS, "trawler", "ferry-v2")


def repeated(html):
    """Return the sentences of ten words or more that appear twice, ignoring their numbers."""
    body = re.sub(r"<svg.*?</svg>", "", html[html.index("<main>") :], flags=re.S)
    texts = re.findall(r"<(?:p|li)\b[^>]*>(.*?)</(?:p|li)>", body, re.S)
    texts = (text.partition("<br>")[2] if "<var>P</var>&nbsp;=" in text else text for text in texts)
    sentences = (s for text in texts for s in re.split(r"(?<=[.!?])\s+", words(text)))
    shapes = Counter(re.sub(r"\d[\d ,.]*", "0 ", s) for s in sentences if len(s.split()) >= 10)
    return [sentence for sentence, times in shapes.items() if times > 1]


def section(html, title):
    return words(re.search(rf"</span> {title}</h2>(.*?)(?=<h[12])", html, re.S)[1])


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_long_sentence_stands_twice(name):
    assert repeated(example_html(name)) == []


@pytest.mark.parametrize("kind", [each.id for each in SHIP_TYPES.values() if each.arrangement])
@pytest.mark.slow
def test_nor_in_a_new_ship(estimate, tmp_path, kind):
    sizes = [f"--set=vessel.{each}" for each in ("Lpp=90", "B=17", "D=8", "T=5", "Cb=0.62")]
    assert run("new", tmp_path / "a.yaml", "--type", kind, *sizes).exit_code == 0
    html = html_of(estimate(text=(tmp_path / "a.yaml").read_text("utf-8")))
    assert repeated(html) == []
    assert "??" not in html


def test_a_given_item_has_only_its_result_line(estimate):
    html = html_of(estimate("lightship.outfit.palo={weight: 3.25, xg: 58.247, kg: D}"))
    assert section(html, "Palo") == "P = 3,25 t XG = 58,247 m KG = D = 18,00 m"


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("place: en la cámara de máquinas", "Las bombas se sitúan en la cámara de máquinas."),
        ("place: Puente de gobierno", "Las bombas se sitúan en el puente de gobierno."),
        ("place: por todo el casco", "Las bombas se reparten por todo el casco."),
        ("place: Zona 3", "Ubicación a bordo: Zona 3."),
        ("source: Cuaderno 6", "Peso: Cuaderno 6."),
        ("source: 'watson, tabla 4'", "Peso: según [1, tabla 4]."),
        ("origin: plan, position_origin: plan", "Peso y centro: DG-01."),
        ("origin: base_ship", "Peso: buque base Nervión."),
        ("origin: assumed, source: el tutor", "Peso: supuesto, el tutor."),
        ("position_source: croquis", "Centro: croquis."),
    ],
)
def test_an_item_names_its_place_and_its_documents(estimate, keys, said):
    ship = estimate(
        f"lightship.outfit.bombas={{weight: 3, xg: 20, kg: 4, {keys}}}",
        "sources={plan: DG-01, base_ship: Nervión}",
    )
    assert said in section(html_of(ship), "Bombas")


def test_a_table_may_give_them_too(estimate, save):
    save("Partida;Peso;XG;KG;Fuente;Ubicación\nBombas;3;20;4;Cuaderno 6;a proa\n", "a.csv")
    text = section(html_of(estimate("lightship.extra=a.csv")), "Bombas")
    assert "se sitúan a proa" in text and "Peso: Cuaderno 6." in text


@pytest.mark.parametrize("name", SHIPS)
def test_labels_and_fillers_stay_out_of_the_sentences(name):
    html = example_html(name)
    assert '"origin">dato<' not in html
    assert not re.search("otro cuaderno|de «|en este cálculo<|sin cotej", html)
    assert words(html).count("[1, 2]") <= 2


@pytest.mark.parametrize(
    ("name", "phrase"),
    [
        ("Acero", "del acero"),
        ("Hélices de maniobra", "de las hélices de maniobra"),
        ("Agua dulce", "del agua dulce"),
        ("Aguas grises", "de las aguas grises"),
        ("Sistema de carga", "del sistema de carga"),
        ("Motores principales", "de los motores principales"),
        ("Redes", "de las redes"),
        ("Wärtsilä 16V", "de «Wärtsilä 16V»"),
        ("GRÚA", "de «GRÚA»"),
        ("La proa", "de la proa"),
    ],
)
def test_a_name_takes_its_article(name, phrase):
    assert grammar.after("de", name) == phrase


def test_the_adopted_method_comes_last():
    text = section(example_html("yacht"), "Acero")
    assert text.index("Osorio") < text.index("García Garcés") < text.index("Valor adoptado: Watson")


def test_a_remark_is_made_only_where_it_applies():
    assert "menos de 60 m" in words(example_html("tug"))
    assert "menos de 60 m" not in words(example_html("tanker"))


@pytest.mark.parametrize(
    ("change", "said"),
    [  # Watson gives 0.031 ± 0.002 for bulk carriers.
        ("hull.weight.K=remove", "de 0,029 a 0,033; se toma el central"),
        ("hull.weight.K=0.036", "el adoptado, 0,036, queda por encima"),
        (
            "vessel.type=yacht",
            "van de 0,031 a 0,045 según el tipo de buque, y ninguno es de un yate",
        ),
    ],
)
def test_a_coefficient_stands_beside_its_published_range(estimate, change, said):
    assert said in words(html_of(estimate(change)))


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_symbol_has_one_meaning(name):
    table = re.search(r'class="nomenclature">.*?</table>', example_html(name), re.S)[0]
    symbols = re.findall(r"<tr><td>(.*?)</td>", table)
    assert len(symbols) == len(set(symbols)) > 20


def test_the_users_symbol_yields_to_the_ships(estimate):
    ship = estimate(
        "vessel.density=1.025",
        "values.r={value: 0.9, name: densidad del aceite, symbol: ρ}",
        "cranes.weight=r * 30",
    )
    assert [ship.cells[key].label.symbol for key in ("vessel density", "value r")] == ["ρ", "ρ′"]


def test_a_repeated_step_is_printed_once():
    assert example_html("ferry").count('aria-label="c_g =') == 1


def test_lengths_have_the_same_decimals():
    text = section(example_html("tug"), "Características principales")
    assert "B 11,00 m" in text and "L 26,80 m" in text


def test_the_works_are_given_in_full(estimate):
    ship = estimate(
        "bibliography.gil={author: ['Gil, A.', 'Paz, B.'], year: 2019, title: Pesos, "
        "publisher: 'Cádiz: UCA'}",
        "text.introduction=Véase [@gil].",
    )
    text = words(html_of(ship))
    assert "Gil, A.; Paz, B. (2019). Pesos. Cádiz: UCA." in text
    assert "Watson, D. G. M. (1998). Practical Ship Design. Capítulo 4. Oxford: Elsevier." in text
    assert "2003" not in words(example_html("tug")).partition("Junco Ocampo")[2][:150]


def test_a_work_needs_a_title(refusal):
    assert "bibliography.gil.title: a bibliography entry needs its title" in refusal(
        "bibliography.gil={year: 2019}"
    )


def test_what_is_unchecked_is_told_to_the_author_alone(estimate, save, refusal):
    def unchecked(*changes):
        return [
            method.id
            for method in estimate("paint.weight={method: paint}", *changes).unchecked_methods()
        ]

    assert "paint" in unchecked()
    assert "paint" not in unchecked("checked=[paint]") + unchecked("checked=junco")
    assert "sin cotejar" in html_of(example("tug"), draft=True)
    assert "cotej" not in example_html("tug")
    assert "not checked against their books: " in run("check", example("tug").vessel.file).output
    assert 'Did you mean "paint"' in refusal("checked=[pain]")
