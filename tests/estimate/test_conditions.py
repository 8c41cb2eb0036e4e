import pytest

from reportgen.record.results import studies_of
from tests.support import example, example_html, expected_rows, html_of, words

ROWS = {row["id"]: row for row in expected_rows("yacht")}


WASTE = ("black_water", "grey_water", "sludge")


def departing(row):
    return row["id"] not in WASTE


def by_hand(share):
    rows = [(ROWS["lightship"], 1)] + [
        (row, share(row)) for row in ROWS.values() if row["part"] == "deadweight"
    ]
    weight = sum(float(row["weight"]) * k for row, k in rows)
    return weight, *(
        sum(float(row["weight"]) * k * float(row[axis]) for row, k in rows) / weight
        for axis in ("xg", "kg")
    )


def test_the_yachts_standard_conditions():
    shares = [
        departing,
        lambda row: 0.9 if row["id"] in WASTE else 0.1 if row["group"] == "consumables" else 1,
        lambda row: departing(row) and row["group"] != "payload" and row["id"] != "passengers",
    ]
    for found, share in zip(studies_of(example("yacht"))["conditions"], shares, strict=False):
        assert (found["weight"], found["xg"], found["kg"]) == pytest.approx(
            by_hand(share), abs=0.001
        )


def test_trim_and_gm_from_interpolated_hydrostatics():
    weight, xg, kg = by_hand(departing)
    along = (weight - 4500) / 2700
    found = studies_of(example("yacht"))["conditions"][0]
    assert found["trim"] == pytest.approx(
        weight * (53.1 - xg) / (100 * (100 + 5 * along)), abs=0.001
    )
    assert found["GM"] == pytest.approx(12.5 - 2.3 * along - kg, abs=0.001)
    assert words(example_html("yacht")).count("Solo se estudia la estabilidad inicial") == 1


def test_a_condition_of_ones_own(estimate):
    own = (
        "conditions=[{name: Media, load: {cargo: 50 %}, "
        "add: {Lastre: {weight: 1000, xg: L / 2, kg: 1}}}]"
    )
    table = "hydrostatics=[{displacement: 30000, KM: 5}, {displacement: 60000, KM: 6}]"
    result = estimate("chapters=[conditions]", "margins.lightship=9000", "vessel.XB=99", own, table)
    (found,) = studies_of(result)["conditions"]
    assert (found["weight"], found["KM"], found["trim"]) == (36000, pytest.approx(5.2), None)
    text = words(html_of(result))
    assert "Falta una condición a plena carga" in text
    assert "el buque no se mantiene adrizado" in text


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("deadweight=remove", "need a deadweight"),
        ("conditions=[{name: A, load: {cargo: 0.5}}]", "such as 50 %"),
        ("conditions=[zarpe]", "not a standard condition"),
        ("conditions=[{name: A, max_draught: 12}]", "needs a hydrostatic table"),
        ("conditions=[{name: A, max_draught: 19}]", "above the depth"),
    ],
)
def test_faults(refusal, change, cause):
    assert cause in refusal("chapters=[conditions]", change)


def test_groups_keyed_in_spanish_and_conditions_with_no_list_of_chapters(estimate):
    ship = estimate(
        "deadweight.Consumos.gasoil={weight: 1000, xg: 30, kg: 2}", "conditions=[arrival]"
    )
    assert ship.vessel.studies.chapters == ("conditions",)
    assert ship["condition 1 weight"] - ship["total lightship weight"] == pytest.approx(52000 + 100)
