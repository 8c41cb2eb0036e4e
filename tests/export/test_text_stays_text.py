import json

import pytest

import reportgen
from tests.support import pdf_pages, words

TEXTS = ["<1% & A_B", "{{ 7*7 }}", "</style>", "$ x$", "#a @b \\c"]


@pytest.fixture
def written(estimate, tmp_path):
    """Write a report that has the awkward texts in its names, notes and title."""
    everything = json.dumps(" ".join(TEXTS))
    changes = [f"project={{title: {everything}}}", f"lightship.outfit={{name: {everything}}}"]
    for index, text in enumerate(TEXTS):
        name, note = json.dumps(text), json.dumps(f"Nota {text} y {text}.")
        changes.append(
            f"lightship.outfit.i{index}={{name: {name}, note: {note}, weight: 9, at: hull}}"
        )
    reportgen.write(estimate(*changes), tmp_path)
    return tmp_path


@pytest.mark.slow
def test_in_the_html_the_pdf_and_the_figures(written):
    html = (written / "cuaderno2.html").read_text("utf-8")
    pdf = " ".join(pdf_pages(written / "cuaderno2.pdf"))
    figures = words(
        "".join(piece.partition("<figcaption")[0] for piece in html.split("<figure")[1:])
    )
    assert html.count("</style>") == 2
    for text in TEXTS:
        assert f"Nota {text} y {text}." in words(html)
        assert f"Nota {text} y {text}." in pdf
        assert text in figures
