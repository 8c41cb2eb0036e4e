import pytest

import reportgen
from tests.support import HULL, MINIMAL, RELEASED, item, png


@pytest.fixture
def iterate(save, estimate):
    save(MINIMAL, "base.yaml")
    return lambda text: estimate(text="extends: base.yaml\n" + text)


def test_the_released_second_ferry():
    first, second = (
        reportgen.calculate(reportgen.load(RELEASED / f"{name}.yaml"))
        for name in ("ferry", "ferry-v2")
    )
    assert item(second, "cargo").weight == 420
    assert item(second, "hull_piping").weight == pytest.approx(0.0047 * 88**1.5 * 26.3)
    ids = {each.id for each in second.items} ^ {each.id for each in first.items}
    assert ids == {"funnel", "bow_thrusters"}


def test_one_input_of_a_method_changes_alone(iterate):
    result = iterate("lightship: {structure: {HULL: {weight: {k: 0.062}}}}")
    assert item(result, "paint").weight == pytest.approx(0.014 * HULL)


def test_another_method_drops_the_old_inputs(iterate):
    result = iterate("lightship: {structure: {hull: {weight: {method: funnel}}}}")
    assert item(result, "hull").weight == pytest.approx(0.0034 * 183 * 32.2)


def test_a_percentage_is_added_to_the_old_value(iterate):
    assert (
        item(iterate("lightship: {outfit: {cranes: {weight: {plus: 50 %}}}}"), "cranes").weight
        == 252
    )


def test_at_replaces_the_old_position(iterate):
    assert item(iterate("lightship: {outfit: {cranes: {at: hull}}}"), "cranes").kg == pytest.approx(
        9.9
    )


def test_an_item_moves_with_all_that_it_had(iterate):
    cranes = item(iterate("lightship: {machinery: {cranes: {count: 2}}}"), "cranes")
    assert (cranes.group, cranes.weight, cranes.xg) == ("machinery", 84, 98)


def test_a_chain_finds_each_files_pictures_beside_it(save, estimate):
    save(png(), "old/logo.png")
    save(MINIMAL.replace("project:\n", "project:\n  logo: logo.png\n"), "old/a.yaml")
    save("extends: a.yaml\nvessel: {L: 190}", "old/b.yaml")
    result = estimate(text="extends: old/b.yaml\nvessel: {B: 30}")
    assert (result.particular("Lpp"), result.particular("B"), result.vessel.project.logo.width) == (
        190,
        30,
        40,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "lightship: {outfit: {crane: remove}}",
            "ship.yaml:2:22: lightship.outfit.crane: there is nothing",
        ),
        (
            "lightship: {structure: {hull: remove}}",
            'base.yaml:22:15: paint.weight: "hull" is not an item',
        ),
        ("lightship:\n  outfit:\n    paint:\n", 'write "remove"'),
        ("vessel: {Lpp: 180, lpp: 181}", "duplicate key"),
    ],
)
def test_faults_point_into_the_file_that_has_them(iterate, text, cause):
    with pytest.raises(reportgen.InputError) as caught:
        iterate(text)
    assert cause in str(caught.value)


def test_a_missing_or_circular_base(save, refusal):
    assert "ship.yaml:1:10: extends" in refusal(text="extends: nothing.yaml")
    save("extends: ship.yaml", "other.yaml")
    assert "circular" in refusal(text="extends: other.yaml")


def test_a_change_drops_nothing_else(estimate):
    assert item(estimate("paint.yg=5", "paint={at: remove, xg: 1, kg: 2}"), "paint").yg == 5
    assert (
        item(estimate("cranes.parts={min: 1, a: 50}", "cranes.parts.max=2"), "cranes").weight
        == 4 * 53
    )
    assert item(estimate("values.LM=30", "cargo.weight=lm"), "cargo").weight == 30


def test_listed_parts_are_changed_by_name(estimate):
    parts = "[{name: Proa, weight: 1}, {name: Popa, weight: 2}, {name: Puente, weight: 4}]"
    listed = f"lightship.outfit.extra={{at: hull, parts: {parts}}}"
    changed = estimate(listed, "extra.parts={popa: 20, Puente: remove, Palo: {weight: 300}}")
    assert item(changed, "extra").weight == 1 + 20 + 300
