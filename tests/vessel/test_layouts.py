"""One ship's weights, laid out in the ways that people do, must always give the same ship."""

import io
from itertools import zip_longest

import openpyxl
import pytest

from reportgen.review.review import review
from reportgen.review.rules import tables
from tests.support import html_of, words

SHIP = """\
format: 1
project: {title: Prueba}
vessel: {type: other, Lpp: 40, B: 8, D: 4.5, T: 2.5, Cb: 0.5}
"""
GROUPS = {
    "Estructura": [
        ("Forro", 61.4, 20.3, 1.9),
        ("Cubiertas", 22.7, 19.6, 4.4),
        ("Mamparos", 9.35, 21.2, 2.5),
        ("Caseta", 11.2, 26.1, 6.3),
    ],
    "Maquinaria": [
        ("Motores", 17.2, 12.5, 1.95),
        ("Ejes", 3.9, 5.8, 0.9),
        ("Grupos electrógenos", 4.45, 16.2, 2.1),
    ],
    "Equipo": [
        ("Fondeo", 3.3, 38.2, 3.6),
        ("Habilitación", 14.8, 27.4, 4.2),
        ("Pintura", 2.65, 20.5, 3.1),
    ],
}
ALL = [row for rows in GROUPS.values() for row in rows]
HEAD = ["Concepto", "Peso (t)", "XG (m)", "KG (m)"]
TABLE_CODES = {rule.code for rule in tables.RULES}


def summed(rows):
    weight = sum(row[1] for row in rows)
    return [weight, *(sum(row[1] * row[n] for row in rows) / weight for n in (2, 3))]


def rounded(figures):
    return [round(each, 2) for each in figures]


def with_moments(name, weight, xg, kg):
    return [name, weight, xg, weight * xg, kg, weight * kg]


NET = summed(ALL)


def grouped(before=None, after=None, row=list):
    """The items of each group, between the rows that `before` and `after` make for it."""
    found = []
    for number, (name, rows) in enumerate(GROUPS.items(), 1):
        found += before(number, name, summed(rows)) if before else []
        found += [row(each) for each in rows]
        found += after(number, name, summed(rows)) if after else []
    return found


def heading(number, name, sums):
    return [[name.upper()]]


def subtotal(number, name, sums):
    return [[f"Subtotal {name.lower()}", *sums]]


def coded(group_code, item_code, has_sums=True):
    found = []
    for number, (name, rows) in enumerate(GROUPS.items(), 1):
        found.append([group_code(number), name, *(summed(rows) if has_sums else ())])
        found += [[item_code(number, n), *row] for n, row in enumerate(rows, 1)]
    return found


def in_a_column(is_repeated):
    return [
        [name if is_repeated or not n else None, *row]
        for name, rows in GROUPS.items()
        for n, row in enumerate(rows)
    ]


TOTAL = ["TOTAL", *NET]
CLASSIC = [HEAD, *grouped(heading, subtotal), TOTAL]
LAYOUTS = {
    "headings": [HEAD, *grouped(heading)],
    "headings and subtotals": CLASSIC,
    "a title, and any starting cell": [
        [None, None, "PESO EN ROSCA"],
        [None, None, "Proyecto 2041", None, "Rev.", 3],
        [],
        *([None, None, *row] for row in CLASSIC),
    ],
    "empty rows between groups": [HEAD, *grouped(heading, lambda *g: [*subtotal(*g), []]), TOTAL],
    "rounded subtotals": [
        HEAD,
        *grouped(heading, lambda n, name, s: [["Total", *rounded(s)]]),
        ["TOTAL GENERAL", *rounded(NET)],
    ],
    "subtotals with no label": [HEAD, *grouped(heading, lambda n, name, s: [[None, *s]]), TOTAL],
    "subtotals alone": [HEAD, *grouped(after=subtotal), TOTAL],
    "subtotals called weights": [
        HEAD,
        *grouped(heading, lambda n, name, s: [[f"Peso de {name.lower()}", *s]]),
        ["Peso en rosca", *NET],
    ],
    "subtotals named as the group": [
        HEAD,
        *grouped(after=lambda n, name, s: [[name.upper(), *s]]),
        TOTAL,
    ],
    "sums on the headings": [HEAD, *grouped(lambda n, name, s: [[name.upper(), *s]]), TOTAL],
    "sums on plain headings": [HEAD, *grouped(lambda n, name, s: [[name, *s]])],
    "weights alone on the headings": [HEAD, *grouped(lambda n, name, s: [[name, s[0]]]), TOTAL],
    "subtotals above": [HEAD, TOTAL, *grouped(subtotal)],
    "subtotals under the headings": [HEAD, *grouped(lambda *g: heading(*g) + subtotal(*g)), TOTAL],
    "the lightship first": [
        HEAD,
        ["PESO EN ROSCA", *NET],
        *grouped(lambda n, name, s: [[f"{n}. {name}", *s]]),
    ],
    "dotted codes": [["Código", *HEAD], *coded(str, "{}.{}".format), [None, *TOTAL]],
    "dotted codes with no sums": [["Nº", *HEAD], *coded(str, "{}.{}".format, has_sums=False)],
    "hundreds": [["SWBS", *HEAD], *coded(lambda g: 100 * g, lambda g, n: 100 * g + 10 * n)],
    "hundreds as the group": [
        ["Grupo", *HEAD],
        *coded(lambda g: 100 * g, lambda g, n: 100 * g + 10 * n),
        ["TOTAL", None, *NET],
    ],
    "codes in the names": [
        HEAD,
        *([f"{code} {name}", *rest] for code, name, *rest in coded(str, "{}.{}".format)),
    ],
    "letters as codes": [
        ["Ref.", *HEAD],
        *coded(lambda g: "ABC"[g - 1], lambda g, n: f"{'ABC'[g - 1]}{n}"),
    ],
    "a column of groups": [["Grupo", *HEAD], *in_a_column(True), [None, *TOTAL]],
    "groups written once": [["Grupo", *HEAD], *in_a_column(False), ["TOTAL", None, *NET]],
    "headings in the column of groups": [
        ["Grupo", *HEAD],
        *grouped(lambda n, name, s: [[name, None, *s]], row=lambda row: [None, *row]),
    ],
    "headings to the left": [
        [None, *HEAD],
        *grouped(
            heading, lambda n, name, s: [["Subtotal", None, *s]], row=lambda row: [None, *row]
        ),
    ],
    "a column of subtotals": [
        ["Concepto", "Peso (t)", "Subtotal (t)", "XG", "KG"],
        *grouped(lambda n, name, s: [[name, None, *s]], row=lambda r: [*r[:2], None, *r[2:]]),
    ],
    "moments beside arms": [
        ["Concepto", "Peso (t)", "XG (m)", "Mto. long. (t·m)", "KG (m)", "Mto. vert. (t·m)"],
        *grouped(
            heading, lambda n, name, s: [with_moments("Suma", *s)], lambda r: with_moments(*r)
        ),
        with_moments(*TOTAL),
    ],
    "two columns called moment": [
        ["Partida", "Peso", "XG", "Momento", "KG", "Momento"],
        *grouped(heading, row=lambda r: with_moments(*r)),
        ["TOTAL", NET[0], None, NET[0] * NET[1], None, NET[0] * NET[2]],
    ],
    "moments alone": [
        ["Partida", "Peso (t)", "P·XG", "P·KG"],
        *grouped(heading, row=lambda r: [r[0], r[1], r[1] * r[2], r[1] * r[3]]),
    ],
    "headings on two rows": [
        ["Partida", "Peso", "Longitudinal", None, "Vertical", None],
        [None, "(t)", "Brazo", "Momento", "Brazo", "Momento"],
        *grouped(heading, row=lambda r: with_moments(*r)),
    ],
    "a row of units": [
        ["Partida", "Peso", "XG", "KG"],
        [None, "kg", "m", "m"],
        *grouped(heading, row=lambda r: [r[0], round(1000 * r[1]), *r[2:]]),
    ],
    "English, in kilograms": [
        ["LIGHTSHIP WEIGHT ESTIMATE"],
        ["Item", "Weight (kg)", "LCG (m)", "TCG (m)", "VCG (m)", "L.Mom (kg·m)", "Remarks"],
        *grouped(
            heading,
            lambda n, name, s: [[f"{name} total", 1000 * s[0], s[1], 0, s[2], 1000 * s[0] * s[1]]],
            lambda r: [r[0], round(1000 * r[1]), r[2], 0, r[3], 1000 * r[1] * r[2], "Estimated"],
        ),
        ["Grand total", 1000 * NET[0], NET[1], 0, NET[2], 1000 * NET[0] * NET[1]],
    ],
    "millimetres": [
        ["Description", "Mass [t]", "X [mm]", "Z [mm]"],
        *grouped(heading, row=lambda r: [*r[:2], round(1000 * r[2]), round(1000 * r[3])]),
    ],
    "columns that we do not need": [
        [
            "Nº",
            "Concepto",
            "Proveedor",
            "Peso (t)",
            "% del total",
            "XG",
            "KG",
            "Coste (€)",
            "Fecha",
        ],
        *grouped(
            lambda n, name, s: [[None, name]],
            row=lambda r: [ALL.index(r) + 1, r[0], "Ruiz", r[1], 4.5, *r[2:], 1200, "12/3/2024"],
        ),
    ],
    "counts": [
        ["Concepto", "Cant.", "Peso unit. (kg)", "Peso total (t)", "XG", "KG"],
        *grouped(
            heading,
            lambda n, name, s: [["Subtotal", None, None, *s]],
            lambda r: [r[0], 2, round(500 * r[1]), *r[1:]],
        ),
    ],
    "a summary at the end": [
        *CLASSIC,
        [],
        ["RESUMEN"],
        *([name, *summed(rows)] for name, rows in GROUPS.items()),
        TOTAL,
    ],
    "a summary first": [
        HEAD,
        *([name, *summed(rows)] for name, rows in GROUPS.items()),
        TOTAL,
        [],
        *grouped(heading, subtotal),
    ],
    "a table for each group": grouped(lambda n, name, s: [[], [name], HEAD], subtotal),
    "a table headed by each group": grouped(lambda n, name, s: [[], [name, *HEAD[1:]]], subtotal),
    "results and notes under the total": [
        *CLASSIC,
        [],
        ["XG (m)", NET[1]],
        ["KG (m)", NET[2]],
        ["Nota: XG desde la perpendicular de popa."],
    ],
    "workings at the side": [HEAD, *grouped(heading, row=lambda r: [*r, None, 7.85, "acero"])],
    "from midships": [
        ["Item", "Weight (t)", "LCG (m fwd of midships)", "VCG (m)"],
        *grouped(heading, row=lambda r: [*r[:2], round(r[2] - 20, 6), r[3]]),
    ],
    "tables side by side": [
        [*(["Estructura"] + [None] * 4), *(["Maquinaria"] + [None] * 4), "Equipo"],
        [*HEAD, None, *HEAD, None, *HEAD],
        *(
            [cell for row in rows for cell in (*row, None)]
            for rows in zip_longest(*GROUPS.values(), fillvalue=[None] * 4)
        ),
    ],
    "a base ship beside ours": [
        ["Partida", "Buque base", None, None, "Proyecto"],
        [None, *HEAD[1:], *HEAD[1:]],
        *grouped(heading, row=lambda r: [r[0], 7, 18, 2, *r[1:]]),
    ],
    "rows in any order, and a summary": [
        ["Grupo", *HEAD],
        *(in_a_column(True)[n] for n in (0, 4, 7, 1, 5, 8, 2, 6, 9, 3)),
        ["Resumen por grupos"],
        *([name, None, summed(rows)[0]] for name, rows in GROUPS.items()),
    ],
    "rows that the sheet leaves out": [
        ["Incluir", *HEAD],
        *grouped(lambda n, name, s: [[None, name]], row=lambda r: ["Sí", *r]),
        ["No", "Hélice de proa", 3.5, 37, 1.4],
        [None, "de los cuales, imprimación", 1.1, 20, 3],
        [None, *TOTAL],
    ],
    "moments rounded from more digits": [
        ["Concepto", "Peso (t)", "XG (m)", "KG (m)", "Mto. long. (t·m)"],
        *grouped(heading, row=lambda r: [*r, round((r[1] + 0.004) * (r[2] + 0.04))]),
    ],
    "another ship under the total": [
        *CLASSIC[:-1],
        ["PESO EN ROSCA", *NET],
        ["Peso en rosca del buque base", 139, 19.2, 3.3],
    ],
    "subgroups": [
        HEAD,
        ["1 ESTRUCTURA"],
        ["1.1 Casco"],
        *ALL[:3],
        ["Subtotal casco", *summed(ALL[:3])],
        ["1.2 Superestructura"],
        ALL[3],
        ["Subtotal superestructura", *summed(ALL[3:4])],
        ["TOTAL ESTRUCTURA", *summed(ALL[:4])],
        ["2 MAQUINARIA"],
        *ALL[4:7],
        ["TOTAL MAQUINARIA", *summed(ALL[4:7])],
        ["3 EQUIPO"],
        *ALL[7:],
        ["TOTAL EQUIPO", *summed(ALL[7:])],
        TOTAL,
    ],
}


def as_xlsx(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Pesos"
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


def as_csv(rows):
    def cell(value):
        if isinstance(value, float):
            return f"{value:.4f}".rstrip("0").rstrip(".").replace(".", ",")
        return "" if value is None else str(value)

    width = max(map(len, rows))
    return "".join(";".join(map(cell, row)) + ";" * (width - len(row)) + "\n" for row in rows)


@pytest.fixture(params=["xlsx", "csv"])
def read(request, save, estimate):
    def ship(rows, *changes, options=""):
        name = f"t.{request.param}"
        save((as_xlsx if request.param == "xlsx" else as_csv)(rows), name)
        changes = [each.replace("FILE", name) for each in changes]
        return estimate(*changes, text=f"{SHIP}lightship: {{table: {name}{options}}}\n")

    return ship


def figures(total):
    return [total.weight, total.xg, total.kg]


def sizes(estimate):
    return [len(group.items) for group in estimate.vessel.groups]


def of_the_table(estimate):
    return [finding for finding in review(estimate) if finding.code in TABLE_CODES]


@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_gives_the_same_ship(read, rows):
    ship = read(rows)
    assert figures(ship.totals["lightship"]) == pytest.approx(NET, abs=1e-4)
    assert sizes(ship) == [4, 3, 3]
    assert [finding.message for finding in of_the_table(ship)] == []


def changed(rows, name, column, change):
    """The sheet with one cell changed: in the first row that has `name`, or that starts so."""
    index = next(n for n, row in enumerate(rows) if name in row)
    row = list(rows[index])
    row[column] = change(row[column])
    return [*rows[:index], row, *rows[index + 1 :]]


def stale(rows):
    """The sheet as it is when a row is added at the end of a group, outside its SUM."""
    index = next(n for n, row in enumerate(rows) if any(str(c).endswith("Caseta") for c in row))
    added = [str(c).replace("Caseta", "Palo") if isinstance(c, str) else c for c in rows[index]]
    added = [c.replace(".4", ".5").replace("A4", "A5") if isinstance(c, str) else c for c in added]
    added = [{11.2: 1.7, 140: 150}.get(c, c) for c in added]
    return [*rows[: index + 1], added, *rows[index + 1 :]]


WITH_SUMS = [
    name
    for name, rows in LAYOUTS.items()
    if any(summed(ALL[:4])[0] in row or 104.65 in row for row in rows)
    and name not in ("moments beside arms", "counts", "sums on plain headings")
    and "any order" not in name
]


@pytest.mark.parametrize("name", WITH_SUMS)
def test_a_sum_that_misses_its_last_row_is_found_once_and_the_row_counts(read, name):
    ship = read(stale(LAYOUTS[name]))
    assert ship.totals["lightship"].weight == pytest.approx(NET[0] + 1.7)
    assert sizes(ship) == [5, 3, 3]
    (finding,) = of_the_table(ship)
    assert finding.code == "sheet-arithmetic"
    assert 'Palo". ' in finding.message


MOMENTS = LAYOUTS["moments beside arms"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (changed(CLASSIC, "Subtotal maquinaria", 1, lambda w: 27.55), "B12"),
        (changed(CLASSIC, "Subtotal maquinaria", 2, lambda x: 11.5), "C12"),
        (changed(CLASSIC, "TOTAL", 1, lambda w: 2 * w), "B18"),
        (changed(CLASSIC, "TOTAL", 1, lambda w: w - 20.75), 'leaves out the row "Subtotal equipo"'),
        (changed(CLASSIC, "TOTAL", 3, lambda kg: 3.09), "D18"),
        (changed(MOMENTS, "Ejes", 3, lambda m: 226.2), "D10"),
        (changed(MOMENTS, "Suma", 5, lambda m: m - 11.2 * 6.3), 'leaves out the row "Caseta"'),
        (changed(LAYOUTS["counts"], "Ejes", 3, lambda w: 1.95), "D10"),
        (changed(CLASSIC, "TOTAL", 1, lambda w: "#REF!"), "shows #REF!"),
        (changed(LAYOUTS["sums on the headings"], "EQUIPO", 1, lambda w: 22.0), "B11"),
        (changed(LAYOUTS["dotted codes"], "Equipo", 2, lambda w: 30.0), "C11"),
    ],
)
def test_a_wrong_cell_is_named_and_our_figure_counts(read, rows, said):
    ship = read(rows)
    assert figures(ship.totals["lightship"]) == pytest.approx(NET)
    (finding,) = of_the_table(ship)
    assert finding.code == "sheet-arithmetic"
    assert said in finding.message


WEIGHT, XG, KG = NET
MARGINS = {
    "a percentage": ([["Margen 5 %", 0.05 * WEIGHT, XG, KG]], [1.05 * WEIGHT, XG, KG]),
    "with no centre": ([["Margen (5%)", 0.05 * WEIGHT]], [1.05 * WEIGHT, XG, KG]),
    "with no weight": ([["Margen del 2,5 %"]], [1.025 * WEIGHT, XG, KG]),
    "in tonnes": ([["Design margin", 8, round(XG, 2), round(KG, 2)]], [WEIGHT + 8, XG, KG]),
    "two": (
        [["Margen de proyecto 3 %", 0.03 * WEIGHT], ["Margen de construcción 2 %", 0.02 * WEIGHT]],
        [1.05 * WEIGHT, XG, KG],
    ),
    "with shifts": (
        [["Margen 4 %", 0.04 * WEIGHT, 0.5, 0.2]],
        [1.04 * WEIGHT, XG + 0.5, KG + 0.2],
    ),
    "on the height": (
        [["Margen 4 %", 0.04 * WEIGHT], ["Margen en KG", None, None, 0.15]],
        [1.04 * WEIGHT, XG, KG + 0.15],
    ),
    "at its own place": (
        [["Imprevistos", 10, 24, 4.5]],
        summed([("", *NET), ("", 10, 24, 4.5)]),
    ),
}


@pytest.mark.parametrize(("rows", "expected"), MARGINS.values(), ids=MARGINS)
@pytest.mark.parametrize("has_totals", [True, False])
def test_a_margin_row_is_the_margin_and_no_item(read, rows, expected, has_totals):
    if has_totals:
        ship = read([*CLASSIC, *rows, ["PESO EN ROSCA", *expected]])
    else:
        ship = read([*LAYOUTS["headings"], *rows])
    assert figures(ship.totals["lightship_net"]) == pytest.approx(NET)
    assert figures(ship.totals["lightship"]) == pytest.approx(expected, abs=1e-3)
    assert [finding.message for finding in of_the_table(ship)] == []


def test_a_margin_under_each_group(read):
    def closing(number, name, sums):
        margin = number * sums[0] / 100
        return [[f"Margen {number} %", margin, *sums[1:]], ["Total", sums[0] + margin, *sums[1:]]]

    ship = read([HEAD, *grouped(heading, closing)])
    sums = [summed(rows) for rows in GROUPS.values()]
    gross = [("", w * (1 + n / 100), x, z) for n, (w, x, z) in enumerate(sums, 1)]
    assert figures(ship.totals["lightship"]) == pytest.approx(summed(gross), abs=1e-3)
    assert not {each.code for each in review(ship)} & {*TABLE_CODES, "minus-sign"}


@pytest.mark.parametrize("label", ["Peso en rosca con margen del 5 %", "Total con margen"])
def test_a_margin_that_is_only_in_the_last_total(read, label):
    ship = read([*CLASSIC, [label, 1.05 * WEIGHT, XG, KG]])
    assert figures(ship.totals["lightship"]) == pytest.approx([1.05 * WEIGHT, XG, KG])
    assert of_the_table(ship) == []


def test_a_margin_on_each_item(read):
    gross = [(name, weight * (1 + n / 100), x, z) for n, (name, weight, x, z) in enumerate(ALL)]
    rows = [[*net[:2], n, *row[1:]] for n, (net, row) in enumerate(zip(ALL, gross, strict=True))]
    head = ["Concepto", "Peso neto (t)", "Margen (%)", "Peso con margen (t)", "XG", "KG"]
    ship = read([head, *rows, ["TOTAL", WEIGHT, None, *summed(gross)]])
    assert figures(ship.totals["lightship_net"]) == pytest.approx(NET)
    assert figures(ship.totals["lightship"]) == pytest.approx(summed(gross), abs=1e-3)
    assert of_the_table(ship) == []


def test_groups_across_the_columns(read):
    rows = zip(HEAD, *([name, *summed(each)] for name, each in GROUPS.items()), TOTAL, strict=True)
    assert figures(read(list(rows)).totals["lightship"]) == pytest.approx(NET, abs=1e-3)


def test_a_list_with_no_groups_lacks_no_hull(read):
    assert "missing-item" not in {finding.code for finding in review(read([HEAD, *ALL]))}


def test_a_margin_in_the_file_too_is_applied_once_and_is_a_warning(read):
    ship = read([*CLASSIC, ["Margen 5 %", 0.05 * WEIGHT]], "margins.weight=3 %")
    assert ship.totals["lightship"].weight == pytest.approx(1.03 * WEIGHT)
    assert [finding.code for finding in of_the_table(ship)] == ["two-margins"]


def test_a_margin_that_is_not_its_percentage(read):
    (finding,) = of_the_table(read([*CLASSIC, ["Margen 5 %", 5.23]]))
    assert "B19" in finding.message
    assert "its percentage gives 7.5475 t" in finding.message


LOADS = [("Combustible", 38.5, 17.3, 1.2), ("Agua dulce", 8.4, 30.5, 1.1), ("Víveres", 2, 25, 4)]
DISPLACEMENT = ["DESPLAZAMIENTO", *summed(ALL + LOADS)]


@pytest.mark.parametrize(
    "rows",
    [
        [*CLASSIC[:-1], ["PESO EN ROSCA", *NET], *LOADS, DISPLACEMENT],
        [*CLASSIC[:-1], ["Total rosca", *NET], *LOADS, ["Peso muerto", *summed(LOADS)]],
        [HEAD, ["PESO EN ROSCA"], *CLASSIC[1:], ["PESO MUERTO"], *LOADS, ["TOTAL", *summed(LOADS)]],
    ],
)
def test_one_sheet_may_have_the_lightship_and_the_deadweight(read, rows):
    ship = read(rows, "deadweight=FILE")
    assert figures(ship.totals["lightship"]) == pytest.approx(NET)
    assert figures(ship.totals["deadweight"]) == pytest.approx(summed(LOADS))
    assert [finding.message for finding in of_the_table(ship)] == []


def test_the_lightship_at_the_top_of_a_loading_sheet_is_no_load(read, save):
    save(as_csv([HEAD, ["Peso en rosca", *NET], *LOADS, DISPLACEMENT]), "loads.csv")
    ship = read(CLASSIC, "deadweight=loads.csv")
    assert figures(ship.totals["deadweight"]) == pytest.approx(summed(LOADS))
    assert of_the_table(ship) == []


def test_items_of_one_name_in_two_groups_both_count(read):
    ship = read([HEAD, *grouped(heading, lambda n, name, s: [["Varios", n / 2, 20, 3]])])
    assert ship.totals["lightship"].weight == pytest.approx(WEIGHT + 3)


def test_an_item_that_weighs_by_chance_as_much_as_its_neighbours_counts(read):
    rows = [HEAD, ["Grúa", 6, 11, 5.7], ["Bote", 2, 4.2, 4.4], ["Chigre", 4, 30, 5], *ALL]
    assert read(rows).totals["lightship"].weight == pytest.approx(WEIGHT + 12)


def test_a_row_that_may_be_a_total_counts_with_a_warning_until_the_file_says(read):
    rows = [HEAD, *ALL[:4], ["Peso de acero", 100, 21, 3]]
    assert [finding.code for finding in of_the_table(read(rows))] == ["counted-twice"]
    as_an_item = read(rows, options=", read_as: {Peso de acero: item}")
    assert as_an_item.totals["lightship"].weight == pytest.approx(204.65)
    assert of_the_table(as_an_item) == []
    as_a_total = read(rows, options=", read_as: {Peso de acero: total}")
    assert as_a_total.totals["lightship"].weight == pytest.approx(104.65)
    assert [finding.code for finding in of_the_table(as_a_total)] == ["sheet-arithmetic"]


@pytest.mark.parametrize("option", ["origin: plan", "origen: plano"])
def test_an_origin_beside_the_table_is_that_of_each_row_that_has_none(read, option):
    rows = [[*HEAD, "Origen"], ["ESTRUCTURA"], *ALL[:2], [*ALL[2], "catálogo"]]
    ship = read(rows, options=f", {option}")
    assert [item.origin for item in ship.vessel.items()] == ["plan", "plan", "catalogue"]


def test_the_report_names_a_wrong_cell_and_the_doubtful_items(read):
    ship = read(stale(CLASSIC), "Pintura.origin=assumed")
    text = words(html_of(ship, draft=True))
    assert "B8 de la hoja de pesos, en la fila «Subtotal estructura», indica 104,65 t" in text
    assert "La suma omite la fila «Palo»." in text
    assert "El 12,8 % del peso del grupo es supuesto o estimado" in text
    assert "??" not in text


def test_an_item_with_no_weight_is_named(read):
    (finding,) = of_the_table(read([*CLASSIC[:4], ["Polines"], *CLASSIC[4:]]))
    assert '"Polines"' in finding.message


def test_a_column_of_an_unknown_name_is_read_as_the_file_says(read):
    ship = read([["Concepto", "Tara", "XG", "KG"], *ALL], options=", read_as: {Tara: Peso (kg)}")
    assert ship.totals["lightship"].weight == pytest.approx(WEIGHT / 1000)


def test_a_total_of_volumes_is_checked(read, save):
    save("Tanque;Volumen;Densidad;XG;KG\nT1;10;1;5;1\nSuma de reboses;3;\n", "tanks.csv")
    (finding,) = of_the_table(read(CLASSIC, "deadweight.t=tanks.csv"))
    assert "has 3 m³, but its rows add up to 10 m³" in finding.message
