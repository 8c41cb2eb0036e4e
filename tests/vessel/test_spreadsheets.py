"""Tables as people really keep them: merged, hidden, formatted, and saved by any program."""

import openpyxl
import pytest
from openpyxl.styles import Font

import reportgen
from reportgen.review.review import review
from tests.support import ROOT, item

CASES = ROOT / "tests" / "cases"
HEADER = ["Partida", "Cantidad", "Peso unitario", "XG (m)", "KG (m)"]


def case(name):
    return reportgen.calculate(reportgen.load(CASES / name / "s.yaml"))


def outfit(ship):
    return {each.name: each.weight for each in ship.items if each.group == "outfit"}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("merged-count", {"Bomba": 40, "Motor de bomba": 12}),
        ("csv-ditto", {"Bomba": 10, "Bote": 5, "Grúa": 30}),
        ("unit-format", {"Bomba": 0.85}),
        ("hidden-row", {"Bomba": 10, "Grúa": 30, "Bote": 5}),
        ("far-format", {"Bomba": 10, "Grúa": 30, "Bote": 5}),
        ("mac-csv", {"Grúa pequeña": 10}),
        ("x000d", {"Bomba de lastre": 10}),
    ],
)
def test_the_cases(name, expected):
    assert outfit(case(name)) == expected


def untidy():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (
        ["Equipos"],
        HEADER,
        ["Bomba", 4, 850, 20, 5],
        ["Motor", None, 1500, '"', 6],
        ["Grúa", 1, 30, 100, 22],
        ["Bote", 2, 1.352, 30, 25],
    ):
        sheet.append(row)
    sheet.merge_cells("A1:E1")
    sheet.merge_cells("B3:B4")
    sheet["C3"].number_format = '#,##0.0 "kg";[Red]-0 "kg"'
    sheet["C4"].number_format = '0.0, "t"'
    sheet["B5"].number_format = r"0\ \u\d\s"
    sheet.row_dimensions[5].hidden = True
    sheet["A6"].font = Font(strike=True)
    book.create_sheet("Notas").append(["Revisado"])
    return book


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
@pytest.mark.slow
def test_every_kind_of_spreadsheet_is_read_as_it_shows(estimate, tmp_path, request, kind):
    untidy().save(path := tmp_path / "e.xlsx")
    if kind != "xlsx":
        (path,) = request.getfixturevalue("office")([path], kind)
    ship = estimate(
        "lightship.outfit=remove", f"lightship.outfit={path.relative_to(tmp_path).as_posix()}"
    )
    assert outfit(ship) == pytest.approx({"Bomba": 3.4, "Motor": 6, "Grúa": 30, "Bote": 2.704})
    assert item(ship, "Motor").xg == 20
    unseen = [(f.item, f.figures["why"], f.effect) for f in review(ship) if f.code == "hidden-row"]
    assert unseen == [
        ("Grúa", "hidden", pytest.approx(-30 * 1.05)),
        ("Bote", "struck", pytest.approx(-2.704 * 1.05)),
    ]


def edited(tmp_path, edit):
    book = untidy()
    edit(book.active)
    book.save(tmp_path / "e.xlsx")
    return "lightship.outfit=e.xlsx"


def test_a_merged_weight_is_refused(refusal, tmp_path):
    assert "e.xlsx:6:3: Peso unitario: this cell is merged" in refusal(
        edited(tmp_path, lambda s: s.merge_cells("C5:C6"))
    )


@pytest.mark.parametrize(
    ("shown", "fault"),
    [("0%", "is a pure number (%), but a weight"), ('0 "lb"', '"lb" is not a known unit')],
)
def test_a_format_that_shows_something_else_is_refused(refusal, tmp_path, shown, fault):
    assert fault in refusal(edited(tmp_path, lambda s: setattr(s["C5"], "number_format", shown)))


def test_a_header_of_two_merged_rows_and_tall_rows(estimate, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Partida", "Peso (t)", "Centro"],
        [None, None, "XG", "KG"],
        ["Bomba", 10, 20, 5],
        [],
        ["Bote", 5, 30, 25],
    ):
        book.active.append(row)
    for cells in ("A1:A2", "B1:B2", "C1:D1", "A3:A4", "B3:B4", "C3:C4", "D3:D4"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "e.xlsx")
    assert outfit(estimate("lightship.outfit=remove", "lightship.outfit=e.xlsx")) == {
        "Bomba": 10,
        "Bote": 5,
    }


def read(estimate, save, text):
    save(text, "e.csv")
    return estimate("lightship.outfit=remove", "lightship.outfit=e.csv")


@pytest.mark.parametrize("mark", ['"', '""""', "''", "〃", "»", "ídem"])
@pytest.mark.parametrize("separator", ";,\t")
def test_ditto_and_inch_marks(estimate, save, mark, separator):
    text = (
        f'Partida;Peso;XG;KG\nTubo de 2";10;20;5\nTubo de 3";{mark};{mark};6\n"Válvula de '
        f'4""";5;30;{mark}\n'
    )
    ship = read(estimate, save, text.replace(";", separator))
    assert outfit(ship) == {'Tubo de 2"': 10, 'Tubo de 3"': 10, 'Válvula de 4"': 5}
    assert (ship.items[2].xg, ship.items[3].kg) == (20, 6)


def test_a_quote_that_would_swallow_a_row_is_refused_at_its_line(refusal, save):
    save(
        'Partida;Peso;XG;KG;Nota\nBomba;10;20;5;"ver plano\nTubo de 2";5;30;25;\nGrúa;30;100;22;"',
        "e.csv",
    )
    save(
        'Partida;Peso;XG;KG;Nota\nBomba;10;20;5;"ver plano\nBote;5;30;25;de 2"\nGrúa;30;100;22;\n',
        "f.csv",
    )
    assert "f.csv:2:1: not valid CSV: a quote is not closed" in refusal("lightship.outfit=f.csv")
    assert "e.csv:2:" in refusal("lightship.outfit=e.csv")


def test_two_columns_of_notes_are_joined(estimate, save):
    ship = read(
        estimate,
        save,
        'Partida;Peso;XG;KG;Nota;Remarks\nBomba;10;20;5;"De catálogo\nde 2020";Sin motor\n',
    )
    assert ship.vessel.groups[1].items[0].note.text == "De catálogo de 2020. Sin motor"


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Habilitación", "mac_roman"),
        ("Baño", "mac_roman"),
        ("Tubería", "mac_roman"),
        ("Popa–estribor", "cp1252"),
        ("Grúa “A” – proa", "cp1252"),
    ],
)
def test_a_macintosh_file_is_told_from_a_windows_one(estimate, save, name, encoding):
    assert list(
        outfit(read(estimate, save, f"Partida;Peso;XG;KG\n{name};10;20;5\n".encode(encoding)))
    ) == [name]


@pytest.mark.parametrize("start", [b"\xd0\xcf\x11\xe0", b"PK\x03\x04"])
def test_a_damaged_spreadsheet_is_refused(refusal, save, start):
    save(start + bytes(600), "e.xls")
    assert "save it" in refusal("lightship.outfit=e.xls")
