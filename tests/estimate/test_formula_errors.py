import pytest

from tests.support import MINIMAL

PAINT = "0.007 * hull.weight"


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (lm - 24)", "division by zero"),
        ("sqrt(T - D)", "square root of a negative number"),
        ("(T - D)^0.5", "root of a negative number"),
        ("ln(T - D)", "logarithm of a negative number"),
        ("exp(10 * Lpp)", "overflow"),
        ("0.007 * hul.weight", '"hul" is not an item. Did you mean "hull"?'),
        ("2 * Lp", 'unknown name "Lp". Did you mean "Lpp"?'),
        ("d^3", 'unknown name "d"'),
        ("0.007 * hull", 'Did you mean "hull.weight"?'),
        ("0.001 * power", '"power" is not given'),
        ("2 * hull.area", '"hull" has no area'),
        ("__import__('os')", "cannot be used in a formula"),
    ],
)
def test_the_error_names_the_item_and_line(refusal, formula, cause):
    (line,) = refusal(text=MINIMAL.replace(PAINT, formula)).splitlines()
    assert "ship.yaml:22:15: paint.weight: " in line
    assert cause in line


def test_a_circular_reference_shows_its_cycle(refusal):
    text = MINIMAL.replace("{method: watson, K: 0.031}", "100 * paint.weight")
    (line,) = refusal(text=text).splitlines()
    assert (
        "17:15: hull.weight: circular reference: hull.weight → paint.weight → hull.weight." in line
    )


def test_a_cycle_through_at_and_through_a_total(refusal):
    assert "paint.xg → hull.xg → paint.xg" in refusal("hull.xg=paint.xg")
    assert "circular reference" in refusal("cranes.weight=0.01 * lightship.weight")


def test_faults_of_reading_and_of_calculation_come_together(refusal):
    text = MINIMAL.replace("  B:", "  mnga:").replace("hull.weight", "hul.weight")
    first, second = refusal(text=text).splitlines()
    assert first.endswith('ship.yaml:7:3: vessel.mnga: unknown key. Did you mean "manga"?')
    assert second.endswith(
        'ship.yaml:22:15: paint.weight: "hul" is not an item. Did you mean "hull"?'
    )
