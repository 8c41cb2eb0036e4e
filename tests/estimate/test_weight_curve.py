import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.estimate.studies.weight_curve import weight_curve
from tests.support import HULL, SHIPS, example, expected_rows

BARE = ("margins=remove", "paint=remove", "weight_curve.stations=3")


@pytest.mark.parametrize("name", SHIPS)
def test_area_and_centroid_are_the_lightships(name):
    curve = weight_curve(example(name))
    row = next(row for row in expected_rows(name) if row["id"] == "lightship")
    assert (curve.weight, curve.xg) == pytest.approx(
        (float(row["weight"]), float(row["xg"])), abs=0.001
    )
    assert all(span.weight >= 0 for span in curve.spans)


@settings(max_examples=30)
@given(st.integers(-10, 190), st.integers(-10, 190), st.integers(1, 60), st.integers(1, 60))
def test_wherever_the_items_are(estimate, hull, xg, aft, forward):
    result = estimate(
        f"hull.xg={hull}", f"cranes={{xg: {xg}, extent: [{xg - aft}, {xg + forward}]}}"
    )
    curve, lightship = weight_curve(result), result.totals["lightship"]
    assert (curve.weight, curve.xg) == pytest.approx((lightship.weight, lightship.xg))


def test_an_even_hull_and_an_item_over_two_spans(estimate):
    result = estimate(
        *BARE, "hull.xg=L / 2", "weight_curve.hull=[1, 1]", "cranes={xg: 61, extent: [0, 122]}"
    )
    assert [span.weight for span in weight_curve(result).spans] == pytest.approx(
        [HULL / 3 + 84, HULL / 3 + 84, HULL / 3]
    )


def test_the_hull_follows_its_area_curve(estimate):
    result = estimate(*BARE, "cranes=remove", "hull.xg={method: area_curve, curve: [0, 9]}")
    assert [span.weight for span in weight_curve(result).spans] == pytest.approx(
        [HULL / 9, HULL / 3, 5 * HULL / 9]
    )


def test_an_extent_must_hold_the_centre(refusal):
    assert "XG must lie between the two ends" in refusal("cranes.extent=[10, 20]")


def hull_spans(estimate, structure):
    changes = *BARE, "cranes=remove", "vessel.Lpp=180", "lightship.structure=remove"
    ship = estimate(*changes, f"lightship.structure={structure}")
    return [span.weight for span in weight_curve(ship).spans]


BLOCKS = "Popa: {weight: 900, xg: 30, kg: 9}, Centro: {weight: 3000, xg: 90, kg: 9}, "
BLOCKS += "Proa: {weight: 600, xg: 150, kg: 9}"


@pytest.mark.parametrize("structure", ["{%s}", "{hull: {parts: {%s}}}"])
def test_blocks_lie_end_to_end_as_items_or_as_parts(estimate, structure):
    assert hull_spans(estimate, structure % BLOCKS) == pytest.approx([900, 3000, 600])


def test_a_part_may_have_its_own_extent(estimate):
    parts = "[{weight: 1200, xg: 60, extent: [0, 120]}, {weight: 900, xg: 150, extent: [120, 180]}]"
    spans = hull_spans(estimate, f"{{hull: {{kg: 9, parts: {parts}}}}}")
    assert spans == pytest.approx([600, 600, 900])


def test_members_that_run_along_the_ship_are_not_blocks(estimate):
    whole = hull_spans(estimate, "{hull: {weight: 3000, xg: 90, kg: 9}}")
    parts = "{Fondo: {weight: 1500, xg: 86}, Cubierta: {weight: 1500, xg: 94}, "
    parts += "Bulbo: {weight: 20, xg: 150}}"
    spans = hull_spans(estimate, f"{{hull: {{kg: 9, parts: {parts}}}}}")
    assert spans == pytest.approx([whole[0], whole[1], whole[2] + 20])
