import io
import json
import re
import time
import zipfile

import openpyxl
import pytest

from reportgen.export.workbook import workbook as written
from reportgen.review.verdict import verdict_of
from tests.barge import BARGE
from tests.support import MINIMAL, SHIPS, example

AXES = ("weight", "xg", "yg", "kg")
HEADINGS = ("Peso (t)", "XG (m)", "YG (m)", "KG (m)")
TOTALS = {
    "lightship_net": "Peso en rosca sin margen",
    "lightship": "Peso en rosca",
    "deadweight": "Peso muerto",
    "displacement": "Desplazamiento calculado",
}
FORMULAS = ["-a^2", "(-a)^2", "a^b^2", "(a^b)^2", "a^-b", "-a^-b", "2 - -a", "a - (b - 1)"]
FORMULAS += ["a / (b * 2)", "a / b * 2", "-(a + b) * 2", "a * -b^2", "-2^2", "1e-7 * a"]
FORMULAS += ["ln(a) + log10(b) + exp(1) + sqrt(a) + abs(-b) + max(a, b, 1) - min(a, b)"]
FORMULAS += [f"max({', '.join(f'a + {n}' for n in range(300))})", "d + c + r1 + ab12 + D"]


def workbook(estimate):
    return written(estimate, verdict_of(estimate))


def opened(content, values=True):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=values)


VERDICTS = ("El buque ", "Sin comprobar")


def figures(book):
    return {
        (sheet.title, cell.coordinate): cell.value
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    }


def verdict_cell(book):
    return next(cell for cell in book["Totales"]["A"] if str(cell.value).startswith(VERDICTS))


def live(book):
    """Return the cell values, except the warnings under the verdict, which never recalculate."""
    last = verdict_cell(book).row
    return {
        (sheet, place): value
        for (sheet, place), value in figures(book).items()
        if sheet != "Totales" or book[sheet][place].row <= last
    }


def close_to(expected):
    if isinstance(expected, dict):
        return dict(zip(expected, close_to(expected.values()), strict=True))
    return [pytest.approx(x, 1e-9, 1e-9) if isinstance(x, int | float) else x for x in expected]


def row_of(sheet, name):
    return next(row for row in sheet.iter_rows(min_row=5) if row[0].value == name)


def masses(sheet):
    """Return the name and figures of each row that has a weight."""
    header, *rows = sheet.iter_rows(min_row=4, values_only=True)
    columns = [header.index(heading) for heading in HEADINGS]
    return [
        (row[0], [None if row[n] == "—" else row[n] for n in columns])
        for row in rows
        if row[columns[0]] is not None
    ]


def assert_shows(book, estimate):
    expected = []
    for group in estimate.groups:
        expected += [(w.item.name, w.key) for top in group.items for w in top.nested()]
        expected.append((f"Subtotal: {group.group.name}", group.key))
    totals = dict(masses(book["Totales"]))
    pairs = list(zip(masses(book["Partidas"]), expected, strict=True))
    pairs += [
        ((title, totals[title]), (title, f"total {name}"))
        for name, title in TOTALS.items()
        if f"total {name} weight" in estimate.values
    ]
    for (name, shown), (title, key) in pairs:
        ours = [estimate.values[f"{key} {axis}"] for axis in AXES]
        assert (name, shown) == (title, close_to(ours))


def set_named(book, name, value):
    ((sheet, cell),) = book.defined_names[name].destinations
    book[sheet][cell] = value


@pytest.fixture
def recalculated(office, tmp_path):
    """Recalculate workbooks in LibreOffice, after openpyxl has dropped their stored values."""

    def run(*books):
        paths = [tmp_path / f"{n}.xlsx" for n in range(len(books))]
        for book, path in zip(books, paths, strict=True):
            book.save(path)
        return [opened(path.read_bytes()) for path in office(paths, "xlsx")]

    return run


@pytest.mark.parametrize("ship", SHIPS)
def test_values_show_without_recalculation(ship):
    content = workbook(example(ship))
    stored, typed = opened(content), opened(content, values=False)
    assert_shows(stored, example(ship))
    assert figures(stored).keys() == figures(typed).keys()
    assert typed.calculation.fullCalcOnLoad


def test_changing_lpp_gives_our_own_figures(recalculated):
    books, longer = [], []
    for ship in SHIPS:
        length = round(example(ship)["vessel Lpp"] * 1.02, 1)
        books.append(opened(workbook(example(ship)), values=False))
        set_named(books[-1], "Lpp", length)
        longer.append(example(ship, f"vessel.Lpp={length}"))
        assert longer[-1].totals["lightship_net"] != example(ship).totals["lightship_net"]
    for book, estimate in zip(recalculated(*books), longer, strict=True):
        assert_shows(book, estimate)
        assert live(book) == close_to(live(opened(workbook(estimate))))


def test_precedence_lookups_unknowns_and_the_verdict_stay_live(estimate, recalculated):
    values = "".join(f"  v_{n}: {json.dumps(text)}\n" for n, text in enumerate(FORMULAS))
    values += "  a: 3\n  b: 2\n  d: 1\n  c: 2\n  r1: 3\n  ab12: 4\n"
    text = MINIMAL.replace("  lm: 24\n", values) + (
        "    fuel: {weight: 900}\n    sludge: {weight: 0}\n    stores: {weight: 5, xg: 9, kg: 9}\n"
        "  people:\n    crew: {weight: 0, xg: 9, kg: 9}\n"
    )
    text = text.replace("0.007 * hull.weight", "{method: paint}")
    changes = {"B": ("32.2", "60"), "Desplazamiento": ("65700", "60000")}
    changed = text.replace("{weight: 900}", "{weight: 900, xg: 20, kg: 3}")
    content = workbook(estimate(text=text))
    as_written, edited = opened(content, values=False), opened(content, values=False)
    assert not {"d", "c", "r1", "ab12"} & set(edited.defined_names)
    for name, (old, new) in changes.items():
        set_named(edited, name, float(new))
        changed = changed.replace(f": {old}\n", f": {new}\n")
    headings = [cell.value for cell in edited["Partidas"][4]]
    for heading, position in (("XG (m)", 20), ("KG (m)", 3)):
        row_of(edited["Partidas"], "Combustible")[headings.index(heading)].value = position
    before, after = recalculated(as_written, edited)
    assert figures(before) == close_to(figures(opened(content)))
    assert dict(masses(before["Totales"]))["Peso muerto"] == [52905, None, 0, None]
    assert estimate(text=changed)["item hull weight"] > 12_000 > estimate()["item hull weight"]
    assert_shows(after, estimate(text=changed))
    verdicts = [verdict_cell(book).value for book in (before, after)]
    assert [each.partition(":")[0] for each in verdicts] == [
        "El buque cumple con reservas",
        "El buque no cumple",
    ]


def test_long_sums_fit_in_excel(estimate, recalculated):
    items = "".join(f"    i{n}: {{parts: [{{weight: 0.5, xg: {n % 90}}}]}}\n" for n in range(400))
    ship = estimate(text=f"{MINIMAL}  stores:\n{items}")
    content = workbook(ship)
    book = opened(content, values=False)
    formulas = [text for text in figures(book).values() if str(text).startswith("=")]
    assert all(len(text) <= 8192 and text.count(",") < 255 for text in formulas)
    (again,) = recalculated(book)
    assert_shows(again, ship)
    assert figures(again) == close_to(figures(opened(content)))


@pytest.mark.parametrize("name", ["=1+1", "+A1", "@SUM(A1)", "#N/A", "<f>1</f><v/> & co"])
def test_text_stays_text(name, estimate):
    text = re.sub("Grúas de cubierta|Granelero.*|payload", json.dumps(name), MINIMAL)
    book = opened(workbook(estimate(text=text)), values=False)
    cells = [cell for sheet in book for row in sheet.rows for cell in row if cell.value == name]
    assert len(cells) > 5
    assert {cell.data_type for cell in cells} == {"s"}


def test_inputs_are_marked_and_lpp_is_found_by_its_name():
    book = opened(workbook(example("yacht")), values=False)
    assert book.sheetnames[:5] == ["Datos", "Cálculos", "Partidas", "Totales", "Condiciones"]
    _, _, name, length, *_ = row_of(book["Datos"], "Eslora entre perpendiculares")
    assert (name.value, length.value) == ("Lpp", example("yacht")["vessel Lpp"])
    cells = [cell for sheet in book for row in sheet.rows for cell in row]
    assert {cell.data_type for cell in cells if cell.fill.fgColor == length.fill.fgColor} <= {
        "n",
        "s",
    }


def test_the_same_bytes_at_any_time(estimate, monkeypatch):
    first = workbook(estimate())
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert workbook(estimate()) == first
    properties = zipfile.ZipFile(io.BytesIO(first)).read("docProps/core.xml").decode()
    assert re.findall(r">(\d{4})-\d\d-", properties) == ["2000", "2000"]


def test_the_barge_floats_anew_when_its_load_or_its_table_changes(estimate, recalculated):
    def with_cargo(heading, value):
        book = opened(workbook(estimate(text=BARGE)), values=False)
        headings = [cell.value for cell in book["Partidas"][4]]
        row_of(book["Partidas"], "Carga")[headings.index(heading)].value = value
        return book

    def afloat(book):
        headings, figures = book["Flotación"].iter_rows(min_row=4, values_only=True)
        return dict(zip(headings, figures, strict=True))

    other_table = with_cargo("Peso (t)", 876)
    other_table["Hidrostáticas"]["E7"] = 6  # KM at 2 m.
    edits = [("Peso (t)", 507), ("Peso (t)", 2000), ("KG (m)", 11)]
    books = recalculated(*(with_cargo(*each) for each in edits), other_table)
    lighter, beyond, capsized, lower = map(afloat, books)
    assert (lighter["Calado medio (m)"], lighter["KM (m)"]) == pytest.approx((1.5, 9.75))
    ours = afloat(opened(workbook(estimate("cargo.weight=507", text=BARGE))))
    assert lighter == close_to(ours)
    assert {beyond[each] for each in ("Calado a popa (m)", "GM corregida (m)")} == {"—"}
    assert capsized["Escora a estribor (°)"] == "—"
    assert "su altura metacéntrica no es positiva" in verdict_cell(books[2]).value
    assert lower["GM corregida (m)"] == pytest.approx(3.10325, abs=1e-5)


@pytest.mark.parametrize(
    "changes",
    [[], ["hydrostatics=remove", "vessel.XB=25"], ["conditions=[{name: A, max_draught: 5}]"]],
)
def test_the_trawlers_conditions_recalculate_to_what_is_stored(recalculated, changes):
    content = workbook(example("trawler", *changes))
    (book,) = recalculated(opened(content, values=False))
    assert figures(book) == close_to(figures(opened(content)))
