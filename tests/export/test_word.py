import io
import json
import re
import zipfile
from collections import Counter
from functools import cache

import docx
import pytest
from lxml import etree
from PIL import Image

from reportgen.compare.comparison import compare
from reportgen.compare.snapshot import snapshot_of
from reportgen.document.comparison import comparison_report
from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.export.word import word_document
from reportgen.formula import Equation, Number, parse
from reportgen.review.verdict import verdict_of
from tests.support import MINIMAL, example, example_document, pdf_pages, png, run, words

NS = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
}
# From ECMA-376, whose sequences Word enforces and LibreOffice does not.
SCHEMA_ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs "
    "suppressAutoHyphens spacing "
    "ind jc outlineLvl sectPr",
    "pBdr": "top left bottom right",
    "tcPr": "tcW gridSpan tcBorders shd vAlign",
    "tblPr": "tblStyle tblW tblInd tblBorders tblLayout tblCellMar",
    "sectPr": "headerReference footerReference pgSz pgMar",
    "style": "name basedOn next qFormat pPr rPr tblPr",
    "lvl": "start numFmt pStyle lvlText lvlJc pPr",
    "numbering": "abstractNum num",
    "mPr": "baseJc plcHide rSpRule cGpRule rSp cSp cGp mcs",
}


@cache
def ferry():
    document = example_document("ferry")
    return document, word_document(document)


def part(content, name="document"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(f"word/{name}.xml"))


def find(element, path):
    return element.xpath(path, namespaces=NS)


def text(element):
    return " ".join("".join(find(element, ".//w:t/text() | .//m:t/text()")).split())


def styled(root, style):
    return find(root, f"//w:p[w:pPr/w:pStyle/@w:val='{style}']")


def local(element):
    return etree.QName(element).localname


def written(html, **equations):
    return word_document(Document(html, equations, {}))


def formulas(formula):
    equation = Equation("P_a", parse(formula), Number("1"), "12345.60", "t")
    html = '<div class="equation" id="e1"><span class="number">(1)</span></div>'
    return find(part(written(html, e1=equation)), "//m:oMath")


def shape(element):
    """Describe an Office Math element as `f(num(a) den(b))`, with upright text in quotes."""
    if local(element) == "r":
        content = find(element, "string(m:t)").replace("\u200b", "")
        return f'"{content}"' if content and find(element, "m:rPr/m:nor") else content
    inner = filter(None, (shape(each) for each in element if not local(each).endswith("Pr")))
    return f"{local(element)}({' '.join(inner)})"


def test_headings_have_built_in_styles_and_word_counts_them_as_the_html_does():
    document, content = ferry()
    counts, headings = [0, 0, 0], []
    for paragraph in docx.Document(io.BytesIO(content)).paragraphs:
        if paragraph.style.name.startswith("Heading"):
            level, number = int(paragraph.style.name[-1]), ""
            assert paragraph.style.builtin and paragraph.style.paragraph_format.keep_with_next
            if paragraph.style.element.xpath(".//w:numPr") and not paragraph._p.xpath(".//w:numPr"):
                counts[level - 1 :] = [counts[level - 1] + 1] + [0] * (3 - level)
                number = ".".join(map(str, counts[:level]))
            headings.append((str(level), f"{number} {paragraph.text}".strip()))
    html = re.sub(r"<nav>.*</nav>", "", document.html, flags=re.DOTALL)
    expected = re.findall(r"<h(\d)[^>]*>(.*?)</h\d>", html)
    assert headings == [(level, words(title)) for level, title in expected]


def test_the_lists_are_filled_fields_with_no_page_numbers():
    _, content = ferry()
    root = part(content)
    codes = [code.strip() for code in find(root, "//w:instrText/text()")]
    assert [code for code in codes if code.startswith("TOC")] == [
        'TOC \\o "1-2" \\h \\z',
        'TOC \\h \\z \\c "Tabla"',
        'TOC \\h \\z \\c "Figura"',
    ]
    captions = [*styled(root, "TableCaption"), *find(root, "//w:p[contains(., 'SEQ Figura')]")]
    assert list(map(text, styled(root, "TableOfFigures"))) == list(map(text, captions))
    assert text(styled(root, "TOC2")[0]) == "1.1Características principales"
    assert len(set(Counter(find(root, "//w:fldChar/@w:fldCharType")).values())) == 1
    assert find(part(content, "settings"), "w:updateFields[@w:val='true']")


def test_every_link_leads_to_a_bookmark_that_holds_its_number():
    document, content = ferry()
    root = part(content)
    marks = {
        find(start, "string(@w:name)"): start.getparent()
        for start in find(root, "//w:bookmarkStart")
    }
    anchors = find(root, "//w:hyperlink/@w:anchor")
    references = find(root, "//w:r[starts-with(w:instrText, ' REF')]")
    assert set(anchors) <= set(marks)
    assert len(anchors) + len(references) == document.html.count('<a href="#')
    for reference in references:
        _, name, switch, *_ = find(reference, "string(w:instrText)").split()
        shown = text(reference.getnext().getnext())
        assert switch == "\\r" or shown in text(marks[name]).replace(".", " ").split()


def test_the_text_and_the_tables_have_the_numbers_of_the_html():
    document, content = ferry()
    hidden = r'<svg.*?</svg>|<nav>.*</nav>|<head>.*</head>|<h\d id="\w+"><span.*?</span>'
    html = words(re.sub(hidden, "", document.html, flags=re.DOTALL))
    paragraphs = find(part(content), "//w:p[not(.//m:oMath)]")
    ours = "".join(
        text(each)
        for each in paragraphs
        if not find(each, "string(w:pPr/w:pStyle/@w:val)").startswith(("TOC", "TableOfFigures"))
    )
    assert re.sub(r"[\s.]", "", ours) == re.sub(r"[\s.]", "", html)


def test_each_equation_is_one_formula_with_its_number_and_the_figures_of_the_html():
    document, content = ferry()
    rows = find(part(content), "//w:tr[.//m:oMath]")
    spoken = re.findall(r'role="img" aria-label="([^"]*)"', document.html)
    assert len(rows) == len(document.equations)
    for number, (row, label) in enumerate(zip(rows, spoken, strict=True), 1):
        (formula,) = find(row, ".//m:oMathPara/m:oMath")
        figures = r"\d[\d\u202f,]*"
        ours = re.findall(figures, " ".join(find(formula, ".//m:t/text()")))
        assert ours == re.findall(figures, label)
        assert text(row[-1]) == f"({number})"
        assert "SEQ" in find(row[-1], "string(.//w:instrText)")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("L / 0.5", 'f(num(L) den("0,5"))'),
        ("sqrt(B)", "rad(deg() e(B))"),
        ("C_b^2", 'sSubSup(e(C) sub("b") sup("2"))'),
        ("(a - b)^-2", 'sSup(e(d(e(a − b))) sup(− "2"))'),
        ("max(a, 2) * Δ", 'func(fName("máx") e(d(e(a "; " "2")))) ⋅ "Δ"'),
        ("log10(bar)", 'func(fName(sSub(e("log") sub("10"))) e(d(e("bar"))))'),
    ],
)
def test_the_structure_of_a_formula(formula, expected):
    (found,) = formulas(formula)
    assert shape(found) == f'oMath(sSub(e(P) sub("a")) = {expected} = "12\u202f345,60" "\xa0t")'


def test_a_long_formula_is_broken_and_a_very_long_one_can_cross_pages():
    (long,) = formulas(f"abs({' + '.join(['1234.5'] * 20)})^2")
    assert len(find(long, "m:m/m:mr")) > 2
    assert find(long, ".//m:dPr/*/@m:val") == ["(", "", "|", "", "", ")", "", "|"]
    parts = formulas(" + ".join(["1234.5"] * 200))
    assert len(parts) > 1
    assert "".join(map(text, parts)).count("1234,5") == 200


def test_tables_fit_repeat_their_header_and_align_their_figures():
    root = part(ferry()[1])
    for table in find(root, "//w:tbl"):
        lengths = find(table, "w:tblGrid/w:gridCol/@w:w | w:tblPr/w:tblInd/@w:w")
        assert sum(map(int, lengths)) <= 160 / 25.4 * 1440 + 5
    table = styled(root, "TableCaption")[0].getnext()
    assert len(find(table, "w:tr[w:trPr/w:tblHeader]")) == 1
    assert set(find(table, "w:tr/w:tc[3]//w:pStyle/@w:val")) == {"TableTextRight"}


def test_pictures_keep_their_proportions_and_the_sketch_lies_on_its_side():
    document, content = ferry()
    opened = docx.Document(io.BytesIO(content))
    assert len(opened.inline_shapes) == len(document.drawings)
    for picture in opened.inline_shapes:
        (name,) = picture._inline.xpath(".//a:blip/@r:embed")
        width, height = Image.open(io.BytesIO(opened.part.related_parts[name].blob)).size
        assert picture.width / picture.height == pytest.approx(width / height, rel=1e-4)
        assert picture._inline.docPr.get("descr")
    assert [round(section.page_width.mm) for section in opened.sections] == [210] * 4 + [297, 210]


@pytest.fixture
def odd(estimate, save):
    save(png(), "foto.png")
    name = json.dumps('<w:p> & "$x$" {PAGE} \\c')
    annex = json.dumps("3. [a](https://example.org/?a&b)\n   - b\n\n> c\n\n![Foto](foto.png)")
    ship = estimate(
        f"project={{title: {name}, logo: foto.png, author: {'Ana ' * 70}}}",
        f"lightship.outfit.odd={{name: {name}, weight: 9, at: hull}}",
        f"annexes={{Notas: {annex}}}",
    )
    return json.loads(name), word_document(cuaderno(ship, verdict_of(ship)))


def test_the_users_text_stays_text(odd):
    name, content = odd
    opened = docx.Document(io.BytesIO(content))
    assert name in map(text, styled(part(content), "Heading2"))
    assert opened.core_properties.title.endswith(name)
    assert opened.sections[1].footer.paragraphs[0].text.startswith(name)
    (item,) = (
        each for each in opened.paragraphs if each.style.name == "List Number" and each.hyperlinks
    )
    assert item.hyperlinks[0].address == "https://example.org/?a&b"
    assert "3" in find(part(content, "numbering"), "//w:start/@w:val")


def test_the_xml_is_in_the_order_of_the_schema_and_every_style_exists(odd):
    for content in (ferry()[1], odd[1]):
        roots = [part(content, name) for name in ("document", "styles", "numbering")]
        for element in (each for root in roots for each in root.iter()):
            if order := SCHEMA_ORDER.get(local(element)):
                names = list(map(local, element))
                assert names == sorted(names, key=order.split().index)
        used = "//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val | //w:basedOn/@w:val"
        known = set(find(roots[1], "//@w:styleId"))
        assert {style for root in roots for style in find(root, used)} <= known
        assert not find(roots[0], "//w:tc/*[last()][not(self::w:p)]")
        assert not find(roots[0], "//w:tbl/following-sibling::*[1][not(self::w:p)]")


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("", ""),
        ("<p>a\x01b</p>", "a\ufffdb"),
        ('<a href="#nowhere">a</a>', "a"),
        ('<h2><span class="number">7.3</span> a</h2>', "7.3 a"),
        ("<table><tr><td><table><tr><td>a</table><td></table>", "a"),
        ("<table><tr>" + "<td>a" * 70, "a" * 70),
    ],
    ids=["empty", "control", "dangling", "own number", "nested", "wider than Word allows"],
)
def test_what_an_overriding_template_may_hold(html, expected):
    root = part(written(html))
    assert text(root) == expected
    assert len(find(root, "//w:gridCol")) <= 63
    assert not find(root, "//w:hyperlink")


def test_the_same_input_gives_the_same_bytes():
    document, content = ferry()
    assert word_document(document) == content
    dates = {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()}
    assert dates == {docx.Document(io.BytesIO(content)).core_properties.modified.year} == {2000}


def test_libreoffice_opens_the_cuaderno_and_the_comparison(office, save, odd):
    sides = [snapshot_of(example(name), name) for name in ("ferry", "ferry-v2")]
    comparison = word_document(comparison_report(compare(sides)))
    paths = [save(odd[1], "cuaderno.docx"), save(comparison, "comparacion.docx")]
    ship, changes = (" ".join(pdf_pages(path)) for path in office(paths, "pdf"))
    for expected in (odd[0], "1.1 Características principales", "Tabla 1.", "0,48245", "(1)"):
        assert expected in ship
    assert "Datos modificados" in changes
    # LibreOffice's mark for a formula that it cannot read.
    assert "¿" not in ship + changes


@pytest.mark.parametrize(
    ("typed", "target"),
    [
        ("http://a:b/", None),
        ("http://a:99999/", None),
        ("http://", None),
        ("http://[1/", None),
        ("https://a b/", None),
        ("http://a..b/", None),
        ("mailto:", None),
        ("mailto:a@b@c", None),
        ("javascript:a", None),
        ("mailto:a@example.org?subject=b", "mailto:a@example.org?subject=b"),
        ("http://[::1]:80/a", "http://[::1]:80/a"),
        (
            "https://example.org:8443/a b|5%?c=%20#d",
            "https://example.org:8443/a%20b%7C5%25?c=%20#d",
        ),
    ],
)
def test_a_malformed_link_is_only_text(typed, target):
    opened = docx.Document(io.BytesIO(written(f'<p><a href="{typed}">ficha</a></p>')))
    targets = [each.target_ref for each in opened.part.rels.values() if each.is_external]
    assert targets == ([target] if target else [])
    assert opened.paragraphs[0].text == "ficha"


@pytest.mark.parametrize(("tag", "mark"), [("strong", "b"), ("em", "i"), ("var", "i")])
def test_a_mark_is_set_directly_so_that_a_headings_own_does_not_cancel_it(tag, mark):
    """ECMA-376, 17.7.3: bold and italic toggle between styles, but not as direct formatting."""
    root = part(written(f"<h4>Peso <{tag}>total</{tag}></h4>"))
    assert find(root, f"//w:r[w:t='total']/w:rPr/w:{mark}")


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_built_with_a_pdf_the_contents_have_its_pages(engine, save, tmp_path):
    run("build", save(MINIMAL), "-o", tmp_path, "--format", "docx,pdf", "--engine", engine)
    root = part((tmp_path / "cuaderno2.docx").read_bytes())
    printed = " ".join(pdf_pages(tmp_path / "cuaderno2.pdf")[:3])
    entries = [p for style in ("TOC1", "TOC2", "TableOfFigures") for p in styled(root, style)]
    assert len(entries) > 15
    for entry in entries:
        *_, title, page = find(entry, ".//w:t/text()")
        assert re.search(rf"{re.escape(' '.join(title.split()))} ?(\. ?)+{page}\b", printed)
        assert "PAGEREF" in "".join(find(entry, ".//w:instrText/text()"))
