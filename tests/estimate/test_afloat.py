"""Draughts, trim, heel and GM, on a box barge worked by hand."""

import pytest

from reportgen.record.results import studies_of
from reportgen.review.verdict import verdict_of
from tests.barge import BARGE
from tests.support import html_of, words


@pytest.fixture
def barge(estimate):
    return lambda *changes: estimate(*changes, text=BARGE)


def first(ship):
    return studies_of(ship)["conditions"][0]


def outcomes(ship):
    return {name: check.outcome for name, check in verdict_of(ship).checks.items()}


def codes(ship):
    return [each.code for each in verdict_of(ship).findings]


def test_the_loaded_barge(barge):
    expected = dict(weight=1476, xg=29.02575, yg=0.05935, kg=2.79675, draught=2, trim=0.3897)
    expected |= dict(draught_aft=2.19485, draught_fwd=1.80515, KM=7, GM=4.20325, free_surface=0.1)
    # atan(0.05935 / 4.10325), and 2.8 + (4.10325 − 0.15) · 1476 / 500
    expected |= dict(GM_corrected=4.10325, heel=0.82867, highest_kg=14.47)
    found = first(barge())
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=2e-5)
    assert found["hydrostatics"] == "table"
    assert verdict_of(barge()).status == "passes"
    assert outcomes(barge()) == dict.fromkeys(outcomes(barge()), "passes") | {
        "deadweight": "not_made"
    }


def test_the_highest_kg_leaves_the_least_gm(barge):
    assert first(barge("margins.kg=11.67 m"))["GM_corrected"] == pytest.approx(0.15)


def test_the_ship_trims_about_its_centre_of_flotation(barge):
    found = first(barge("hydrostatics.3.LCF=24"))
    assert (found["draught_aft"], found["draught_fwd"]) == pytest.approx((2.15588, 1.76618))


def test_the_report_works_the_condition_with_the_least_gm(barge):
    ship = barge("conditions=[ballast, departure]")
    text = words(html_of(ship))
    assert "Se desarrolla la condición 2, «Salida a plena carga»" in text
    results = {key.field: each.result for key, each in ship.equations.items() if "condition" in key}
    assert results == dict(
        free_surface="0.100",
        trim="0.390",
        draught_aft="2.19",
        draught_fwd="1.81",
        GM="4.20",
        GM_corrected="4.10",
        heel="0.829",
        highest_kg="14.47",
    )
    assert text.count("no se calculan los brazos adrizantes") == 1


def test_a_trim_of_over_a_hundredth_is_said_to_be_rough(barge):
    assert "pasa del 1 % de la eslora" not in words(html_of(barge()))
    assert "pasa del 1 % de la eslora" in words(html_of(barge("cargo.xg=28")))


TANK = "deadweight.tanks.T1={volume: 100, density: 1, xg: 30, kg: 1, free_surface: 60, %s}"


@pytest.mark.parametrize(
    ("tank", "share", "moment"),
    [
        ("role: water", 100, 60),
        ("role: water", 10, 60),
        ("role: water", 0, 0),
        ("role: water, fill: 0 %", 100, 0),
        ("role: water, count: 2", 100, 120),
        ("role: ballast", 100, 0),
        ("role: ballast, fill: 98 %", 100, 0),
        ("role: ballast, fill: 97 %", 100, 60),
        ("role: ballast", 50, 60),
        ("role: cargo, fill: 99 %", 98, 60),
        ("role: waste", 90, 60),
    ],
)
def test_when_a_free_surface_counts(barge, tank, share, moment):
    ship = barge(TANK % tank, f"conditions=[{{name: A, load: {{T1: {share} %}}}}]")
    found = first(ship)
    assert found["free_surface"] * found["weight"] == pytest.approx(147.6 + moment)


@pytest.mark.parametrize(
    ("change", "moment"),
    [
        ("cargo.free_surface=50", 197.6),  # Nothing says that it fills a tank.
        ("outfit.free_surface=50", 197.6),
        ("conditions=[{name: A, add: {Agua: {weight: 5, free_surface: 50}}}]", 197.6),
        ("fuel.free_surface=20 t·m", 20),
        ("fuel.free_surface=20 tm", 20),
        ("fuel.free_surface=0.85 * 6 * 4^3 / 12", 27.2),
        (
            "fuel={count: 2, free_surface: remove, parts: [{weight: 20, free_surface: 7}, "
            "{weight: 15, count: 2, free_surface: 4}]}",
            30,
        ),
    ],
)
def test_free_surfaces_wherever_they_are_given(barge, change, moment):
    ship = barge(change)
    assert first(ship)["free_surface"] * first(ship)["weight"] == pytest.approx(moment)
    assert "unit-doubt" not in codes(ship)


def test_a_free_surface_alone_can_capsize_the_ship(barge):
    assert codes(barge("fuel.free_surface=6300")) == ["unstable"]
    assert codes(barge("fuel.free_surface=6100", "cargo.yg=0")) == ["low-gm"]


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ([], 0.15),
        (["vessel.type=fishing"], 0.35),
        (["vessel.type=fishing", "vessel.Lpp=70"], 0.15),
        (["vessel.type=fishing", "superstructures=[{length: 60, height: 2.2}]"], 0.15),
        (["least_gm=1"], 1),
    ],
)
def test_the_least_gm(barge, changes, least):
    assert verdict_of(barge(*changes)).checks["gm"].worst.low == least


def test_a_condition_may_go_deeper_than_the_design_draught(barge):
    heavy = "conditions=[departure, {name: Dragando, add: {Arena: {weight: 300, xg: 30, kg: 2}}%s}]"
    assert codes(barge(heavy % ""))[0] == "overweight"
    ship = barge(heavy % ", max_draught: 2.5")
    assert studies_of(ship)["conditions"][1]["reserve"] == pytest.approx(2.5 * 738 - 1776)
    assert codes(ship) == []
    text = words(html_of(barge(heavy % ", max_draught: 2.5", "design_condition=Dragando")))
    assert "no supera el desplazamiento a su calado máximo, de 1845 t" in text


def test_a_shallower_limit_holds_for_the_weight_and_for_both_ends(barge):
    river = "conditions=[{name: Río, max_draught: %s}]"
    assert (codes(barge(river % 1.9))[0], outcomes(barge(river % 1.9))["draught"]) == (
        "overweight",
        "fails",
    )
    assert codes(barge(river % 2.05)) == ["draught-mismatch"]


def test_with_no_conditions_the_full_load_is_floated(barge):
    ship = barge("conditions=remove", "chapters=[]", "cargo.kg=11")
    assert "unstable" in codes(ship)
    assert words(html_of(ship)).count("no se calculan los brazos adrizantes") == 1


def test_an_unplaced_load_matters_only_if_it_could_decide(barge):
    assert outcomes(barge("deadweight.stores={stores: 2}"))["gm"] == "passes"
    undecided = barge("cargo.kg=remove")
    assert (outcomes(undecided)["gm"], codes(undecided)) == ("not_made", ["unplaced-load"])


def test_the_estimate_with_no_table(estimate):
    # At the design displacement, with Cw = 0.85 / (0.471 + 0.551 · 0.85) = 0.90488:
    # KB = 12.8 · (5/6 − 0.85 / (3 Cw)) = 6.6588
    # BM = 1.04 Cw²/12 · 183 · 32.2³ / 64 097.6 = 6.7642
    ship = estimate("margins.lightship=13700", "conditions=[departure]", "vessel.XB=97")
    found = first(ship)
    assert found["GM_corrected"] == pytest.approx(6.6588 + 6.7642 - found["kg"], abs=1e-3)
    # MCT = (0.35 Cw² − 0.405 Cw + 0.146) · 1.025 · 32.2 · 183² / 100 = 730.7
    trim = 65700 * (97 - found["xg"]) / 73070
    assert found["draught_aft"] - found["draught_fwd"] == pytest.approx(trim, abs=1e-3)
    assert found["hydrostatics"] == "estimated"
    assert [found[key] for key in ("draught", "KM", "MCT", "trim", "GM")] == [None] * 5
    assert {outcomes(ship)[name] for name in ("draught", "heel", "gm")} == {"not_made"}
    assert "todas las cifras de este apartado son estimaciones" in words(html_of(ship))


def test_a_catamarans_estimate_has_the_spacing_of_its_hulls(barge):
    # Two boxes 3 m wide, 9 m apart: BM = 2 · 60 · 3 · (9/12 + 81/4) / 1440 = 5.25 m, at T = 4 m.
    ship = barge("hydrostatics=remove", "vessel={hull_breadth: 3, D: 5, T: 4}")
    assert first(ship)["GM_corrected"] == pytest.approx(2 + 5.25 - 2.79675 - 0.1, abs=0.01)


def test_a_hull_that_its_dimensions_do_not_describe_has_no_estimate(barge):
    ship = barge("hydrostatics=remove", "vessel={Cb: 0.3, D: 8, T: 7}")
    assert (first(ship)["hydrostatics"], first(ship)["GM_corrected"]) == (None, None)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ("vessel.Lpp=63", "-4.8 %"),
        ("vessel.Lpp=57", "+5.3 %"),
        ("hydrostatics.3.KM=70", "KM = 70"),
        ("hydrostatics.3.MCT=3690", "MCT = 3690"),
        ("hydrostatics.3.LCB=50", "LCB = 50"),
        ("vessel.XB=28", "XB under vessel"),
        (
            "hydrostatics=[{displacement: 300, draught: 1}, {displacement: 400, draught: 1.3}]",
            "at most",
        ),
        ("hull.xg={method: area_curve, curve: [[0, 48], [27, 48], [54, 48]]}", "to 54.00 m"),
        ("hull.xg={method: area_curve, curve: [[0, 48], [33, 48], [66, 48]]}", "to 66.00 m"),
        ("hull.xg={method: area_curve, curve: [90, 90, 90]}", "90 m²"),
    ],
)
def test_data_of_another_hull(barge, change, named):
    found = {each.code: each.message for each in verdict_of(barge(change)).findings}
    assert named in found["stale-hull"]
    assert "Esos datos pueden ser de otra versión" in words(html_of(barge(change), draft=True))


def test_no_check_passes_by_a_stale_table_until_it_is_accepted(barge):
    assert {outcomes(barge("vessel.B=12.5"))[name] for name in ("gm", "trim")} == {"warning"}
    accepted = barge("vessel.B=12.5", "accept=[{code: stale-hull, reason: Es la manga máxima.}]")
    assert outcomes(accepted)["gm"] == "passes"


def test_a_curve_with_overhangs_is_this_hulls(barge):
    curve = "hull.xg={method: area_curve, curve: [[-3, 5], [0, 30], [30, 48], [60, 30], [63, 5]]}"
    assert codes(barge(curve)) == []
