"""The load cases to paste into a stability program."""

import pytest

from tests.barge import BARGE
from tests.support import INPUTS, run


def written(path, tmp_path, *changes):
    settings = (f"--set={each}" for each in changes)
    result = run("build", path, "-o", tmp_path / "out", "--format", "loadcase", *settings)
    text = (tmp_path / "out" / "cuaderno2.loadcase.txt").read_text("utf-8")
    blocks = [[line.split("\t") for line in block.splitlines()] for block in text.split("\n\n")]
    cases = {b[0][0]: [dict(zip(b[1], row, strict=True)) for row in b[2:]] for b in blocks}
    return cases, result


def test_the_barge(save, tmp_path):
    cases, _ = written(save(BARGE), tmp_path, "conditions=[departure, arrival]")
    assert [list(row.values()) for row in cases["Salida a plena carga"]] == [
        line.split("|")
        for line in (
            "Peso en rosca|1|500.000|500.000|||30.000|0.000|2.800|0.000|User Specified",
            "Carga|1|876.000|876.000|||29.500|0.100|3.000|0.000|User Specified",
            "Combustible|1|100.000|100.000|||20.000|0.000|1.000|147.600|User Specified",
            "Total Loadcase|||1476.000|||29.026|0.059|2.797|147.600|",
            "FS correction||||||||0.100||",
            "VCG fluid||||||||2.897||",
        )
    ]
    fuel = cases["Llegada a plena carga"][2]
    assert (fuel["Item Name"], fuel["Total Mass tonne"]) == ("Combustible (10 %)", "10.000")


@pytest.mark.parametrize(
    "changes", [[], ["fuel.free_surface=30", "hull.free_surface=9", "fuel.count=2"]]
)
def test_each_cases_rows_add_up_to_its_total(tmp_path, changes):
    cases, _ = written(INPUTS / "trawler.yaml", tmp_path, *changes)
    assert len(cases) == 5
    for *rows, total, _, _ in cases.values():
        for column in ("Total Mass tonne", "Total FSM tonne.m"):
            added = sum(float(row[column]) for row in rows)
            assert added == pytest.approx(float(total[column]), abs=0.01)
        for arm in ("Long. Arm m", "Trans. Arm m", "Vert. Arm m"):
            moment = sum(float(row["Total Mass tonne"]) * float(row[arm]) for row in rows)
            centre = moment / float(total["Total Mass tonne"])
            assert centre == pytest.approx(float(total[arm]), abs=0.002)


def test_an_unknown_arm_is_blank_and_named(tmp_path):
    cases, result = written(INPUTS / "ferry.yaml", tmp_path)
    assert cases["Plena carga"][1]["Long. Arm m"] == ""
    assert "unknown arms of: Vehículos" in result.stderr


def test_a_ship_with_no_deadweight_has_its_lightship(tmp_path):
    cases, _ = written(INPUTS / "tanker.yaml", tmp_path)
    assert [row["Total Mass tonne"] for row in cases["Buque en rosca"]] == ["29000.000"]
