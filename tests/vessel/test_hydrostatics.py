"""Hydrostatic tables as programs write them and booklets print them. All are the same hull's."""

import openpyxl
import pytest

import reportgen
from reportgen.vessel.tables.hydrostatic_axis import stated_axis
from tests.barge import BARGE
from tests.support import html_of, run, words

SHIP = BARGE.partition("hydrostatics:")[0]
EXPECTED = {
    "displacement": (738, 1476, 2214),
    "draught": (1, 2, 3),
    "LCB": (30.5, 30.25, 29.5),
    "LCF": (30, 29, 28),
    "KM": (12.5, 7, 5.5),
    "MCT": (36.9, 36.9, 36.9),
}
MAXSURF = """\
Hydrostatics - Gabarra
Fixed Trim = 0 m (+ve by stern)
Specific gravity = 1.025; (Density = 1.025 tonne/m^3)

\tDraft Amidships m\t0.000\t1.000\t2.000\t3.000
1\tDisplacement t\t0.0000\t738.0\t1476\t2214
2\tHeel deg\t0.0\t0.0\t0.0\t0.0
3\tDraft at FP m\t0.000\t1.000\t2.000\t3.000
4\tDraft at LCF m\t0.000\t1.000\t2.000\t3.000
5\tTrim (+ve by stern) m\t0.000\t0.000\t0.000\t0.000
6\tWetted Area m^2\t0.000\t864.000\t1008.000\t1152.000
7\tBlock coeff. (Cb)\tn/a\t1.000\t1.000\t1.000
8\tLCB from zero pt. (+ve fwd) m\tn/a\t0.500\t0.250\t-0.500
9\tLCF from zero pt. (+ve fwd) m\tn/a\t0.000\t-1.000\t-2.000
10\tLCB from zero pt. (+ve fwd) % Lwl\tn/a\t0.833\t0.417\t-0.833
11\tKG m\t3.000\t3.000\t3.000\t3.000
12\tBMt m\tn/a\t12.000\t6.000\t4.000
13\tGMt corrected m\tn/a\t9.500\t4.000\t2.500
14\tKMt m\tn/a\t12.500\t7.000\t5.500
15\tKML m\tn/a\t300.500\t151.000\t101.500
16\tImmersion (TPc) tonne/cm\t0.000\t7.380\t7.380\t7.380
17\tMTc tonne.m\t0.000\t36.900\t36.900\t36.900
18\tRM at 1deg = GMt.Disp.sin(1) tonne.m\t0.000\t122.359\t103.039\t96.599
19\tTrim angle (+ve by stern) deg\t0.0000\t0.0000\t0.0000\t0.0000
"""
FREESHIP = """\
Project : Gabarra
Design length : 60.000 m

Draft  Trim   Lwl    Volume  Displ.  LCB     VCB    Cb      LCF     KMt     KMl
m      m      m      m3      tonnes  m       m      [-]     m       m       m
1.000  0.000  60.00  720.0   738.0   30.500  0.500  1.0000  30.000  12.500  300.500
2.000  0.000  60.00  1440.0  1476.0  30.250  1.000  1.0000  29.000  7.000   151.000
3.000  0.000  60.00  2160.0  2214.0  29.500  1.500  1.0000  28.000  5.500   101.500

NOTE 1: Draft is measured above the baseline.
"""
IN_BLOCKS = """\
Draft,Volume,Displ FW,Displ.,LCB
(m),(m3),(tonnes),(tonnes),(m)
1.0,720,720,738,30.5
2.0,1440,1440,1476,30.25
3.0,2160,2160,2214,29.5

Draft,LCF,KMt,MCT,TpCm
(m),(m),(m),(t*m/cm),(tonne/cm)
1.0,30,12.5,36.9,7.38
2.0,29,7,36.9,7.38
3.0,28,5.5,36.9,7.38
"""
ROWS = "1;738;{};{};12,5;36,9\n2;1476;{};{};7;36,9\n3;2214;{};{};5,5;36,9\n"
FROM_AFT = ROWS.format("30,5", 30, "30,25", 29, "29,5", 28)
AFT_POSITIVE = ROWS.format("-0,5", 0, "-0,25", 1, "0,5", 2)
HEADINGS = "Calado;Desplazamiento;XB;XF;KM;MTC\n"
TABLES = {
    "maxsurf": MAXSURF,
    "maxsurf with decimal commas": MAXSURF.replace(".", ","),
    "maxsurf from a pdf": MAXSURF.replace("\t", "   ").replace("n/a", "0.000"),
    "freeship": FREESHIP,
    "single spaces": "\n".join(" ".join(line.split()) for line in FREESHIP.splitlines()),
    "in blocks": IN_BLOCKS,
    "spanish": HEADINGS + FROM_AFT,
    "symbols": "T (m);Δ (t);Xc (m);Xf (m);KM (T);MTc (t·m)\n" + FROM_AFT,
    "in words": "Calado medio [m];Desplazamiento en agua salada [t];Abscisa del centro de carena;"
    "Abscisa del centro de flotación;Altura del metacentro transversal;"
    "Momento para cambiar el asiento 1 cm\n" + FROM_AFT,
    "deepest first": HEADINGS + "".join(reversed(FROM_AFT.splitlines(keepends=True))),
    "a heading on each page": HEADINGS + FROM_AFT.replace("\n3;", f"\n{HEADINGS}3;"),
    "thousands": HEADINGS + FROM_AFT.replace("1476", "1.476").replace("2214", "2.214"),
    "sign in the heading": HEADINGS.replace("XB", "XB (+ popa)") + AFT_POSITIVE,
    "sign in words": HEADINGS.replace("XB", "LCB aft of midship") + AFT_POSITIVE,
    "sign in a note": HEADINGS + AFT_POSITIVE + "XB y XF desde la maestra, positivas hacia popa\n",
    "negative forward": HEADINGS.replace("XB", "LCB (-ve fwd)") + AFT_POSITIVE,
    "an empty column": HEADINGS.replace("\n", ";KB;Tc (m)\n") + FROM_AFT.replace("\n", ";;1\n"),
    "sign by letters": HEADINGS + ROWS.format("0,5 F", 0, "0,25 F", "1 A", "0,5 A", "2 A"),
    "from the bow": HEADINGS + ROWS.format("-29,5", -30, "-29,75", -31, "-30,5", -32),
    "from the bow, aft": HEADINGS.replace("XB", "LCB from FP")
    + ROWS.format("29,5", 30, "29,75", 31, "30,5", 32),
    "other units": "Calado (cm);Desplazamiento (kg);XB;XF;KM (mm);MTC (t·m/m)\n"
    "100;738000;30,5;30;12500;3690\n200;1476000;30,25;29;7000;3690\n300;2214000;29,5;28;5500;3690\n",
    "only what gives them": "T;Volumen;XB;XF;KB;BMt;BML\n"
    "1;720;30,5;30;0,5;12;300\n2;1440;30,25;29;1;6;150\n3;2160;29,5;28;1,5;4;100\n",
    "several trims": HEADINGS.replace("\n", ";Asiento\n")
    + AFT_POSITIVE.replace("\n", ";0,5\n")
    + FROM_AFT.replace("\n", ";0\n"),
}


def columns(ship):
    return {name: pytest.approx(ship.hydrostatics.columns[name]) for name in EXPECTED}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_in_a_file(save, estimate, name):
    save(TABLES[name], "h.csv")
    assert columns(estimate("hydrostatics=h.csv", text=SHIP)) == EXPECTED


@pytest.mark.parametrize("name", ["maxsurf", "freeship", "spanish"])
def test_a_pasted_table(estimate, name):
    pasted = "".join(f"  {line}\n" for line in TABLES[name].splitlines())
    assert columns(estimate(text=f"{SHIP}hidrostaticas: |\n{pasted}")) == EXPECTED


@pytest.mark.parametrize("across", [False, True])
def test_a_sheet_of_a_workbook_with_2000_draughts(tmp_path, estimate, across):
    book = openpyxl.Workbook()
    book.active.append(["Partida", "Peso"])
    sheet = book.create_sheet("Hidrostáticas")
    rows = [("Calado (m)", "Desplazamiento (t)", "KM (m)")]
    rows += [(n / 500, 738 * n / 500, n / 1000 + 6000 / n) for n in range(1, 2001)]
    sheet.append(["Gabarra"])
    for row in zip(*rows, strict=True) if across else rows:
        sheet.append([None, *row])
    book.save(tmp_path / "libro.xlsx")
    ship = estimate("hydrostatics=libro.xlsx", text=SHIP)
    assert ship["condition 1 KM"] == pytest.approx(7)
    assert "De los 2000 calados disponibles" in words(html_of(ship))


def test_it_asks_for_the_sign_and_shows_what_it_took(save, refusal, estimate):
    save("El asiento es positivo a popa\n" + HEADINGS + AFT_POSITIVE, "h.csv")
    error = refusal("hydrostatics=h.csv", text=SHIP)
    assert "h.csv:3:3" in error and "positive: forward" in error
    ship = estimate(text=SHIP + "hidrostaticas: {tabla: h.csv, positivo: popa}")
    assert columns(ship) == EXPECTED
    assert "desde la sección media, positivas hacia popa" in words(html_of(ship))
    assert "positive aft, from 30 m" in run("check", ship.vessel.file).stdout


@pytest.mark.parametrize(
    ("heading", "stated"),
    [
        ("LCB (fwd + aft -)", {"positive": "forward"}),
        ("LCB (- fwd + aft)", {"positive": "aft"}),
        ("XB (popa -)", {"positive": "forward"}),
        ("LCB - fwd of midship", {"zero": "midship", "positive": "forward"}),
        ("XB desde popa, positiva a proa", {"zero": "aft", "positive": "forward"}),
        ("XB a popa de la maestra", {"zero": "midship", "positive": "aft"}),
        ("XB desde la perpendicular de proa", {"zero": "forward"}),
        ("LCB from midship", {"zero": "midship"}),
        ("LCB (+ve)", {}),
    ],
)
def test_what_a_heading_says_of_its_axis(heading, stated):
    assert stated_axis([heading], []) == stated


def test_a_zero_of_ones_own(save, estimate):
    save(HEADINGS + ROWS.format("32,5", 32, "32,25", 31, "31,5", 30), "h.csv")
    assert columns(estimate("hydrostatics={table: h.csv, zero: -2}", text=SHIP)) == EXPECTED


def test_a_new_table_takes_nothing_from_the_one_that_it_replaces(save):
    save(HEADINGS + AFT_POSITIVE, "old.csv")
    save(HEADINGS + FROM_AFT, "new.csv")
    save(SHIP + "hydrostatics: {table: old.csv, positive: aft, origin: assumed}", "base.yaml")
    ship = reportgen.calculate(reportgen.load(save("extends: base.yaml\nhydrostatics: new.csv")))
    assert (columns(ship), ship.vessel.studies.hydrostatics.origin) == (EXPECTED, "")


@pytest.mark.parametrize(
    ("table", "place", "cause"),
    [
        ("Peso;XG\n1;2\n", "1:1", "no hydrostatic table was found"),
        (HEADINGS + FROM_AFT.replace(";7;", ";;"), "3:5", 'the figure for "KM" is missing'),
        (HEADINGS + FROM_AFT.replace(";7;", ";7-8;"), "3:5", "7-8"),
        (HEADINGS + FROM_AFT.replace("1476", "147"), "3:1", "out of order"),
        (HEADINGS + FROM_AFT + "2;1480;30;29;7;36,9\n", "5:2", "line 3 gives other figures"),
        (HEADINGS.replace("miento", "miento (LT)") + FROM_AFT, "1:2", '"LT" is not a known unit'),
        (HEADINGS.replace("MTC", "KMt") + FROM_AFT, "1:6", "means the same"),
        (HEADINGS.replace("\n", ";Trim\n") + FROM_AFT.replace("\n", ";0,5\n"), "2:7", "trimmed"),
        ((HEADINGS + FROM_AFT).replace(";", ","), "2:9", "more figures than"),
        (
            HEADINGS.replace("XB", "XB desde Ppp") + AFT_POSITIVE,
            "3:3",
            "from the aft perpendicular",
        ),
        ("T;Δ\n" + "".join(f"{n};{n}\n" for n in range(1, 2002)), "2002:1", "2000 rows"),
    ],
    ids=lambda each: each[:24],
)
def test_a_fault_names_its_cell(save, refusal, table, place, cause):
    save(table, "h.csv")
    error = refusal("hydrostatics=h.csv", text=SHIP)
    assert f"h.csv:{place}" in error and cause in error


@pytest.mark.parametrize(
    "heading", ["Mto. sup. libre (t·m)", "FSM (tm)", "Superficie libre", "Total FSM tonne.m"]
)
def test_a_tank_tables_free_surfaces(save, estimate, heading):
    save(f"Tanque;Peso (t);{heading}\nGasóleo 1;60;40\nGasóleo 2;40;25,5\n", "t.csv")
    ship = estimate("deadweight.consumables=t.csv", text=BARGE.replace("    fuel:", "    x: #"))
    assert ship["condition 1 surface_moment"] == 65.5
