import pytest

from tests.support import HULL, MINIMAL, item


def added(estimate, body):
    found = item(estimate(f"lightship.outfit.extra={body}"), "extra")
    return found.weight, found.xg, found.yg, found.kg


def test_nested_parts_and_counts_roll_up(estimate):
    body = """{count: 2, parts: {
        a: {count: 3, weight: 1, xg: 10, kg: 1},
        b: {kg: 5, parts: {c: {weight: 2, xg: 20, yg: 4}, d: {weight: 5, xg: 30}}}}}"""
    assert added(estimate, body) == pytest.approx((20, 22, 0.8, 3.8))


def test_a_part_with_no_position_takes_its_items(estimate):
    body = "{xg: 10, kg: 2, parts: [{weight: 3}, {weight: 1, xg: 30}]}"
    assert added(estimate, body) == pytest.approx((4, 15, 0, 2))


def test_area_times_an_inherited_rate(estimate):
    body = "{rate: 100, at: cranes, parts: {a: {area: 50}, b: {area: 10, rate: 200, count: 2}}}"
    result = estimate(f"lightship.outfit.extra={body}", "cargo.weight=extra.area + extra.b.weight")
    assert (item(result, "extra").weight, item(result, "cargo").weight) == pytest.approx((9, 74))


def test_at_gives_only_what_the_item_leaves_out(estimate):
    assert added(estimate, "{weight: 1, at: cranes, kg: 3}") == (1, 98, 0, 3)


def test_a_pair_is_on_the_centreline(estimate):
    assert added(estimate, "{count: 2, weight: 61, xg: 9, yg: ±12.5, kg: 3}") == (122, 9, 0, 3)


def test_a_deduction_moves_the_centre_away(estimate):
    net = estimate("cranes.weight=-42", "paint.weight=0", "hull.xg=90").totals["lightship_net"]
    assert net.xg == pytest.approx((HULL * 90 - 168 * 98) / (HULL - 168))


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("{weight: 1, kg: 2}", "extra.xg: missing"),
        ("{kg: 2, parts: {a: {weight: 1, xg: 2}, b: {weight: 1}}}", "extra.b.xg: missing"),
        ("{xg: 1, kg: 2}", "the weight is missing"),
        ("{weight: 1, at: crane}", 'Did you mean "cranes"?'),
        ("{weight: 1, at: hull, parts: [{weight: 1}]}", "weight or parts, not both"),
        ("{area: 1, at: hull}", "needs its rate"),
        ("{xg: 1, kg: 1, parts: [{weight: 1, xg: 2}]}", "has no effect"),
        ("{weight: 1, count: 1.5, at: hull}", "must be a whole number"),
        ("{weight: 1, count: 3, at: hull, yg: ±2}", "even count"),
        ("{kg: 1, parts: [{weight: 1, xg: 2}, {weight: -1, xg: 3}]}", "add up to 0 t"),
    ],
)
def test_a_faulty_item(refusal, body, cause):
    assert cause in refusal(f"lightship.outfit.extra={body}")


def test_an_unplaced_deadweight_item_leaves_centres_unknown_not_zero(estimate):
    totals = estimate(text=MINIMAL + "    stores: {weight: 10, kg: 20}\n").totals
    assert totals["deadweight"].xg is None
    assert totals["displacement"].xg is None
    assert totals["deadweight"].kg == pytest.approx((52000 * 10 + 10 * 20) / 52010)


def test_but_not_if_it_weighs_nothing(estimate):
    assert estimate(text=MINIMAL + "    stores: {weight: 0}\n").totals["deadweight"].xg == 98
