"""Both PDF engines set the same document."""

import json
import re
import sys
from collections import Counter
from functools import cache

import pypdfium2
import pytest

from reportgen import OutputError
from reportgen.document.cuaderno import cuaderno
from reportgen.export import weasy
from reportgen.export.typeset import typst_pdf
from reportgen.review.verdict import verdict_of
from tests.support import (
    MINIMAL,
    RELEASED,
    SHIPS,
    assert_inside_the_margins,
    example,
    pdf_pages,
    png,
    run,
)


def set_by(engine, estimate, **options):
    document, log = cuaderno(estimate, verdict_of(estimate), **options), []
    pdf = (
        typst_pdf(document, log.append)
        if engine == "typst"
        else weasy.weasyprint_pdf(document.html, log.append)
    )
    assert log == []
    return pdf


@cache
def pdf_of(name, engine):
    return set_by(engine, example(name))


def figures(pdf):
    """Every number but the pages' own: in the running header and footer, and in the contents."""
    found = Counter()
    for page in pypdfium2.PdfDocument(pdf):
        width, height = page.get_size()
        text = page.get_textpage().get_text_bounded(0, 46, width, height - 56)
        text = re.sub(r"Tabla \d+ \(continuación\)", "", text)  # The engines part different tables.
        found.update(re.findall(r"\d+(?:[.,]\d+)*", re.sub(r"(\. ?){3,}\s*\d+", " ", text)))
    return found


def outline(pdf):
    return [
        (mark.level, " ".join(mark.get_title().split()))
        for mark in pypdfium2.PdfDocument(pdf).get_toc()
    ]


@pytest.mark.parametrize("name", SHIPS)
def test_the_same_numbers_and_headings(name):
    first, second = pdf_of(name, "weasyprint"), pdf_of(name, "typst")
    assert figures(first).total() > 1000
    assert figures(second) == figures(first)
    assert outline(second) == outline(first)
    assert abs(len(pdf_pages(first)) - len(pdf_pages(second))) <= 2
    assert_inside_the_margins(first)
    assert_inside_the_margins(second)


def test_typsts_contents_metadata_and_bytes():
    pdf = pdf_of("ferry", "typst")
    document = pypdfium2.PdfDocument(pdf)
    page = next(
        mark.get_dest().get_index() for mark in document.get_toc() if "catódica" in mark.get_title()
    )
    assert re.search(rf"Protección catódica[ .]+{page + 1}\b", " ".join(pdf_pages(pdf)))
    assert "Ferri rápido" in document.get_metadata_dict()["Title"]
    assert set_by("typst", example("ferry")) == pdf


def test_typst_sets_all_that_a_user_can_write(estimate, save):
    save(png(), "a.png")
    odd = '#read("a.png") $x$ \\ "q" <l> @r ] = // /* {{ 7*7 }}'
    note = "1. uno\n2. **dos**\n\n> cita\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n\n![Plano](a.png)\n\n---\n\n```\nx\n```\n[web](https://example.org)"
    changes = {"name": odd, "description": "largo" * 40, "note": note}
    result = estimate(
        f"cranes={json.dumps(changes)}",
        "project={logo: a.png, author: Yo}",
        "annexes={Notas: Fin.}",
    )
    pdf = set_by("typst", result, draft=True)
    text = " ".join(pdf_pages(pdf))
    for expected in (
        odd,
        "1. uno 2. dos",
        "Figura 1. Plano",
        "Aviso. Ninguna partida",
        "Anexo 1. Notas Fin.",
    ):
        assert expected in text
    assert_inside_the_margins(pdf)


def test_a_broken_style_of_the_users_is_a_plain_error(estimate, save, tmp_path):
    save("#let", "print.typ")
    with pytest.raises(OutputError, match="Typst could not"):
        typst_pdf(cuaderno(estimate(), verdict_of(estimate())), print, tmp_path)


def test_the_comparison(tmp_path):
    outcome = run(
        "diff",
        RELEASED / "ferry.yaml",
        RELEASED / "ferry-v2.yaml",
        "--engine",
        "typst",
        "-o",
        tmp_path,
    )
    assert outcome.stderr == ""
    assert "El peso muerto crece 45,00 t" in " ".join(pdf_pages(tmp_path / "comparacion.pdf"))


@pytest.mark.parametrize(
    ("system", "command"), [("Darwin", "brew install"), ("Windows", "pacman"), ("Linux", "pango")]
)
def test_without_pango_typst_stands_in(save, tmp_path, monkeypatch, system, command):
    # As WeasyPrint behaves then: it prints its advice, and the import raises OSError.
    save("print('advice')\nraise OSError('cannot load library pango')", "site/weasyprint.py")
    monkeypatch.syspath_prepend(tmp_path / "site")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr(weasy.platform, "system", lambda: system)
    outcome = run("build", save(MINIMAL), "-o", tmp_path)
    (notice,) = outcome.stderr.splitlines()
    assert (outcome.exit_code, "Typst" in notice, command in notice) == (0, True, True)
    assert "advice" not in outcome.stdout
    assert "8666,07 t" in " ".join(pdf_pages(tmp_path / "cuaderno2.pdf"))
