import io
import zipfile

import openpyxl
import pytest

from tests.support import INPUTS, MINIMAL, example, item

CLEAN = "name,weight,xg,kg\nChigre,1.5,10,6\nGrúa,4.5,20,2\n"
SAVED = {
    "clean": CLEAN,
    "Spanish Excel": "Partida;Peso (kg);XG (m);KG "
    "(m)\r\nChigre;1500;10;6\r\nGrúa;4.500,0;20,0;2\r\n".encode("cp1252"),
    "Unicode text": "Nombre\tPeso t\tLCG\tVCG\nChigre\t1,5\t10\t6\nGrúa\t4,5\t20\t2\n".encode(
        "utf-16"
    ),
    "title and gaps": "Pesos, 2025;;;\n;;;\nELEMENTO;PESO "
    "KG;XG;ZG\n;;;\nChigre;1500;10;6\n\nGrúa;4500;20;2\nTOTAL;6000;17,5;3\n",
    "sep line": "sep=;\nItem;Weight [t];XG [mm];KG\nChigre;1,5;10000;6\nGrúa;4,5;20000;2\n",
    "units row": "Nº;Partida;Peso;XG;KG;Momento "
    "vertical\n;;kg;m;m;t·m\n1;Chigre;1500;10;6;9\n2;Grúa;4500;20;2;9\n",
    "units twice": "Partida;Peso unitario "
    "(kg);Cant;XG;KG\n;kg;;m;m\nChigre;500;3;10;6\nGrúa;4500;1;20;2\nTotal;5000\n",
    "quoted commas": 'name,weight,xg,kg\n"Chigre","1,5",10,6\n"Grúa","4,5",20,2\n',
    "counts": "Partida;Cant.;Peso unitario (kg);Peso total "
    "(t);XG;KG\nChigre;3;500;1,5;10;6\nGrúa;1;4500;4,5;20;2\n",
    "grouped thousands": "Partida;Peso (kg);XG;KG\nChigre;1.500;10;6\nGrúa;4.500,00;20;2\n",
}


@pytest.fixture
def winches(save, estimate):
    def read(content, name="t.csv", request=None):
        save(content, name)
        extra = item(estimate(f"lightship.outfit.extra={{parts: {request or name}}}"), "extra")
        return extra.weight, extra.xg, extra.kg

    return read


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_list_as_saved(winches, content):
    assert winches(content) == pytest.approx((6, 17.5, 3))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN + ",2,1,1\n", "t.csv:4:1: this row has no name"),
        (CLEAN.replace("1.5", "1,5"), "a decimal comma splits a cell"),
        (CLEAN.replace("1.5", "1-2"), 't.csv:2:2: weight: "1-2" is not a number'),
        (CLEAN.replace("1.5", "(1.5)"), '"(1.5)" is not a number'),
        ("Partida;Peso (kg);XG;KG\nChigre;2*lm;10;6\n", '"2*lm" is not a number'),
        (CLEAN.replace("1.5", "#REF!"), "t.csv:2:2"),
        (CLEAN.replace("1.5", ""), "t.csv:2:1: Chigre: this row has no weight"),
        (CLEAN.replace("xg", "xg (kg)"), "is a weight (kg), but a length (m) goes here"),
        (CLEAN.replace("xg", "proveedor"), "ignore: [proveedor]"),
        (CLEAN.replace("xg", "vcg"), 'the same as the column "vcg"'),
        ("Partida;kg;XG\nChigre;1500;10\n", "is read as a height"),
        ("Partida;Peso (kg);XG;KG\nChigre;1.500;10,5;6\n", '"1.500" may be 1500 or 1.500'),
        ("Partida;Peso (kg);XG;KG\nChigre;1.500;10;6\n", "may be 1500 or 1.500"),
        ("Partida;Cantidad;Peso;XG;KG\nChigre;2;3;10;6\n", "per unit or in total?"),
        ("1;2;3\n", "no header row was found"),
        (b"\xd0\xcf\x11\xe0 old", "save it as XLSX or CSV"),
        (b"PK\x03\x04 torn", "not a valid XLSX or ODS file"),
    ],
)
def test_a_table_that_could_be_misread(save, refusal, content, cause):
    save(content, "t.csv")
    assert cause in refusal("lightship.outfit.extra={parts: t.csv}")


def test_options(winches):
    content = "Partida;Marca;Peso (kg);XG;KG\nChigre;A;1.500;10,5;6\n"
    assert winches(content, request="{table: t.csv, decimal: comma, ignore: [marca]}") == (
        1.5,
        10.5,
        6,
    )


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for index, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Hoja{index}")
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


ROWS = [
    ["Pesos"],
    [],
    [None, "Partida", "Peso (t)", "XG", "KG"],
    [None, "Chigre", 1.125, 10, 6],
    [None, "Grúa", "3,375", 20, 2],
]
WITH_FORMULA = [*ROWS[:4], [None, "Grúa", "=VLOOKUP(B5,F1:G9,2)", 20, 2]]


def test_xlsx(winches, save, refusal):
    assert winches(workbook([["Léeme"]], ROWS[:4], []), "t.xlsx") == (1.125, 10, 6)
    assert winches(workbook(ROWS, ROWS[:4]), "t.xlsx", "{table: t.xlsx, sheet: hoja2}") == (
        1.125,
        10,
        6,
    )
    assert "2 sheets have a table" in refusal("cranes.parts=t.xlsx")
    save(workbook(WITH_FORMULA), "t.xlsx")
    assert "t.xlsx:5:3: Peso (t): this formula has no stored value" in refusal(
        "cranes.parts=t.xlsx"
    )


def test_an_xlsx_formula_gives_its_stored_value(winches):
    calculated = io.BytesIO()
    rows = [ROWS[2], [None, "Chigre", "=2*3", 10, 6]]
    with (
        zipfile.ZipFile(io.BytesIO(workbook(rows))) as source,
        zipfile.ZipFile(calculated, "w") as target,
    ):
        for name in source.namelist():
            xml = source.read(name)
            for empty in (b"<v></v>", b"<v/>", b"<v />"):
                xml = xml.replace(empty, b"<v>6</v>")
            target.writestr(name, xml)
    assert winches(calculated.getvalue(), "t.xlsx") == (6, 10, 6)


def test_a_groups_items_beside_typed_ones_and_changed_by_an_iteration(save, estimate):
    save(CLEAN, "t.csv")
    save(MINIMAL.replace("  outfit:\n", "  outfit:\n    table: t.csv\n"), "base.yaml")
    result = estimate(
        text="extends: base.yaml\nlightship: {outfit: {chigre: {weight: 2 * grúa.weight}}}"
    )
    assert [each.id for each in result.items[1:4]] == ["Chigre", "Grúa", "paint"]
    assert item(result, "Chigre").weight == 9


def test_a_whole_lightship_with_subtotals(save, estimate):
    save(
        "Grupo;Partida;Peso;XG;KG\nEstructura;Casco;8000;90;10\n;Caseta;500;20;25\n;Subtotal;8500;;\n"
        "Maquinaria;Motor;700;20;6\nTotal maquinaria;;700;;\nTOTAL;;9200;;\n",
        "t.csv",
    )
    result = estimate("lightship=t.csv")
    assert [(each.group, each.weight) for each in result.items[:3]] == [
        ("structure", 8000),
        ("structure", 500),
        ("machinery", 700),
    ]


def test_a_curve_and_reference_ships(save, estimate):
    save("Sección;x (m);Área (m²)\n0;0;0\n1;90;45,5\n", "curve.csv")
    save(
        "Buque;Eslora (m);Potencia (CV);Peso en rosca (t);Acero "
        "(kg)\nUno;100;2000;3000;-\nDos;120;;4000;900000\n",
        "ships.csv",
    )
    result = estimate("hull.xg={method: area_curve, curve: curve.csv}", "references=ships.csv")
    assert item(result, "hull").xg == pytest.approx(60)
    assert [ship.data for ship in result.vessel.references] == [
        {"Lpp": 100, "power": 1470.9975, "lightship": 3000},
        {"Lpp": 120, "lightship": 4000, "acero": 900},
    ]


def test_the_tankers_rooms_by_deck():
    assert "tanker-rooms.csv" in (INPUTS / "tanker.yaml").read_text("utf-8")
    decks = [
        example("tanker")[f"item accommodation / {deck} weight"]
        for deck in ("cubierta_a", "puente")
    ]
    assert decks == pytest.approx([53.4696, 32.066])


def test_the_part_is_filled_down_and_a_description_is_no_total(save, estimate):
    save(
        "Capítulo;Grupo;Partida;Descripción;Peso;XG;KG\nRosca;Estructura;Casco;;8000;90;9\n"
        ";;Tubos;Suma de tuberías;8000;90;9\nPeso "
        "muerto;Consumos;Gasóleo;;900;10;5\n;;Agua;;200;10;5\n",
        "t.csv",
    )
    totals = estimate("lightship=t.csv", "deadweight=t.csv").totals
    assert (totals["lightship_net"].weight, totals["deadweight"].weight) == (16000, 1100)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Nº;Partida;Peso unitario;XG;KG\n2;Chigre;1;10;6\n1;Grúa;4;20;2\n", 'name it "Cantidad"'),
    ],
)
def test_rows_and_columns_that_could_be_misread(save, refusal, content, cause):
    save(content, "t.csv")
    assert cause in refusal("lightship.outfit.extra={parts: t.csv}")


def test_rows_numbered_in_order_and_an_item_named_as_a_weight(winches):
    rows = "1;Chigre;1;10;6\n2;Grúa;4;10;6\n3;Peso de prueba;2;10;6\n"
    assert winches("Nº;Partida;Peso unitario;XG;KG\n" + rows) == pytest.approx((7, 10, 6))


def test_kinds_of_room_in_spanish(winches, estimate):
    table = "Local;Área;Tipo;XG;KG\nA;10;Comedor;1;2\nB;10;Pañol;1;2\n"
    assert winches(table)[0] == pytest.approx(1.2 + 0.6)
    typed = estimate("lightship.outfit.extra={area: 10, rate: cocina, at: hull}")
    assert item(typed, "extra").weight == pytest.approx(2)
