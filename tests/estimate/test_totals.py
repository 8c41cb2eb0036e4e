import pytest

from reportgen.review.review import review
from tests.support import HULL, MINIMAL

NET = 1.007 * HULL + 168
XG = (1.007 * HULL * 88.40535 + 168 * 98) / NET
KG = (1.007 * HULL * 9.9 + 168 * 27) / NET


def errors(estimate):
    return {finding.code: finding for finding in review(estimate) if finding.severity == "error"}


def test_totals_of_the_minimal_ship(estimate):
    totals = estimate().totals
    net, lightship, loaded = totals["lightship_net"], totals["lightship"], totals["displacement"]
    assert (net.weight, net.xg, net.yg, net.kg) == pytest.approx((NET, XG, 0, KG))
    assert (lightship.weight, lightship.xg, lightship.kg) == pytest.approx(
        (1.05 * NET, XG + 0.5, KG + 0.3)
    )
    assert loaded.weight == pytest.approx(1.05 * NET + 52000)
    assert loaded.kg == pytest.approx((1.05 * NET * (KG + 0.3) + 520000) / loaded.weight)
    assert totals["deadweight_available"].weight == pytest.approx(65700 - 1.05 * NET)


def test_margins_in_other_terms(estimate):
    lightship = estimate("margins={weight: 300 t, xg: 0.5 %, kg: 4 %}").totals["lightship"]
    assert (lightship.weight, lightship.xg, lightship.kg) == pytest.approx(
        (NET + 300, XG + 0.915, KG * 1.04)
    )


def test_an_adopted_lightship_implies_the_margin(estimate):
    result = estimate("margins.lightship=9000")
    assert result.totals["lightship"].weight == 9000
    assert result["total margin weight percent"] == pytest.approx(100 * (9000 / NET - 1))


def test_a_bare_fraction_is_not_taken_for_tonnes(refusal):
    assert "0.05 t or 5 %" in refusal("margins.weight=0.05")


def test_the_displacement_comes_from_the_dimensions_if_not_given(estimate):
    text = MINIMAL.replace("  displacement: 65700\n", "")
    assert estimate(text=text).particular("displacement") == pytest.approx(
        1.025 * 183 * 32.2 * 12.8 * 0.85
    )
    catamaran = estimate("vessel.hull_breadth=8", text=text)
    assert catamaran.particular("displacement") == pytest.approx(1.025 * 183 * 16 * 12.8 * 0.85)


def test_no_deadweight_is_unknown_not_zero(estimate):
    assert estimate("deadweight=remove").totals["deadweight"].weight is None


def test_overweight(estimate):
    assert not errors(estimate())
    excess = errors(estimate("cargo.weight=60000"))["overweight"].figures["excess"]
    assert excess == pytest.approx(1.05 * NET + 60000 - 65700)


def test_the_margin_on_the_displacement_counts_in_the_check(estimate):
    result = estimate("margins.displacement=10 %")
    assert result.totals["displacement"].weight == pytest.approx(1.05 * NET + 52000)
    assert errors(result)["overweight"].figures["weight"] == pytest.approx(
        1.1 * (1.05 * NET + 52000)
    )


def test_binary_noise_fails_no_check(estimate):
    changes = (
        "margins=remove",
        "hull.weight=0.1",
        "paint.weight=0.1",
        "cranes.weight=0",
        "cargo.weight=0.1",
    )
    result = estimate(*changes, "vessel.displacement=0.3")
    assert not errors(result)
    assert result.equations["total reserve weight"].result == "0.00"


def test_deadweight_short(estimate):
    assert not errors(estimate("vessel.deadweight=55000"))
    shortfall = errors(estimate("vessel.deadweight=58000"))["deadweight-short"].figures["shortfall"]
    assert shortfall == pytest.approx(58000 - 65700 + 1.05 * NET)
