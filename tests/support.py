"""What several test modules share."""

import csv
import html
import io
import re
from functools import cache
from pathlib import Path

import pypdfium2
from PIL import Image
from typer.testing import CliRunner

import reportgen
from reportgen.cli import application
from reportgen.document.cuaderno import cuaderno
from reportgen.export.pdf import pdf_of
from reportgen.export.request import PdfEngine, Request
from reportgen.export.weasy import weasyprint_pdf
from reportgen.figures.renderer import FigureRenderer
from reportgen.review.verdict import verdict_of

ROOT = Path(__file__).parent.parent
INPUTS = ROOT / "inputs"

RELEASED = ROOT / "tests" / "released" / "inputs"
SHIPS = ("ferry", "tug", "roro", "tanker", "yacht")
MM = 72 / 25.4
MINIMAL = """\
format: 1
project:
  title: Granelero de 55 000 TPM
vessel:
  type: bulk_carrier
  Lpp: 183
  B: 32.2
  D: 18
  T: 12.8
  Cb: 0.85
  displacement: 65700
values:
  lm: 24
lightship:
  structure:
    hull:
      weight: {method: watson, K: 0.031}
      xg: 0.48245 * Lpp + 0.117
      kg: 0.55 * D
  outfit:
    paint:
      weight: 0.007 * hull.weight
      at: hull
    cranes:
      name: Grúas de cubierta
      note: Cuatro grúas electrohidráulicas de 30 t.
      count: 4
      weight: 42
      xg: 98
      kg: 27
margins: {weight: 5 %, xg: 0.5, kg: 0.3}
deadweight:
  payload:
    cargo: {weight: 52000, xg: 98, kg: 10}
"""
# Watson's formula for that ship, in plain Python.
HULL = 0.031 * (183 * 45 + 0.85 * 183 * 5.2) ** 1.36 * (1 + 0.5 * (0.85625 - 0.7))


def run(*arguments, **options):
    return CliRunner().invoke(
        application(), list(map(str, arguments)), catch_exceptions=False, **options
    )


@cache
def example(name, *changes):
    return reportgen.calculate(reportgen.load(INPUTS / f"{name}.yaml", changes))


@cache
def example_document(name):
    return cuaderno(example(name), verdict_of(example(name)))


@cache
def example_html(name, *changes):
    return html_of(example(name, *changes)) if changes else example_document(name).html


@cache
def example_pdf(name, engine):
    """With the page of each id."""
    pages = {}
    return pdf_by(engine, example_document(name), pages.update), pages


def pdf_by(engine, document, located=None):
    """As `build` sets it, which must be without a notice."""
    notices = []
    request = Request(Path(), ["pdf"], engine=PdfEngine(engine), notify=notices.append)
    pdf = pdf_of(document, request, located)
    assert notices == []
    return pdf


def by_weasyprint(html):
    """The PDF of a page, which WeasyPrint must make without a warning."""
    notices = []
    pdf = weasyprint_pdf(html, notices.append)
    assert notices == []
    return pdf


class _NoFigures(FigureRenderer):
    def submit(self, drawing):
        return lambda prefix: "<svg></svg>"


def html_of(estimate, figures=False, **options):
    """The figures take most of the time, so they are left blank unless asked for."""
    renderer = FigureRenderer() if figures else _NoFigures()
    return cuaderno(estimate, verdict_of(estimate), renderer=renderer, **options).html


def item(estimate, item_id):
    return next(each for each in estimate.items if each.id == item_id)


def expected_rows(name):
    with (ROOT / "tests" / "reference" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def words(markup):
    """What a reader sees of an HTML page, with plain spaces."""
    body = re.sub(r"<style.*?</style>", "", markup, flags=re.DOTALL)
    text = re.sub(r"<[^>]+>", " ", re.sub(r"</?(a|var|sub|em|strong|span)\b[^>]*>", "", body))
    return " ".join(html.unescape(text).split())


def pdf_pages(pdf):
    """Each page's text, with plain spaces and its words unhyphenated."""
    texts = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))
    return [" ".join(re.sub("[\u2010\ufffe\u00ad\x02]\\s*", "", text).split()) for text in texts]


def png(width=40, height=20):
    content = io.BytesIO()
    Image.new("RGB", (width, height), "navy").save(content, "PNG")
    return content.getvalue()


def assert_inside_the_margins(pdf):
    for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
        width, height = page.get_size()
        side = (25 if width < height else 20) * MM - 1
        ink = page.render(scale=3, grayscale=True).to_pil().point(lambda grey: grey < 250)
        left, top, right, bottom = (edge / 3 for edge in ink.getbbox())
        assert left >= side and right <= width - side, number
        assert top >= 8 * MM and bottom <= height - 6 * MM, number
