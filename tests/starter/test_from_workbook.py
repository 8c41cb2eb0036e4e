import json
import shutil

import openpyxl
import pytest

import reportgen
from reportgen.review.review import review
from tests.support import INPUTS, ROOT, html_of, run, words
from tests.vessel.test_layouts import ALL, CLASSIC, GROUPS, HEAD, LOADS, NET, summed

CASES = ROOT / "tests" / "cases" / "workbook"
SIZES = [f"--set=vessel.{each}" for each in ("Lpp=41.5", "B=7.8", "D=4.3", "T=2.2", "Cb=0.423")]
PARTICULARS = [
    ["DIMENSIONES"],
    ["Eslora entre perpendiculares", "Lpp", 40, "m"],
    ["Manga de trazado", "B", 8, "m"],
    ["Puntal (m)", None, 4.5],
    ["Calado", "T", 2500, "mm"],
    ["Coeficiente de bloque", "Cb", 0.5],
    ["Potencia", None, 2000, "CV"],
]
TANK_HEAD = ["Tanque", "Volumen (m3)", "Densidad", "XG", "KG"]
TANKS = [TANK_HEAD, ["Gasoil Br", 22, 0.875, 17.3, 1.2], ["Gasoil Er", 22, 0.875, 17.3, 1.2]]


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Runs `new` on a workbook of those sheets, and gives what it printed and the estimate."""
    monkeypatch.chdir(tmp_path)

    def new(sheets, *options, status=0):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name.lstrip("_"))
            sheet.sheet_state = "hidden" if name.startswith("_") else "visible"
            for row in rows:
                sheet.append(row)
        book.save("b.xlsx")
        (tmp_path / "s.yaml").unlink(missing_ok=True)
        sizes = [] if any("Eslora" in str(rows[:3]) for rows in sheets.values()) else SIZES
        result = run("new", "s.yaml", "--from", "b.xlsx", *sizes, *options)
        assert result.exit_code == status, result.output
        said = " ".join(result.output.split())
        return said, None if status else reportgen.calculate(reportgen.load("s.yaml"))

    return new


def weight(ship, total="lightship"):
    return ship.totals[total].weight


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_patrol_boat_in_two_commands(tmp_path, monkeypatch, language):
    monkeypatch.chdir(tmp_path)
    book = shutil.copy(CASES / "patrol-boat" / "patrullero.xlsx", tmp_path)
    made = run("new", "p.yaml", "--from", book, "--type", "other", "--lang", language, *SIZES)
    assert made.exit_code == 0, made.output
    assert (tmp_path / "patrullero.xlsx").read_bytes() == (
        CASES / "patrol-boat" / "patrullero.xlsx"
    ).read_bytes()
    assert len((tmp_path / "p.yaml").read_text("utf-8").splitlines()) < 40
    assert run("build", "p.yaml", "--format", "html", "-o", "out").exit_code == 0
    results = json.loads((tmp_path / "out" / "results.json").read_text("utf-8"))
    lightship = results["totals"]["lightship"]
    assert [lightship[key] for key in ("weight", "xg", "kg")] == pytest.approx(
        [242.316, 19.967, 2.872], abs=5e-4
    )
    assert results["totals"]["deadweight"]["weight"] == pytest.approx(45.101, abs=5e-4)
    assert results["findings"] == []
    assert all(each["free_surface"] > 0 for each in results["conditions"])
    html = (tmp_path / "out" / "cuaderno2.html").read_text("utf-8")
    assert html.count("<h2") < 36
    assert "??" not in words(html)
    assert words(html).count("Ametralladoras") == 1


def test_the_example_workbook_passes_with_no_other_option(tmp_path):
    book = shutil.copy(INPUTS / "workboat.xlsx", tmp_path)
    made = run("new", tmp_path / "w.yaml", "--from", book)
    assert "Verdict: passes. " in made.output
    stored = openpyxl.load_workbook(book, data_only=True)["Rosca"]
    ours = reportgen.calculate(reportgen.load(tmp_path / "w.yaml")).totals["lightship"]
    assert [ours.weight, ours.xg, ours.kg] == pytest.approx([c.value for c in stored[34][1:4]])


def test_it_says_what_it_took_and_left_and_how_to_overrule(start):
    rows = [["Concepto", "Peso", "XG", "KG", "Lote"], *([*row, 7] for row in ALL)]
    notes = [["Pendiente de revisar con el tutor"]]
    said, ship = start({"Notas": notes, "Datos": PARTICULARS, "Pesos": rows, "_Viejo": CLASSIC})
    assert "Notas is left out: no weights" in said
    assert "Viejo is left out: it is hidden" in said
    assert "T 2500 mm (C5)" in said
    assert "Peso → weight, taken to be in t" in said
    assert "Columns left out: Lote." in said
    assert '--sheet "NAME=USE"' in said
    assert [ship.particular(key) for key in ("Lpp", "B", "D", "T", "Cb", "power")] == pytest.approx(
        [40, 8, 4.5, 2.5, 0.5, 1470.9975]
    )
    assert "skipped-row" not in {each.code for each in review(ship)}


def test_the_workbook_stays_the_place_to_edit(start, tmp_path):
    start({"Pesos": [HEAD, *ALL]})
    book = openpyxl.load_workbook("b.xlsx")
    book["Pesos"].append(["Grúa", 3, 10, 6])
    book.save("b.xlsx")
    assert weight(reportgen.calculate(reportgen.load("s.yaml"))) == pytest.approx(NET[0] + 3)


def test_a_setting_overrules_the_sheet_of_particulars(start):
    _, ship = start({"Datos": PARTICULARS, "Pesos": CLASSIC}, "--set", "buque.calado=2,6")
    assert ship.particular("T") == 2.6


DETAILS = {name: [HEAD, *rows, ["Total", *summed(rows)]] for name, rows in GROUPS.items()}
SUMMARY = [HEAD, *([name, *summed(rows)] for name, rows in GROUPS.items())]


@pytest.mark.parametrize(
    ("sheets", "tonnes", "items", "reason"),
    [
        (DETAILS, NET[0], 10, "Equipo → lightship"),
        ({"Resumen": SUMMARY, **DETAILS}, NET[0], 10, "Its rows sum up other sheets"),
        (
            {**DETAILS, "Rosca": [*SUMMARY, ["Margen 4 %", 0.04 * NET[0]]]},
            1.04 * NET[0],
            10,
            "Rosca → margins: weight 4 %",
        ),
        (
            {"Resumen": [*SUMMARY, ["Lastre fijo", 5, 20, 0.3]], **DETAILS},
            NET[0] + 5,
            4,
            "Resumen already has its 20.750 t",
        ),
        (
            {"Resumen": SUMMARY, **DETAILS, "Equipo": [HEAD, *GROUPS["Equipo"][:2]]},
            NET[0] - 2.65,
            9,
            "has 20.75 t, but its rows add up to 18.1 t",
        ),
        (
            {"Rosca": [*SUMMARY, ["Lastre fijo", 5, 20, 0.3]], "Equipo": [HEAD, *ALL[7:9]]},
            NET[0] + 5,
            4,
            "BUT WITH 20.750 t, while this sheet adds up to 18.100 t",
        ),
        (
            {"Acero": [HEAD, *ALL[:4]], "Equipos": [HEAD, ["EQUIPO Y HABILITACIÓN"], *ALL[4:]]},
            NET[0],
            10,
            "Equipos → lightship",
        ),
        ({"Pesos": CLASSIC, "Resumen": SUMMARY}, NET[0], 10, "Resumen is left out"),
        ({"Pesos v1": [HEAD, *ALL[1:]], "Pesos v2": CLASSIC}, NET[0], 10, "same rows as Pesos v2"),
        ({"Pesos (copia)": [HEAD, *ALL[1:]], "Pesos": CLASSIC}, NET[0], 10, "same rows as Pesos"),
        ({"Buque base": [HEAD, *ALL[1:]], "Pesos": CLASSIC}, NET[0], 10, "another ship's"),
        (
            {"Pesos": CLASSIC, "Chapas": [["Pieza", "Peso (kg)"], ["C1", 120], ["C2", 310]]},
            NET[0],
            10,
            "Chapas is left out",
        ),
    ],
)
def test_no_lightship_weight_counts_twice(start, sheets, tonnes, items, reason):
    said, ship = start(sheets)
    assert weight(ship) == pytest.approx(tonnes)
    assert len(list(ship.works("lightship"))) == items
    assert reason in said


@pytest.mark.parametrize(
    ("sheets", "tonnes"),
    [
        ({"Tanques": TANKS, "Otros": [HEAD, *LOADS[1:]]}, 48.9),
        ({"Tanques": TANKS, "Peso muerto": [HEAD, ["Líquidos", 38.5, 17.3, 1.2], LOADS[2]]}, 40.5),
        ({"Tanques": TANKS, "Peso muerto": [HEAD, ["Consumos", 30, 17.3, 1.2], LOADS[2]]}, 32),
        (
            {
                "Condiciones": [
                    *(HEAD, ["Peso en rosca", *NET], LOADS[2], ["Desplazamiento", NET[0] + 2]),
                    *(HEAD, ["Peso en rosca", *NET], *LOADS, ["Desplazamiento", NET[0] + 48.9]),
                ]
            },
            48.9,
        ),
        (
            {
                "Cargas": [
                    ["Concepto", "XG", "KG", "Llegada (t)", "Salida (t)"],
                    *([name, x, z, tonnes / 10, tonnes] for name, tonnes, x, z in LOADS),
                ]
            },
            48.9,
        ),
        ({"Tanques": TANKS, "Peso muerto": [HEAD, *LOADS, ["Total", *summed(LOADS)]]}, 48.9),
        ({"Tanques": [*TANKS, ["Gasoil 3", 30, 0.875, 9, 1]], "Cargas": [HEAD, *LOADS]}, 48.9),
        (
            {
                "Llegada": [HEAD, *([name, tonnes / 10, x, z] for name, tonnes, x, z in LOADS)],
                "Salida": [HEAD, ["Peso en rosca", *NET], *LOADS],
            },
            48.9,
        ),
    ],
)
def test_no_load_counts_twice(start, sheets, tonnes):
    _, ship = start({"Pesos": CLASSIC, **sheets})
    assert weight(ship) == pytest.approx(NET[0])
    assert weight(ship, "deadweight") == pytest.approx(tonnes)
    assert not {each.code for each in review(ship)} & {"sheet-arithmetic", "skipped-row"}


def test_full_ballast_tanks_do_not_sink_the_loaded_ship(start):
    said, _ = start({"Pesos": CLASSIC, "Tanques": [*TANKS, ["Lastre 1", 125, 1.025, 20, 1]]})
    assert "overweight" not in said
    assert "empty-condition" not in said


SHIPS = [
    ["Buque", "Eslora pp (m)", "Manga (m)", "Puntal (m)", "Desplazamiento (t)", "TPM", "Astillero"],
    ["Alfa", 38, 8, 4.4, 390, 250, "Norte"],
    ["Beta", 44, 8.4, 4.6, 480, 300, "Sur"],
    ["Media", 41, 8.2, 4.5, 435, 275, None],
]


@pytest.mark.parametrize("rows", [SHIPS, list(zip(*SHIPS, strict=True))])
def test_similar_ships_by_rows_or_by_columns(start, rows):
    _, ship = start({"Similares": rows, "Pesos": CLASSIC}, *SIZES)
    found = [(s.name, s.data["Lpp"], s.data["lightship"]) for s in ship.vessel.references]
    assert found == [("Alfa", 38, 140), ("Beta", 44, 180)]
    assert ship.particular("Lpp") == 41.5


def test_the_designs_column_beside_a_base_ships(start):
    rows = [["", "Mar Alta", "Proyecto"], ["Eslora (m)", 36, 40], ["Manga (m)", 7.5, 8]]
    rows += [["Puntal", 4, 4.5], ["Calado", 2.2, 2.5], ["Cb", 0.48, 0.5], ["Peso en rosca", 120]]
    _, ship = start({"Datos": rows, "Pesos": CLASSIC})
    assert (ship.particular("Lpp"), ship.particular("Cb")) == (40, 0.5)
    assert [(s.name, s.data["Lpp"]) for s in ship.vessel.references] == [("Mar Alta", 36)]
    assert "Mar Alta" in words(html_of(ship))


def test_a_sheet_is_used_as_the_user_says(start):
    sheets = {"A": CLASSIC, "B": [HEAD, *ALL[1:]], "Tanques": TANKS}
    _, ship = start(sheets, "--sheet", "b=rosca", "--sheet", "Tanques=nothing")
    assert (weight(ship), weight(ship, "deadweight")) == (pytest.approx(NET[0] - 61.4), None)
    said, _ = start(sheets, "--sheet", "C=lightship", status=2)
    assert "They are: A, B, Tanques" in said


def test_a_cell_in_error_is_named_and_the_file_is_still_written(start, tmp_path):
    said, _ = start({"Pesos": [HEAD, *ALL, ["Grúa", "#REF!", 10, 6]]}, status=2)
    assert "[Pesos!B12]" in said
    assert (tmp_path / "s.yaml").exists()


@pytest.mark.parametrize(
    ("sheets", "options", "cause"),
    [
        ({"Notas": [["nada"]]}, [], "no table of lightship weights"),
        ({"Pesos": CLASSIC}, ["--set=vessel.mnga=3"], "--set vessel.mnga=3"),
        (
            {"Datos": PARTICULARS[:4], "Pesos": CLASSIC},
            [],
            "Add --set vessel.T=… --set vessel.Cb=…",
        ),
    ],
)
def test_without_what_it_needs_it_writes_nothing(start, tmp_path, sheets, options, cause):
    assert cause in start(sheets, *options, status=2)[0]
    assert not (tmp_path / "s.yaml").exists()


def test_a_csv_file_in_another_folder(tmp_path):
    book = CASES / "margin-row" / "pesos.csv"
    made = run("new", tmp_path / "s.yaml", "--from", book, *SIZES)
    assert f'--allow "{book.parent}"' in made.output
    ship = reportgen.calculate(reportgen.load(tmp_path / "s.yaml", allow=[book.parent]))
    assert weight(ship) == pytest.approx(242.316)


def test_a_workbook_that_is_not_there(tmp_path):
    made = run("new", tmp_path / "s.yaml", "--from", tmp_path / "none.xlsx")
    assert (made.exit_code, "none.xlsx" in made.output) == (2, True)


@pytest.mark.parametrize(
    ("case", "tonnes"),
    [
        ("heading-total", 130),
        ("margin-row", 242.316),
        ("origin-column", 80),
        ("xlsx-empty-fill", 772.8),
        ("xlsx-strict", 520),
        ("xlsx-zero-formula", 537.5),
    ],
)
def test_a_workbook_case_is_read(case, tonnes):
    assert weight(reportgen.calculate(reportgen.load(CASES / case / "s.yaml"))) == pytest.approx(
        tonnes
    )


@pytest.mark.parametrize(
    ("case", "cause"),
    [("ods-error-zero", "#DIV/0!"), ("xlsx-ref", "[Sheet!B2]"), ("xls-html", "HTML or XML")],
)
def test_a_workbook_case_is_refused_with_its_cause(case, cause):
    assert cause in run("check", CASES / case / "s.yaml").output


def test_numbered_groups_lack_no_item():
    assert "missing-item" not in run("check", CASES / "missing-item" / "s.yaml").output
