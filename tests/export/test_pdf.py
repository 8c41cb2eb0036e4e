import re
import tempfile

import pypdfium2
import pytest

from reportgen import OutputError
from reportgen.export.weasy import weasyprint_pdf
from tests.support import assert_inside_the_margins, by_weasyprint, example_pdf, html_of, pdf_pages

pytestmark = pytest.mark.usefixtures("weasyprint")


@pytest.mark.xdist_group("ferry")
def test_the_ferry():
    ferry, _ = example_pdf("ferry", "weasyprint")
    pages = pdf_pages(ferry)
    text = " ".join(pages)
    assert 18 <= len(pages) <= 40
    assert "0,0004 · 1669,188 · 1 · 2 = 1,34 t" in text
    assert "1455,30 t" in text
    assert "El buque cumple con reservas." in text
    assert_inside_the_margins(ferry)

    document = pypdfium2.PdfDocument(ferry)
    assert "Ferri rápido" in document.get_metadata_dict()["Title"]
    bookmarks = {mark.get_title(): mark.get_dest().get_index() for mark in document.get_toc()}
    width, height = document[bookmarks["6 Croquis de centros de gravedad"]].get_size()
    assert width > height
    listed = re.search(r"Protección catódica ?\.+ ?(\d+)", text)
    assert int(listed[1]) == bookmarks["4.2 Protección catódica"] + 1


def test_the_minimal_ship_is_short_and_repeatable(estimate):
    html = html_of(estimate(), figures=True)
    pdf = by_weasyprint(html)
    assert len(pdf_pages(pdf)) <= 11
    assert by_weasyprint(html) == pdf


def test_long_sums_and_names_stay_inside_the_page(estimate):
    terms = " + ".join(f"{n}.25 * V_diseño" for n in range(1, 16))
    name = "Grúas " + "electrohidráulicas" * 8
    html = html_of(
        estimate("values.V_diseño=1.125", f"cranes.weight={terms}", f"cranes.name={name}"),
        figures=True,
    )
    assert_inside_the_margins(by_weasyprint(html))


def test_bad_css_is_reported():
    log = []
    weasyprint_pdf("<p style='colour: red'>a</p>", log.append)
    assert "colour" in log[0]


def test_nothing_outside_the_page_is_fetched(save):
    with pytest.raises(OutputError, match="an outside file or address"):
        weasyprint_pdf(f"<img src='{save('x', 'a.png').as_uri()}'>", print)


def test_without_harfbuzz_subset_nothing_is_said(monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    assert pdf_pages(by_weasyprint("<p>Peso en rosca</p>")) == ["Peso en rosca"]


def test_no_temporary_folder_is_left(estimate, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    by_weasyprint(html_of(estimate()))
    assert list(tmp_path.glob("weasyprint-*")) == []
