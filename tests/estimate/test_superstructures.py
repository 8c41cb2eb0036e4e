"""One table feeds three methods. Expected figures are the tanker's, recomputed outside."""

import pytest

from tests.support import example, item


def through(value, *changes):
    return item(example("tanker", f"boiler.weight={value}", *changes), "boiler").weight


def test_watson_and_harvald_jensen():
    assert through("{method: watson, K: 0.0317}") == pytest.approx(22294.017, abs=0.001)
    assert through("{method: harvald_jensen}") == pytest.approx(24091.160, abs=0.001)


def test_the_equipment_number_counts_stacked_wide_tiers_only():
    # h = 6.8 + 5 × 3; the funnel is narrower than B/4, and the casings stand beside the tiers.
    expected = 186563 ** (2 / 3) + 2 * 48 * 21.8 + (2156.08 - 30) / 10
    assert through("1 * plain", "values.plain={method: equipment_number}") == pytest.approx(
        expected
    )


def test_a_taller_tier_moves_all_three():
    taller = "superstructures.1.height=4"
    for value in ("{method: watson}", "{method: harvald_jensen}", "1 * EN"):
        assert through(value, taller) > through(value)
