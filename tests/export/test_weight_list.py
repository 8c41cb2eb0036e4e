import csv
import io
import json
from dataclasses import astuple

import pytest

from reportgen.export.weight_list import weight_list
from tests.support import MINIMAL, SHIPS, example, html_of, item


def rows_of(estimate):
    return list(csv.DictReader(io.StringIO(weight_list(estimate).decode("utf-8-sig"))))


@pytest.fixture
def read_back(save, estimate):
    def run(original):
        save(weight_list(original), "pesos.csv")
        names = ("Lpp", "B", "D", "T", "Cb", "displacement")
        particulars = ", ".join(f"{name}: {original.particular(name):.6f}" for name in names)
        return estimate(
            text=f"format: 1\nproject: {{title: Vuelta}}\nvessel: {{type: other, {particulars}}}\n"
            "lightship: pesos.csv\ndeadweight: pesos.csv\n"
        )

    return run


def close_to(record):
    return tuple(pytest.approx(x, 1e-12) if isinstance(x, float) else x for x in astuple(record))


def assert_same(original, again):
    items = [astuple(each) for each in again.items if each.group != "Márgenes"]
    assert items == [close_to(each) for each in original.items]
    for name in ("lightship", "deadweight", "displacement"):
        assert astuple(again.totals[name]) == close_to(original.totals[name])


@pytest.mark.parametrize("ship", SHIPS)
def test_an_example_reads_back(ship, read_back):
    original = example(ship)
    again = read_back(original)
    assert_same(original, again)
    ends = [key for key in original.values if key.endswith((" aft", " forward"))]
    assert [again.values[key] for key in ends] == pytest.approx([original[key] for key in ends])


def test_the_file_as_other_programs_see_it(estimate):
    ship = estimate(text=MINIMAL.replace("52000, xg: 98, kg: 10", "52000"))
    assert weight_list(ship).startswith(b"\xef\xbb\xbf")
    lines = weight_list(ship).decode("utf-8-sig").splitlines()
    assert lines[0] == "Partida,Peso (t),XG (m),YG (m),KG (m),Desde (m),Hasta (m),Id,Capítulo,Grupo"
    assert lines[3] == "Grúas de cubierta,168,98,0,27,,,cranes,Peso en rosca,Equipos y habilitación"
    assert lines[4].startswith("Margen del peso en rosca,")
    assert lines[5:] == ["Carga,52000,,0,,,,cargo,Peso muerto,Carga útil"]


@pytest.mark.parametrize(
    ("margins", "rows"),
    [
        ("{}", 0),
        ("{weight: 5 %}", 1),
        ("{weight: 5 %, xg: 1 %, kg: 0.3}", 1),
        ("{lightship: 8000}", 1),
        ("{kg: 0.3}", 2),
        ("{weight: 1 t, xg: 0.5}", 2),
    ],
)
def test_the_margins_complete_the_lightship(margins, rows, estimate, read_back):
    text = MINIMAL.replace("{weight: 5 %, xg: 0.5, kg: 0.3}", margins)
    original = estimate(text=text.replace("cranes:", "margen:"))
    assert sum(row["Grupo"] == "Márgenes" for row in rows_of(original)) == rows
    again = read_back(original)
    assert_same(original, again)
    assert html_of(again)


def test_three_decimals_are_not_thousands(estimate, read_back):
    original = estimate(text=MINIMAL.replace("weight: 52000", "weight: 52.5580"))
    assert item(read_back(original), "cargo").weight == 52.558


NAMES = ["=1+1", "+A1", "-2 bombas", "@SUM(A1)", "Total de grúas", "Suma", "-", "N/A", "# 3"]
NAMES += ["'=1", "'Total", "'t Hooft", 'Grúa "A", de proa; 2']


@pytest.mark.parametrize("name", NAMES)
def test_a_name_neither_runs_nor_is_lost(name, estimate, read_back):
    quoted = json.dumps(name)
    text = MINIMAL.replace("Grúas de cubierta", quoted).replace("cranes:", f"{quoted}:")
    original = estimate(text=text.replace("payload:", f"{quoted}:"))
    for row in rows_of(original):
        assert not any(row[column][0] in "=+-@" for column in ("Partida", "Id", "Grupo"))
    assert_same(original, read_back(original))
