"""Tests the user's pictures, PDF files, drawings and prose in every output format."""

import io
import json
import re
import zipfile

import ezdxf
import pytest
from matplotlib.figure import Figure
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.actions import JavaScript

from reportgen.document.illustrations import Illustrations
from reportgen.estimate.placement import placement
from reportgen.figures.geometry import Box
from reportgen.figures.scene import Underlay
from reportgen.figures.underlay import traced
from reportgen.review.verdict import verdict_of
from tests.support import MINIMAL, example, html_of, pdf_pages, run, words

ENGINES = ["weasyprint", "typst"]
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">%s<text x="9" '
    'y="50">Cuaderna maestra</text></svg>'
)


def pdf(*texts, size=(8.27, 11.69)):
    writer = PdfWriter()
    for text in texts:
        figure, saved = Figure(size), io.BytesIO()
        figure.text(0.2, 0.5, text)
        figure.savefig(saved, format="pdf")
        writer.append(saved)
    writer.add_open_action(JavaScript("app.alert('x')"))
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


def picture(kind, size=(60, 40), mode="RGB", colour="red"):
    if kind == "heif":
        pytest.importorskip("pillow_heif").register_heif_opener()
    Image.new(mode, size, colour).save(saved := io.BytesIO(), kind)
    return saved.getvalue()


@pytest.fixture
def built(save, tmp_path):
    def build(more, *options, formats="html,pdf,docx"):
        outcome = run("build", save(MINIMAL + more), "--format", formats, "-o", tmp_path, *options)
        assert outcome.exit_code == 0, outcome.output
        return outcome

    return build


def prose(text):
    return f"text: {{introduction: {json.dumps(text)}}}\n"


def test_the_trawler_has_no_reservation():
    assert (verdict_of(example("trawler")).status, verdict_of(example("trawler")).findings) == (
        "passes",
        (),
    )
    text = words(html_of(example("trawler")))
    assert "Cuaderno 6" in text
    assert "esquemático" not in text


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("archive", [[], ["--pdfa"]])
@pytest.mark.slow
def test_a_cover_figures_and_an_annex(built, save, tmp_path, engine, archive):
    save(pdf("Portada de la escuela"), "portada.pdf")
    save(pdf("Hoja primera", "Hoja segunda", size=(16.5, 11.7)), "ficha del motor.pdf")
    save(SVG % "<script>alert(1)</script>", "m.svg")
    more = (
        prose("![Plano](ficha del motor.pdf#page=2)\n\n![Maestra](m.svg)")
        + "annexes: {Ficha: ficha del motor.pdf}\n"
    )
    built(
        more,
        "--engine",
        engine,
        "--set",
        "project.cover=portada.pdf",
        "--set",
        "project.cuaderno=8",
        *archive,
    )
    pages, reader = pdf_pages(tmp_path / "cuaderno2.pdf"), PdfReader(tmp_path / "cuaderno2.pdf")
    assert [page.strip() for page in (pages[0], *pages[-2:])] == [
        "Portada de la escuela",
        "Hoja primera",
        "Hoja segunda",
    ]
    assert reader.pages[-1].mediabox.width == pytest.approx(16.5 * 72)
    assert all(
        each in " ".join(pages[1:-2]) for each in ("Hoja segunda", "Cuaderna maestra", "Cuaderno 8")
    )
    assert "Anexo 1. Ficha" in pages[1] + pages[2]
    assert "Anexo 1. Ficha" in str(reader.outline)
    raw, html = (
        (tmp_path / "cuaderno2.pdf").read_bytes(),
        (tmp_path / "cuaderno2.html").read_text("utf-8"),
    )
    assert b"JavaScript" not in raw and b"reportgen:" not in raw
    assert bool(archive) == (
        b"pdfaid" in (reader.xmp_metadata.stream.get_data() if reader.xmp_metadata else b"")
    )
    assert html.count('page"><img src="data:image/png') == 3
    assert (
        len(
            [
                n
                for n in zipfile.ZipFile(tmp_path / "cuaderno2.docx").namelist()
                if n.endswith(".svg")
            ]
        )
        == 1
    )


@pytest.mark.parametrize("kind", ["webp", "gif", "tiff", "bmp", "heif"])
def test_other_formats(estimate, save, kind):
    save(picture(kind), "p.dat")
    (shown,) = (
        estimate(text=MINIMAL + prose("![P](p.dat)")).vessel.text["introduction"].pictures.values()
    )
    assert Image.open(io.BytesIO(shown.content)).convert("RGB").getpixel((9, 9)) == pytest.approx(
        (255, 0, 0), abs=6
    )


def test_sixteen_bits_and_a_phones_photograph(estimate, save):
    save(picture("png", mode="I;16", colour=128 * 257), "grey.png")
    save(picture("jpeg", (8000, 6000)), "photo.jpg")
    grey, photo = (
        estimate(text=MINIMAL + prose("![](grey.png) ![](photo.jpg)"))
        .vessel.text["introduction"]
        .pictures.values()
    )
    assert Image.open(io.BytesIO(grey.content)).getpixel((0, 0)) == 128
    assert 2000 <= Image.open(io.BytesIO(photo.content)).width <= 3600


def test_nothing_in_an_svg_runs_or_reaches_out(estimate, save):
    save(
        SVG
        % (
            '<script>a()</script><a href="http://example.org" onclick="a()"><rect '
            'style="fill:url(http://example.org/a)"/></a><style>@import '
            '"http://example.org/a";</style>'
        ),
        "m.svg",
    )
    (shown,) = (
        estimate(text=MINIMAL + prose("![](m.svg)")).vessel.text["introduction"].pictures.values()
    )
    assert b"example.org" not in shown.content and b"a()" not in shown.content


def locked():
    writer = PdfWriter(clone_from=io.BytesIO(pdf("a")))
    writer.encrypt("clave", algorithm="RC4-128")
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    ("content", "change", "cause"),
    [
        (lambda: b"AC1032" + bytes(99), "annexes={A: f.pdf}", "DWG files cannot be read"),
        (lambda: pdf("a")[:300], "annexes={A: f.pdf}", "damaged"),
        (locked, "annexes={A: f.pdf}", "password"),
        (lambda: b"", "annexes={A: otra.pdf}", "otra.pdf"),
        (lambda: b"", "annexes={A: ../f.pdf}", "outside"),
        (lambda: picture("png"), "project.cover=f.pdf", "not a PDF file"),
        (lambda: pdf("a"), "text.introduction=![](f.pdf#page=3)", "no page 3"),
        (
            lambda: (SVG % '<image href="/etc/passwd"/>').encode(),
            "text.introduction=![](f.pdf)",
            "links to a picture",
        ),
        (
            lambda: b'<!DOCTYPE s [<!ENTITY a SYSTEM "f">]><svg>&a;</svg>',
            "text.introduction=![](f.pdf)",
            "entities",
        ),
        (lambda: b"", "text.introduction=Véase @fig:nada", "nothing is labelled"),
        (lambda: picture("png"), "drawing=f.pdf", "two known points"),
        (
            lambda: picture("png"),
            "drawing={file: f.pdf, points: [{drawing: [5, 5], ship: [0, 0]}, {drawing: "
            "[50, 35], ship: [Lpp, 0]}]}",
            "tilt",
        ),
        (
            lambda: picture("png"),
            "drawing={file: f.pdf, points: [{drawing: [5, 5], ship: [0, 0]}, {drawing: "
            "[99, 5], ship: [Lpp, 0]}]}",
            "outside the picture",
        ),
    ],
)
def test_bad_files(refusal, save, content, change, cause):
    save(content(), "f.pdf")
    assert cause in refusal(change)


def test_a_dxfs_layers_and_scale(refusal, estimate, save, tmp_path):
    drawing = ezdxf.new(units=ezdxf.units.M)
    drawing.modelspace().add_line((0, 9000), (183000, 9000), dxfattribs={"layer": "Casco"})
    drawing.saveas(tmp_path / "dg.dxf")
    assert "but the ship is 183 m long" in refusal("drawing=dg.dxf")
    assert "Its layers are: Casco" in refusal("drawing={file: dg.dxf, layers: forro}")
    points = "[{drawing: [0, 0], ship: [0, 0]}, {drawing: [183000, 0], ship: [Lpp, 0]}]"
    assert "disposición general" in words(
        html_of(estimate(f"drawing={{file: dg.dxf, layers: casco, points: {points}}}"))
    )
    save("0\nSECTION\nbasura", "dg.dxf")
    assert "dg.dxf" in refusal("drawing=dg.dxf")


def test_a_picture_lies_to_scale(estimate, save):
    # The drawing has ten pixels to the metre, and a red spot 10 m over the baseline at 100 m.
    image = Image.new("RGB", (2100, 500), "white")
    image.paste("red", (1090, 290, 1110, 310))
    image.save(saved := io.BytesIO(), "png")
    save(saved.getvalue(), "dg.png")
    ship = estimate(
        "drawing={file: dg.png, points: [{drawing: [100, 400], ship: [0, 0]}, {drawing: "
        "[1930, 80 %], ship: [Lpp, 0]}]}"
    )
    plan = ship.vessel.drawings["profile"]
    placed = placement("profile", plan, ship.values)
    box = traced(Underlay(plan.art, placed.turn, placed.shift), Box(-10, -3, 200, 40), 1).box
    assert (box.left, box.bottom, box.right, box.top) == pytest.approx((99, 9, 101, 11), abs=0.15)
    assert "<image" in Illustrations(ship).sketch("G").svg("f")


TEXT = r"""Cuesta 5 $ o 7$ por kg, con $P_{ac} = K \sqrt[3]{L}$[^a] y 5%*8000 + 3%*900 en 9 m^2^.

$$KG = \frac{\sum_{i=1}^n P_i z_i}{\Delta}$$ {#eq:kg}

Véanse la ecuación @eq:kg y la tabla @tbl:t, o https://example.org/documentacion/motoresmarinos/especificacionestecnicas/propulsionprincipal.pdf.

1. Casco

Un comentario.

2. Maquinaria

| Desplazamiento | Calado |
|--:|--:|
| 1000,25 | 5 |
Tabla: Propia {#tbl:t}

[^a]: Nota al *pie*.
"""


@pytest.mark.parametrize("engine", ENGINES)
def test_prose(built, tmp_path, engine):
    assert built(prose(TEXT), "--engine", engine).stderr == ""
    text = " ".join(pdf_pages(tmp_path / "cuaderno2.pdf"))
    for each in (
        "5 $ o 7$ por kg",
        "5%*8000 + 3%*900",
        "ecuación (1) y la tabla 1",
        "Nota al pie",
        "Tabla 1. Propia",
    ):
        assert each in text
    assert "2.Maquinaria" in text.replace(" ", "") or re.search(
        r"1\. 2\. ", text
    )  # Markers may come last.
    assert "\\" not in text
    assert (
        "https://example.org/documentacion/motoresmarinos/especificacionestecnicas/propulsionprincipal.pdf"
        in text.replace(" ", "")
    )
    word = zipfile.ZipFile(tmp_path / "cuaderno2.docx")
    assert all(
        each in word.read("word/document.xml").decode()
        for each in ("<m:nary>", "<m:deg>", "footnoteReference")
    )
    assert "Nota al" in word.read("word/footnotes.xml").decode()


def test_what_cannot_be_set_is_told_with_its_line(built):
    notices = built(
        "text:\n  introduction: |\n    Uno.\n    Con $\\nada{x}$ y 沪.\n", formats="html"
    ).stderr
    line = MINIMAL.count("\n") + 4
    assert notices.count(f"ship.yaml:{line}:") == 2
    assert "\\nada is not a supported LaTeX command" in notices and "U+6CAA" in notices


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("columns", [8, 12, 30])
def test_a_wide_table_is_all_there(built, tmp_path, engine, columns):
    figures = [f"{1000 + n},25" for n in range(columns)]
    built(
        prose(
            "\n".join(
                "|".join(row) for row in (["Longitudinal"] * columns, ["--:"] * columns, figures)
            )
        ),
        "--engine",
        engine,
        formats="pdf",
    )
    assert set(figures) <= set(" ".join(pdf_pages(tmp_path / "cuaderno2.pdf")).split())
