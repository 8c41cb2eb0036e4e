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
