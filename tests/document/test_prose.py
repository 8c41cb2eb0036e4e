import pytest

from tests.support import MINIMAL, html_of, png, words


def test_markdown_but_no_raw_html(estimate):
    html = html_of(estimate("cranes.note=**Cuatro** <b>grúas</b>\n\n- una\n- [otra](javascript:x)"))
    assert "<strong>Cuatro</strong> &lt;b&gt;grúas&lt;/b&gt;" in html
    assert "<li>una</li>" in html
    assert 'href="javascript' not in html


def test_a_live_value_follows_the_design(estimate):
    note = "cranes.note=Eslora {= Lpp}, {=cranes.weight} y {= 2*B*T | 1}."
    assert "Eslora 183 m, 168,00 t y 824,3." in words(html_of(estimate(note)))
    assert "Eslora 190,5 m" in words(html_of(estimate(note, "vessel.Lpp=190.5")))


def test_pictures_are_embedded_and_numbered(estimate, save):
    save(png(), "Mis planos/grúa 1.png")
    html = html_of(
        estimate("text.introduction=Véase:\n\n![Grúa de {= Lpp}](Mis planos\\grúa 1.png)")
    )
    assert '<img src="data:image/png;base64,' in html
    assert "Figura 1. Grúa de 183 m" in words(html)


def test_cover_annexes_and_own_bibliography(estimate, save):
    save(png(), "logo.png")
    text = (
        MINIMAL
        + "annexes:\n  Catálogos: Según [@man].\n"
        + "bibliography:\n  man: MAN, Guía.\n  otro: Nunca citado.\n"
    )
    html = html_of(estimate("project={logo: logo.png, author: A. B., date: 2016-09-10}", text=text))
    seen = words(html)
    assert '<img class="logo"' in html
    assert "10 de septiembre de 2016" in seen
    assert "Nomenclatura Bibliografía Anexo 1. Catálogos" in seen
    assert "[3] MAN, Guía." in seen
    assert "Nunca citado" not in seen


@pytest.mark.parametrize(
    ("note", "cause"),
    [
        ("Pesa {= hul.weight}", 'Did you mean "hull"?'),
        ("Pesa {= hull.weight", "a live value is written"),
        ("Véase [@nadie]", "not in the bibliography"),
        ("![a](nada.png)", "no such file"),
        ("![a](ship.yaml)", "in none of the formats"),
    ],
)
def test_faults_in_prose_are_found_on_reading(refusal, note, cause):
    message = refusal(text=MINIMAL.replace("Cuatro grúas electrohidráulicas de 30 t.", f'"{note}"'))
    assert "ship.yaml:26:13: cranes.note: " in message
    assert cause in message


def test_annexes_as_a_list_of_titles_and_texts(estimate):
    text = words(html_of(estimate("annexes=[{title: Notas, text: Una nota.}]")))
    assert text.endswith("Anexo 1. Notas Una nota.")


def test_citations_of_a_page_and_of_several_works(estimate):
    text = words(html_of(estimate("text.introduction=Véase [@junco, p. 5] y [@junco; @parsons].")))
    assert "Véase [1, p. 5] y [1, 2]." in text


def test_a_unit_typed_after_a_live_value_is_printed_once(estimate):
    assert "Mide 183 m y 18 m más." in words(
        html_of(estimate("cranes.note=Mide {= Lpp} m y {= D} más."))
    )


def test_a_converted_figure_is_rounded(estimate):
    """A metric horsepower is 75 kgf·m/s: 735.49875 W."""
    note = "cranes.note=Con {= power}."
    assert "Con 8826,72 kW." in words(html_of(estimate(note, "vessel.power=12001 CV")))
