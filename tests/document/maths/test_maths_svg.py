"""Equations as SVG, and as they come out of a PDF."""

import base64
import math
import re
from xml.etree import ElementTree

import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import ImageOps

from reportgen.assets.paths import FONTS
from reportgen.document.maths import equation_svg_parts
from reportgen.formula import Equation, Name, Number, Operand, evaluate, parse, substitute
from reportgen.text.digits import fixed
from tests.support import by_weasyprint


def font_address(name):
    return f"data:font/ttf;base64,{base64.b64encode((FONTS / name).read_bytes()).decode()}"


FONT_FACES = "".join(
    f'@font-face {{font-family: "STIX Two {family}"; font-style: {style};'
    f"src: url({font_address(f'STIXTwo{family}-{file}.ttf')})}}"
    for family, style, file in [
        ("Text", "normal", "Regular"),
        ("Text", "italic", "Italic"),
        ("Math", "normal", "Regular"),
    ]
)


def equation_svg(equation, width=415.0):
    (whole,) = equation_svg_parts(equation, width, math.inf)
    return whole


def formula_svg(symbol, formula, width=415.0):
    return equation_svg(Equation(symbol, formula, Number("1"), "1", ""), width)


def worked(typed, unit="t", **values):
    tree = parse(typed)
    result = fixed(evaluate(tree, values), 2)
    operands = {name: Operand(value) for name, value in values.items()}
    return Equation("W", tree, substitute(tree, operands, result), result, unit)


def long_sum(count, pattern="{}"):
    values = {f"W_{index}": 1669.19 for index in range(count)}
    return worked(pattern.format("+".join(values)), **values)


def texts(svg):
    return ElementTree.fromstring(svg).findall("{*}text")


def printed(svg):
    return "".join(element.text for element in texts(svg)).replace(" ", "")


def points(svg, dimension):
    return float(ElementTree.fromstring(svg).get(dimension).removesuffix("pt"))


def pdf_page(svg):
    style = FONT_FACES + "svg {display: block; overflow: visible}"
    return pypdfium2.PdfDocument(by_weasyprint(f"<head><style>{style}</style></head>{svg}"))[0]


@pytest.mark.parametrize(
    ("typed", "values", "expected"),
    [
        ("a*(a+b)", {"a": 2, "b": 3}, "W=a·(a+b)=2·(2+3)=10,00t"),
        ("K*E^1.36", {"K": 0.0334, "E": 1000}, "W=K·E^1,36=0,0334·1000^1,36=401,56t"),
        ("x^2", {"x": -3}, "W=x^2=(−3)^2=9,00t"),
        ("10-x", {"x": -3}, "W=10−x=10−(−3)=13,00t"),
        ("0.3-3*0.1", {}, "W=0,3−3·0,1=0,00t"),
        ("2*V_diseño", {"V_diseño": 22}, "W=2·Vdiseño=2·22=44,00t"),
        ("-2^2", {}, "W=−2^2=−4,00t"),
        ("2**3^2", {}, "W=2^3^2=512,00t"),
        ("32 000 × 5% − 1.352,5", {}, "W=32\u202f000·0,05−1352,5=247,50t"),
        ("max(1,5; 2)+min(1; 26,3)", {}, "W=máx(1,5;2)+mín(1;26,3)=3,00t"),
        ("abs(-2)*log10(1e3)+ln(exp(1))", {}, "W=|−2|·log10(1000)+ln(exp(1))=7,00t"),
    ],
)
def test_what_is_printed(typed, values, expected):
    assert printed(equation_svg(worked(typed, **values))) == expected


def test_the_text_alternative_is_the_equation_in_spanish():
    root = ElementTree.fromstring(equation_svg(worked("sqrt(A)/(1-x)", "m²", A=2.25, x=-2)))
    assert root.get("role") == "img"
    assert root.get("aria-label") == "W = √(A) / (1 − x) = √(2,25) / (1 − (−2)) = 0,50 m²"


def test_only_the_letters_of_a_base_are_italic():
    svg = formula_svg("ΣW_total", parse("Δ*ln(Cb80)*ρ"))
    assert [e.text for e in texts(svg) if e.get("font-style") == "italic"] == ["W", "Cb", "ρ"]


def test_an_exponent_stands_over_the_subscript():
    at = {e.text: e for e in texts(formula_svg("W", parse("C_b^2")))}
    assert float(at["2"].get("x")) == pytest.approx(float(at["b"].get("x")), abs=1.5)
    assert float(at["2"].get("y")) < float(at["C"].get("y")) < float(at["b"].get("y"))


def test_plain_arithmetic_is_one_run_of_text():
    svg = equation_svg(worked("2*(3+4)"))
    assert [element.text for element in texts(svg)] == ["W", "= 2 · (3 + 4) = 14,00 t"]
    assert "<path" not in svg


def test_equals_signs_are_aligned():
    assert len({e.get("x") for e in texts(equation_svg(long_sum(15))) if e.text[0] == "="}) == 1


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(st.text(st.characters(exclude_categories=())) | st.just('<a href="x">&_]]>\x00'))
def test_any_name_and_unit_give_well_formed_xml(name):
    svg = equation_svg(Equation(name, Name(name + "x"), Number("1"), "1.00", name))
    assert points(svg.encode(), "width") <= 415


@pytest.mark.parametrize("width", [415, 200])
@pytest.mark.parametrize("pattern", ["{}", "({})/7", "sqrt({})", "max(1; {})", "2*({})^2"])
@pytest.mark.parametrize("count", [15, 200])
def test_long_formulas_fit_whole_and_unscaled(count, pattern, width):
    svg = equation_svg(long_sum(count, pattern), width)
    assert float(re.search(r'viewBox="0 0 (\S+)', svg)[1]) == points(svg, "width") <= width
    assert printed(svg).count("1669,19") == count


def test_what_cannot_break_is_scaled():
    assert points(formula_svg("W", Name("x" * 300), 200.005), "width") == 200


def test_a_tall_equation_comes_in_parts_that_line_up():
    equation = long_sum(200)
    parts = equation_svg_parts(equation, height=200)
    assert max(points(part, "height") for part in parts) <= 200
    assert len({points(part, "width") for part in parts}) == 1
    assert "".join(map(printed, parts)) == printed(equation_svg(equation))


def test_a_short_equation_is_one_part():
    assert equation_svg_parts(long_sum(15)) == (equation_svg(long_sum(15)),)


def test_numbers_come_out_of_a_pdf_whole_and_in_order(weasyprint):
    svg = equation_svg(worked("B^2+a/b+sqrt(c)", B=26.3, a=1669.19, b=10, c=2.25))
    # On a page with no prose, PDFium may guess that the text runs downwards.
    page = pdf_page(f"<p>El peso resulta:</p>{svg}")
    numbers = re.findall(r"\d[\d,]*", page.get_textpage().get_text_range())
    assert numbers == ["2", "26,3", "2", "1669,19", "10", "2,25", "860,11"]


def test_the_ink_fills_the_declared_size(weasyprint):
    svg = equation_svg(long_sum(15, "sqrt((1/3)^2+1/(1+1/7))+{}"))
    picture = pdf_page(svg).render(scale=2).to_pil().convert("L")
    left, top, right, bottom = ImageOps.invert(picture).getbbox()
    assert 1 <= points(svg, "width") - (right - left) / 2 <= 4
    assert 1 <= points(svg, "height") - (bottom - top) / 2 <= 4
