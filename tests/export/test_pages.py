"""Tests how each writer lays out tables, headers and the contents on pages."""

import io
import re

import docx
import pytest

from reportgen.document.cuaderno import cuaderno
from reportgen.export.word import word_document
from reportgen.review.verdict import verdict_of
from tests.export.test_engines import pdf_of
from tests.support import example, example_html, pdf_pages, words

ENGINES = pytest.mark.parametrize("engine", ["weasyprint", "typst"])


def pages(name, engine):
    return [" ".join(page.split()) for page in pdf_pages(pdf_of(name, engine))]


@ENGINES
def test_the_lightship_table_stands_on_one_page_with_its_margins(engine):
    (page,) = (p for p in pages("tanker", engine) if "Peso en rosca sin márgenes" in p)
    assert all(
        each in page for each in ("Estructura de acero", "Separador de sentinas", "+3004,47")
    )


@ENGINES
def test_a_long_list_goes_to_an_annex_and_says_that_it_goes_on(engine):
    found = pages("tanker", engine)
    assert "Anexo 1. Desglose de las partidas" in found[-2] and "continuación)" not in found[-2]
    assert re.search(r"Tabla \d+ \(continuación\)", found[-1])
    assert not any("Sala de baterías" in page for page in found[:-1])


@ENGINES
def test_the_contents_start_a_page(engine):
    found = pages("tug", engine)
    assert "Índice" not in found[1] and "Índice" in found[2]


@ENGINES
def test_the_header_names_the_chapter_at_the_top_of_the_page(engine):
    page = next(
        p
        for p in pages("tug", engine)[4:]
        if ("3.1 Maquinaria" in p and "2.1 Acero" not in p) or "P = 237,49" in p
    )
    assert "4 Peso de equipos" not in page.partition("Cuaderno 2")[2][:40]


def test_nothing_is_tabulated_twice():
    text = words(example_html("tug"))
    assert text.count("3918,36") == 1  # The steel's moment: its group has no other item.
    assert text.count("Pesos y momentos del") == 2  # The caption, and the list of tables.


@pytest.mark.slow
def test_word_splits_a_long_table_itself():
    ship = example("tanker")
    opened = docx.Document(io.BytesIO(word_document(cuaderno(ship, verdict_of(ship)))))
    assert any(re.fullmatch(r"Tabla \d+ \(continuación\)", p.text) for p in opened.paragraphs)
    chapters = [p for p in opened.paragraphs if p.style.name.lower() == "heading 1"]
    assert all(p.paragraph_format.page_break_before for p in chapters)
