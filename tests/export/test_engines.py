"""Tests that both PDF engines typeset the same document."""

import json
import re
import sys
from collections import Counter

import pypdfium2
import pytest

from reportgen import OutputError
from reportgen.document.cuaderno import cuaderno
from reportgen.export import weasy
from reportgen.export.typst import typst_pdf
from reportgen.review.verdict import verdict_of
from tests.support import (
    MINIMAL,
    RELEASED,
    SHIPS,
    assert_inside_the_margins,
    example,
    example_document,
    example_pdf,
    pdf_by,
    pdf_pages,
    png,
    run,
    words,
)


def pdf_with(engine, estimate, **options):
    return pdf_by(engine, cuaderno(estimate, verdict_of(estimate), **options))


def pdf_of(name, engine):
    return example_pdf(name, engine)[0]


def figures(pdf):
    """Count the numbers in a PDF, except page numbers and those of the header and footer."""
    found = Counter()
    for page in pypdfium2.PdfDocument(pdf):
        width, height = page.get_size()
        text = page.get_textpage().get_text_bounded(0, 46, width, height - 56)
        text = re.sub(
            r"Tabla \d+ \(continuación\)", "", text
        )  # The engines split different tables.
        found.update(re.findall(r"\d+(?:[.,]\d+)*", re.sub(r"(\. ?){3,}\s*\d+", " ", text)))
    return found


def outline(pdf):
    return [
        (mark.level, " ".join(mark.get_title().split()))
        for mark in pypdfium2.PdfDocument(pdf).get_toc()
    ]


@pytest.mark.parametrize("name", SHIPS)
def test_the_same_numbers_and_headings(name, weasyprint):
    first, second = pdf_of(name, "weasyprint"), pdf_of(name, "typst")
    assert figures(first).total() > 1000
    assert figures(second) == figures(first)
    assert outline(second) == outline(first)
    assert abs(len(pdf_pages(first)) - len(pdf_pages(second))) <= 2
    assert_inside_the_margins(first)
    assert_inside_the_margins(second)


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
@pytest.mark.parametrize("name", [*SHIPS, "trawler"])
def test_only_our_fonts_are_embedded(name, engine):
    fonts = set()
    for page in pypdfium2.PdfDocument(pdf_of(name, engine)):
        texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
        fonts |= {each.get_font().get_base_name() for each in texts}
    assert fonts and all(re.match(r"(\w{6}\+)?STIX-?Two", each) for each in fonts), fonts


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
@pytest.mark.parametrize("name", SHIPS)
def test_no_word_of_a_tables_head_is_broken(name, engine):
    heads = words(" ".join(re.findall("<thead>.*?</thead>", example_document(name).html, re.S)))
    printed = set(re.findall(r"\w+", " ".join(pdf_pages(pdf_of(name, engine)))))
    assert set(re.findall(r"[a-záéíóú]{5,}|[A-Z][a-záéíóú]{4,}", heads)) <= printed


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
@pytest.mark.parametrize("name", ["ferry"])
def test_the_page_of_each_heading_and_caption_is_reported(name, engine):
    pdf, located = example_pdf(name, engine)
    pages, anchors = pdf_pages(pdf), example_document(name).anchors
    for target, text in [
        ("lightship table", "Tabla 13. Pesos y momentos"),
        ("sketch figure", "Figura 4. Centros de gravedad"),
        ("sketch", "6 Croquis de centros de gravedad"),
    ]:
        assert located[anchors[target]] > 5
        assert text in pages[located[anchors[target]] - 1]


def test_typsts_contents_metadata_and_bytes():
    pdf = pdf_of("ferry", "typst")
    document = pypdfium2.PdfDocument(pdf)
    page = next(
        mark.get_dest().get_index() for mark in document.get_toc() if "catódica" in mark.get_title()
    )
    assert re.search(rf"Protección catódica[ .]+{page + 1}\b", " ".join(pdf_pages(pdf)))
    assert "Ferri rápido" in document.get_metadata_dict()["Title"]
    assert pdf_with("typst", example("ferry")) == pdf


def test_typst_prints_all_that_a_user_can_write(estimate, save):
    save(png(), "a.png")
    odd = '#read("a.png") $x$ \\ "q" <l> @r ] = // /* {{ 7*7 }}'
    note = "1. uno\n2. **dos**\n\n> cita\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n\n![Plano](a.png)\n\n---\n\n```\nx\n```\n[web](https://example.org)"
    changes = {"name": odd, "description": "largo" * 40, "note": note}
    result = estimate(
        f"cranes={json.dumps(changes)}",
        "project={logo: a.png, author: Yo}",
        "annexes={Notas: Fin.}",
    )
    pdf = pdf_with("typst", result, draft=True)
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


@pytest.mark.slow
@pytest.mark.parametrize(
    ("system", "command", "error"),
    [
        ("Darwin", "DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib", "OSError"),
        ("Windows", "pacman -S mingw-w64-ucrt-x86_64-pango", "AttributeError"),
        ("Linux", "pango", "RuntimeError"),
    ],
)
def test_typst_is_used_whenever_weasyprint_cannot_load(
    save, tmp_path, monkeypatch, system, command, error
):
    # As WeasyPrint behaves then: it prints its advice, and the import raises.
    save(f"print('advice')\nraise {error}('cannot load library')", "site/weasyprint.py")
    monkeypatch.syspath_prepend(tmp_path / "site")
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr(weasy.platform, "system", lambda: system)
    outcome = run("build", save(MINIMAL), "-o", tmp_path)
    (notice,) = outcome.stderr.splitlines()
    assert (outcome.exit_code, "Typst" in notice, command in notice) == (0, True, True)
    assert "advice" not in outcome.stdout
    assert "8666,07 t" in " ".join(pdf_pages(tmp_path / "cuaderno2.pdf"))


def test_without_typst_weasyprint_is_used_or_else_the_error_says_what_to_do(
    save, tmp_path, monkeypatch, weasyprint
):
    monkeypatch.setitem(sys.modules, "typst", None)
    outcome = run("build", save(MINIMAL), "-o", tmp_path, "--engine", "typst")
    assert (outcome.exit_code, "WeasyPrint makes the PDF" in outcome.stderr) == (0, True)
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    outcome = run("build", save(MINIMAL), "-o", tmp_path)
    assert outcome.exit_code == 2
    assert all(each in outcome.stderr for each in ("pip install typst", "Pango", "html,docx"))
