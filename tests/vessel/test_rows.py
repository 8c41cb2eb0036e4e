"""Every row of a table is counted or named, and what a cell shows is looked at."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from reportgen.review.review import review
from tests.support import MINIMAL, html_of, words

WITH_A_TABLE = MINIMAL.replace("  outfit:\n", "  machinery: TABLE\n  outfit:\n")
HEAD = "Partida;Peso;XG;KG\nMotor;600;20;8\n"
OF_ROWS = ("skipped-row", "shifted-row", "hidden-row", "number-doubt")


def read(estimate, name):
    ship = estimate(text=WITH_A_TABLE.replace("TABLE", name))
    findings = [each for each in review(ship) if each.code in OF_ROWS]
    assert words(html_of(ship, draft=True)).count("Aviso. ") >= len(findings)
    weight = sum(each.weight for each in ship.items if each.group == "machinery")
    return weight, [(each.code, each.figures.get("name")) for each in findings]


@pytest.mark.parametrize(
    ("table", "tonnes", "said"),
    [
        (HEAD + "# 1 bomba;28;11;2", 628, None),
        (HEAD + "#2 bomba;28;11;2", 628, None),
        (HEAD + "# Revisado en 2024", 600, None),
        (HEAD + "# Bomba vieja;28;11;2", 600, ("skipped-row", "# Bomba vieja")),
        ("Bomba;28;11;2\n" + HEAD, 600, ("skipped-row", "Bomba")),
        ("Lista de pesos;2024\n" + HEAD, 600, None),
        (HEAD + "Bomba;28;11;2\nΣ;628;;", 628, None),
        ("Equipos (pesos en kg)\n" + HEAD, 0.6, None),
        ("Partida;Peso;%;XG;KG\nMotor;600;100;20;8", 600, None),
        ("Partida;Peso;Margen (%);XG;KG\nMotor;600;5;20;8", 600, ("skipped-row", "Margen (%)")),
        ("Tanque;Volumen;Densidad;%;XG;KG\nT;600;1;50;20;8", 600, ("skipped-row", "%")),
        ("Partida,Peso (kg),XG,KG\nGrúa,4.000,20,9", 0.004, ("number-doubt", "peso de la grúa")),
        (HEAD + "Bomba;4¹;11;2", 604, None),
        ("Partida;Peso¹;XG;KG\nMotor;600;20;8", 600, None),
        (
            "Partida;Peso;XG;KG;Capítulo\nMotor;600;20;8;Rosca\nGasoil;90;30;2;Peso muerto",
            600,
            ("skipped-row", "Gasoil"),
        ),
        (
            "Partida,Peso,XG,KG,Nota\nMotor,600,20,8,nuevo\nBomba,12,5,4,2",
            612,
            ("shifted-row", "Bomba"),
        ),
        ("Partida,Peso,XG,KG,YG\nMotor,600,20,8,0\nBomba,12,5,4,2,", 612, ("shifted-row", "Bomba")),
        ("Partida,Peso,XG,KG\nMotor,600,20,8,\nBomba,12,5,4,", 612, None),
        ("Partida,Peso,XG,KG,Nota\nMotor,600,20,8,nuevo\nBomba,12,5,4,", 612, None),
        ("Partida;Peso;XG;KG;Nota\nMotor;600;20;8;3", 600, None),
    ],
)
def test_a_row_is_counted_or_named(estimate, save, table, tonnes, said):
    save(table, "t.csv")
    assert read(estimate, "t.csv") == (tonnes, [said] if said else [])


def test_a_table_read_for_both_parts_loses_nothing(estimate, save):
    rows = "Motor;600;20;8;Rosca;Maquinaria\nGasoil;90;30;2;Peso muerto;Consumos"
    save(f"Partida;Peso;XG;KG;Capítulo;Grupo\n{rows}", "t.csv")
    ship = estimate("lightship.machinery=t.csv", "deadweight.consumables=t.csv")
    assert [each for each in review(ship) if each.code in OF_ROWS] == []


def test_a_ship_whose_name_looks_like_a_total_is_named(estimate, save):
    save("Buque;Eslora\nTotal Energy;180\nMar;170\n", "b.csv")
    (finding,) = (f for f in review(estimate("references=b.csv")) if f.code == "skipped-row")
    assert finding.figures["name"] == "Total Energy"


def workbook(weight, number_format="General", heading="Peso"):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["Partida", heading, "XG", "KG"], ["Motor", 600, 20, 8], ["Bomba", weight, 11, 2]):
        book.active.append(row)
    book.active["B3"].number_format = number_format
    book.save(content)
    return content.getvalue()


def raised(text):
    return TextBlock(InlineFont(vertAlign="superscript"), text)


SHEETS = {
    "footnote": (workbook(CellRichText("4", raised("1"))), 604, []),
    "bracketed": (workbook(CellRichText("4", raised("(2)"))), 604, []),
    "heading": (workbook(4, heading=CellRichText("Peso", raised("2"))), 604, []),
    "corrected": (workbook(CellRichText(TextBlock(InlineFont(strike=True), "4"), "5")), 605, []),
    "scaled": (workbook(180, "0.00,"), 780, ["number-doubt"]),
    "scaled_to_tonnes": (workbook(18000, '0.0," t"'), 618, []),
    "grouped": (workbook(1800, "#,##0"), 2400, []),
    "invisible": (workbook(18, ";;;"), 618, ["hidden-row"]),
}


@pytest.mark.parametrize("name", SHEETS)
def test_what_a_cell_shows_and_what_it_stores(estimate, save, name):
    content, tonnes, codes = SHEETS[name]
    save(content, "t.xlsx")
    weight, said = read(estimate, "t.xlsx")
    assert (weight, [code for code, _ in said]) == (tonnes, codes)


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_the_same_as_libreoffice_saves_them(estimate, save, office, extension):
    saved = office([save(each[0], f"{name}.xlsx") for name, each in SHEETS.items()], extension)
    for path, (_, tonnes, codes) in zip(saved, SHEETS.values(), strict=True):
        weight, said = read(estimate, f"converted/{path.name}")
        assert weight == tonnes, path.name
        # It may save a cell that starts struck out as a struck cell, which is warned of.
        assert [code for code, _ in said] == codes or path.stem == "corrected", path.name


def test_a_raised_figure_after_ten_is_not_guessed(refusal, save):
    save(workbook(CellRichText("10", raised("3"))), "t.xlsx")
    assert '"10³" is not a number' in refusal(text=WITH_A_TABLE.replace("TABLE", "t.xlsx"))
