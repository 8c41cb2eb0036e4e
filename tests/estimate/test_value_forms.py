import pytest

from tests.support import HULL, item


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("12.5", 12.5),
        ("7961 kg", 7.961),
        ("-3", -3),
        ("2 * lm + B", 80.2),
        ("{value: 7, origin: catalogue}", 7),
        ("{method: funnel}", 0.0034 * 183 * 32.2),
        ("{method: funnel, B: 10}", 0.0034 * 183 * 10),
        ("{method: watson, K: 0.038, E: 8729}", 0.038 * 8729**1.36 * 1.078125),
        ("{method: watson}", HULL),
        ("{mean: [10, 20, lm]}", 18),
        ("{sum: [10, 500 kg]}", 10.5),
        ("{max: [10, lm]}", 24),
        ("{min: [10, lm]}", 10),
        ("{adopt: 20, alternatives: [{method: funnel}], reason: Porque sí.}", 20),
        ("{adopt: 2 * lm, alternatives: [1]}", 48),
        ("{value: 200, plus: 9.5 %, reason: Hielo.}", 219),
        ("{mean: [10, 30], minus: 35}", 13),
        ("{adopt: 10, alternatives: [9], reason: A., plus: {percent: 10, reason: B.}}", 11),
        ("{method: steel_to_aluminium, steel: {mean: [20, 38]}}", 10),
    ],
)
def test_every_form_gives_its_weight(estimate, value, expected):
    assert item(estimate(f"cargo.weight={value}"), "cargo").weight == pytest.approx(expected)


def test_any_form_serves_for_a_centre_a_count_a_value_and_a_particular(estimate):
    result = estimate(
        "cranes.xg={mean: [90, 100]}",
        "cranes.count={adopt: 2, alternatives: [3]}",
        "values.lm={value: 20, plus: 10 %}",
        "cranes.kg=lm",
        "vessel.T=0.7 * D",
    )
    cranes = item(result, "cranes")
    assert (cranes.weight, cranes.xg, cranes.kg) == pytest.approx((84, 95, 22))
    assert result.particular("T") == pytest.approx(12.6)


def test_names_may_be_used_before_they_are_defined(estimate):
    result = estimate("hull.kg=cranes.kg / 3", "values.lm=cargo.xg", "cranes.xg=lm")
    assert (item(result, "hull").kg, item(result, "cranes").xg) == (9, 98)


def test_a_value_is_converted_to_the_unit_of_the_input_that_it_feeds(estimate):
    result = estimate(
        "values.trip=2 días", "cargo.weight={method: lube_oil, sfc: 1, power: 1000, hours: trip}"
    )
    assert item(result, "cargo").weight == pytest.approx(0.048)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("cargo.weight={method: wattson}", 'Did you mean "watson"?'),
        ("cargo.weight={method: ramp, length: 10}", 'ramp needs "width"'),
        ("cargo.weight={method: lifesaving}", "or else crew"),
        ("cargo.weight={method: electrical, lc: 9}", "needs power"),
        ("cargo.weight={method: watson, E: 900, Ss: 10}", "has no effect"),
        ("cargo.weight={method: hull_kg}", "is a length (m), but a weight (t) goes here"),
        ("cargo.weight=Lpp", '"Lpp" is a length'),
        ("cargo.weight={mean: [1]}", "two or more"),
        ("cargo.weight={value: 1, plus: 0.1}", "0.1 % or 10 %"),
        ("cargo.weight={mean: [1, 2], adopt: 3}", "has mean and adopt"),
    ],
)
def test_a_bad_value_is_explained(refusal, change, cause):
    assert cause in refusal(change)


def test_a_type_with_no_default_asks_for_the_coefficient(refusal):
    assert "no default for the type yacht" in refusal(
        "vessel.type=yacht", "cargo.weight={method: watson}"
    )


def test_a_value_never_stands_in_for_a_particular_of_another_case(estimate, refusal):
    result = estimate("values={d: 0.3, cb: 7}", "cranes={kg: D + d, xg: 100 * Cb + cb}")
    assert (item(result, "cranes").kg, item(result, "cranes").xg) == pytest.approx((18.3, 92))
    assert '"CB" is ambiguous: write cb or Cb' in refusal("values.cb=7", "cranes.xg=CB")


def test_a_unit_is_kept_through_another_name(estimate):
    fuel = "cargo.weight={method: fuel, sfc: 200, power: 1000, hours: again, plus: more}"
    result = estimate("values={again: trip, trip: 2 días, share: 10 %, more: share}", fuel)
    assert item(result, "cargo").weight == pytest.approx(9.6 * 1.1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("margins.weight=2 % + 3 %", "already a percentage"),
        ("margins.weight=2 * 2.5 %", "already a percentage"),
        ("cranes.weight={value: 100, plus: 2 * 5 %}", "already a percentage"),
        ("cranes.weight=100 + 10 %", "plus: 10 %"),
    ],
)
def test_a_percent_sign_or_unit_that_would_mislead(refusal, change, cause):
    assert cause in refusal(change)


@pytest.mark.parametrize(
    "margin",
    ["=5 %", "{mean: [4 %, 6 %]}", "lightship_net.weight * 5 %", "{value: 4 %, plus: 25 %}"],
)
def test_a_margin_in_per_cent_in_any_form(estimate, margin):
    assert estimate(f"margins.weight={margin}")["total margin weight"] == pytest.approx(
        0.05 * (1.007 * HULL + 168)
    )


def test_an_item_with_its_groups_id(estimate, refusal):
    namesake = "lightship.structure.structure={weight: 10, at: hull}"
    assert item(
        estimate(namesake, "paint.weight={method: paint}"), "paint"
    ).weight == pytest.approx(0.008 * (HULL + 10))
    assert "both a group and an item" in refusal(namesake, "cargo.weight=structure.weight")
    both = "cargo.weight=lightship.structure.weight - item.structure.weight"
    assert item(estimate(namesake, both), "cargo").weight == pytest.approx(HULL)
