"""The sketch and the charts, checked on what they draw."""

import io
import math
import os
import re
import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.patches import PathPatch
from matplotlib.text import Text
from PIL import Image

from reportgen.figures import style
from reportgen.figures.charts import Share, against_references, balance, shares
from reportgen.figures.distribution import distribution
from reportgen.figures.drawing import Drawing, house_style
from reportgen.figures.geometry import Box
from reportgen.figures.labels import LabelRequest, place_labels
from reportgen.figures.outline import outline
from reportgen.figures.painting import Disc
from reportgen.figures.plate.layout import lay_out
from reportgen.figures.plate.markers import markers_on
from reportgen.figures.scatter import among_built, scatter
from reportgen.figures.scene import Centre, Mark, Scene, Ship
from reportgen.figures.sketch import sketch
from tests.support import by_weasyprint

pytestmark = pytest.mark.filterwarnings("error")

ODD = ["<1% & A_B", "$x$ y $\\frac$", "</style>", "船舶 🚢", "url(#a) <!-- b -->"]
LONG = "Instalación contra incendios en cámara de máquinas y en los espacios de carga rodada " * 2
TUG = Ship("tug", 26.8, 11, 5.45, 4.45, 0.53, 30.2)
RORO = Ship("roro", 167.22, 28.2, 9.53, 6.09, 0.539, 180.28)
FERRY = Ship("fast_ferry", 83.16, 26.3, 7.65, 4, 0.6, 92.4, 5.5)


def scene(ship: Ship, count: int, points: int = 7, name: str = "Partida", groups: int = 3) -> Scene:
    """`count` marks that share `points` places."""
    marks = tuple(
        Mark(
            n + 1,
            name,
            n % groups,
            (n * 37) % 101 - 5,
            ship.lpp * (n % points * 0.618 % 1.1 - 0.09),
            0.0 if n % 5 else 0.4 * ship.breadth,
            ship.depth * (n % points * 0.41 % 3),
            paired=n % 10 == 0,
        )
        for n in range(count)
    )
    centres = tuple(Centre(name, 100, 0.4 * ship.lpp, 0, 4) for _ in range(groups))
    return Scene(ship, marks, centres, Centre("Peso en rosca", 1455.297, 0.45 * ship.lpp, 0.1, 3.9))


def texts(drawing: Drawing) -> list[str]:
    root = ElementTree.fromstring(drawing.svg("t"))
    return [node.text or "" for node in root.iter("{http://www.w3.org/2000/svg}text")]


GROUPS = [Share("Estructura", 900, 90, 0), Share(LONG, 130, 13, 1), Share("Resto", -30, -3, 2)]
SKETCHES = {
    "tug": sketch(scene(TUG, 25)),
    "ferry": sketch(scene(FERRY, 14)),
    "one point": sketch(scene(RORO, 45, points=1)),
    "long names": sketch(scene(RORO, 60, name=LONG, groups=20)),
    "no marks": sketch(Scene(TUG, (), (), Centre("Peso en rosca", 0, None, None, None))),
}
CHARTS = {
    "shares": shares([Share(LONG, 12345.6, 80, 0), Share("B", -900, -5, 9)], GROUPS),
    "many shares": shares([Share(LONG, n, 1, n % 3) for n in range(300)]),
    "zero shares": shares([Share("A", 0, 0, 0)], [Share("A", 0, 0, 0)]),
    "no shares": shares([]),
    "regression": scatter(
        [("A", 9, 1e5), ("B", 30, 3e5)], [(9, 9e4), (30, 3.1e5)], ("P", 12, 1.4e5), LONG, LONG
    ),
    "flat regression": scatter([("A", 5, 2)], [(5, 2), (5, 2)], ("P", 5, 2), "x", "y"),
    "built": among_built(
        [(80, 900), (90, 1100)], 1.2, ("P", 85, 3000), ["L", "P", "Curva", "Banda"]
    ),
    "references": against_references([(LONG, 12000), ("B", 15000)], ("Proyecto", 29000), LONG),
    "equal references": against_references([("A", 0.12)], ("Proyecto", 0.12), "t/m³"),
    "no references": against_references([], ("Proyecto", 0), "t"),
    "under": balance([("Peso en rosca", 1455.3), ("Peso muerto", 658.66)], ("Límite", 2288)),
    "over": balance([("Peso en rosca", 29000), (LONG, 900), ("Carga", 180000)], (LONG, 186563)),
    "far over": balance([("Peso en rosca", 5000), ("Peso muerto", -700)], ("Límite", 300)),
}


@pytest.mark.parametrize("name", [*SKETCHES, *CHARTS])
def test_text_never_overlaps_and_nothing_is_clipped(
    name: str, caplog: pytest.LogCaptureFixture
) -> None:
    with house_style():
        figure = (SKETCHES | CHARTS)[name].make()
        figure.set_dpi(288)
        renderer = FigureCanvasAgg(figure).get_renderer()  # type: ignore[no-untyped-call]
        words = [artist for artist in figure.artists if isinstance(artist, Text)]
        for axes in figure.axes:
            low, high = axes.get_xlim()
            words += [t for t in axes.get_xticklabels() if low <= t.get_position()[0] <= high]
        boxes = [(w.get_text(), w.get_window_extent(renderer)) for w in words if w.get_text()]
        paths = [a.get_window_extent(renderer) for a in figure.artists if isinstance(a, PathPatch)]
    page = figure.bbox.padded(1)
    for box in [*(box for _, box in boxes), *paths]:
        assert page.contains(box.x0, box.y0) and page.contains(box.x1, box.y1)
    tight = [(text, box.padded(-2)) for text, box in boxes]
    assert not [(a, b) for (a, one), (b, other) in combinations(tight, 2) if one.overlaps(other)]
    width, height = figure.get_size_inches() * 25.4
    assert width == pytest.approx(257 if name in SKETCHES else 160)
    assert height <= (150 if name in SKETCHES else 230)
    assert not caplog.records


def test_labels_of_one_point_fan_out_inside_the_area() -> None:
    marker, area = Disc(4, 4, 3), Box(0, 0, 400, 70)
    labels = place_labels([LabelRequest(marker, 5)] * 58, [marker], area)
    for a, b in combinations([marker, *labels], 2):
        assert math.hypot(a.x - b.x, a.y - b.y) >= a.radius + b.radius
    assert all(5 <= label.x <= 395 and 5 <= label.y <= 65 for label in labels)


def test_markers_are_to_one_scale_in_both_views() -> None:
    marks = (Mark(1, "A", 0, 400, 10, 0, 2), Mark(2, "B", 0, 100, 40, 10.4, 12, paired=True))
    given = replace(scene(FERRY, 0), marks=marks)
    page = lay_out(given, outline(FERRY))
    scale = page.profile.scale
    a, b = (marker.disc for marker in markers_on(page.profile, given)[:2])
    centre, starboard, port = (marker.disc for marker in markers_on(page.plan, given)[:3])
    assert (b.x - a.x, b.y - a.y) == pytest.approx((30 * scale, 10 * scale))
    assert (centre.x, starboard.x, port.x) == (a.x, b.x, b.x)
    assert (starboard.y - centre.y, port.y - centre.y) == pytest.approx(
        (-10.4 * scale, 10.4 * scale)
    )
    assert a.radius > b.radius > port.radius


def test_the_metre_scale_agrees_with_the_perpendiculars() -> None:
    root = ElementTree.fromstring(sketch(scene(FERRY, 0)).svg("t"))
    x = {node.text: float(node.attrib["x"]) for node in root.findall("{*}text")}
    lpp = x["Perpendicular de proa"] - x["Perpendicular de popa"]
    assert (x["80"] - x["Perpendicular de popa"]) / lpp == pytest.approx(80 / 83.16)


def test_the_sketch_keys_and_dimensions_in_spanish() -> None:
    printed = texts(SKETCHES["tug"])
    assert {"XG = 12,06 m", "KG = 3,90 m", "YG = 0,10 m", "1455,30 t", "−5,00 t"} <= set(printed)
    assert all(printed.count(str(number)) >= 2 for number in range(1, 26))


def test_thousands_of_marks_are_mostly_dots() -> None:
    drawing = sketch(scene(RORO, 5000, points=5000))
    printed = texts(drawing)
    assert "las 4955 restantes" in " ".join(printed)
    assert printed.count("95,00 t") == 45
    assert drawing.svg("t").count("<") < 1500


def test_user_text_appears_as_typed() -> None:
    marks = tuple(Mark(n, name, 0, 1, n, 0, 1) for n, name in enumerate(ODD))
    for drawing in (
        sketch(replace(scene(TUG, 0), marks=marks)),
        shares([Share(name, 1, 1, 0) for name in ODD]),
        against_references([(name, 1) for name in ODD[2:]], (ODD[0], 2), ODD[1]),
        balance([(name, 1) for name in ODD], ("Límite", 5)),
    ):
        assert set(ODD) <= set(texts(drawing))
        assert drawing.png(30).startswith(b"\x89PNG")


def test_control_characters_do_not_break_the_svg() -> None:
    assert "a b c" in texts(shares([Share("a\x00b\nc", 1, 1, 0)]))


def test_charts_print_spanish_numbers() -> None:
    assert "560,95 t (40,5 %)" in texts(shares([Share("Casco", 560.9526, 40.47, 0)]))
    printed = texts(against_references([("A", 0.121), ("B", 0.143)], ("C", 0.128), "t/m³"))
    assert {"0,120", "0,125", "0,128"} <= set(printed)
    assert "100\u202f000" in texts(CHARTS["over"])


def test_the_balance_says_which_way_it_falls() -> None:
    assert [
        text[:7] for text in texts(CHARTS["under"]) if text.startswith(("Reserva", "Exceso"))
    ] == ["Reserva"]
    assert {"Reserva", "Exceso"} & set(texts(CHARTS["over"])) == {"Exceso"}


def test_svg_is_one_self_contained_element() -> None:
    svg = distribution([0, 1, 2], [3, 4], [1, 2], ("G", 1)).svg("fig1")
    root = ElementTree.fromstring(svg)
    assert svg.startswith("<svg ")
    assert not re.search("<style|<metadata|<!|<\\?", svg)
    assert root.attrib["viewBox"].split()[2:] == [
        root.attrib[k].removesuffix("pt") for k in ("width", "height")
    ]
    ids = re.findall(r' id="([^"]+)"', svg)
    assert ids and len(set(ids)) == len(ids) and all(i.startswith("fig1-") for i in ids)
    assert set(re.findall(r'(?:href="|url\()#([^")]+)', svg)) == set(ids)


def test_weasyprint_takes_the_svg_without_a_warning(weasyprint) -> None:
    page = SKETCHES["ferry"].svg("a") + CHARTS["references"].svg("b")
    assert by_weasyprint(page).startswith(b"%PDF")


def test_png_has_the_size_asked_for() -> None:
    assert Image.open(io.BytesIO(CHARTS["under"].png(254))).width == pytest.approx(1600, abs=1)


def test_drawing_repeats_and_leaves_the_settings_alone() -> None:
    with matplotlib.rc_context({"font.size": 30, "savefig.bbox": "tight"}):
        first = SKETCHES["tug"].svg("a"), CHARTS["under"].png(50)
        assert matplotlib.rcParams["font.size"] == 30
        assert matplotlib.rcParams["text.parse_math"]
    assert first == (SKETCHES["tug"].svg("a"), CHARTS["under"].png(50))


def test_another_process_with_its_own_matplotlibrc_draws_the_same(tmp_path: Path) -> None:
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\naxes.grid: True\nfont.size: 20\n")
    code = (
        "import sys, reportgen.figures.sketch, reportgen.figures.charts as c\n"
        "assert 'matplotlib' not in sys.modules\n"
        "sys.stdout.buffer.write(c.balance([('A', 1)], ('B', 2)).svg('a').encode())\n"
        "assert 'matplotlib.pyplot' not in sys.modules"
    )
    env = os.environ | {"MATPLOTLIBRC": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, check=True)
    assert done.stdout.decode() == balance([("A", 1)], ("B", 2)).svg("a")


def test_group_colours_differ_in_greyscale() -> None:
    greys = [style.grey_level(style.group_colour(n)) for n in range(7)]
    assert min(abs(a - b) for a, b in combinations(greys, 2)) > 0.05
    assert len({style.group_colour(n) for n in range(60)}) == 60
