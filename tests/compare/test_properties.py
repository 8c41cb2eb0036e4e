import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.compare.causes import as_file
from reportgen.compare.comparison import compare
from reportgen.compare.snapshot import read_snapshot, snapshot_of
from reportgen.record.results import results
from reportgen.review.verdict import verdict_of
from tests.support import MINIMAL, SHIPS, example

FIELDS = ("weight", "xg", "kg")


def setting(path, low, high):
    return st.integers(low * 100, high * 100).map(lambda n: f"{path}={n / 100}")


CHANGES = st.lists(
    st.one_of(
        setting("vessel.Lpp", 150, 220),
        setting("vessel.D", 14, 22),
        setting("cranes.weight", -20, 90),
        setting("cranes.xg", -5, 150),
        setting("cargo.weight", 100, 60000),
        setting("margins.kg", 0, 1),
        st.sampled_from(
            [
                "margins.lightship=12000",
                "margins.weight=9 %",
                "hull.weight={method: osorio}",
                "lightship.machinery.engine={weight: 500, xg: 20, kg: 6}",
                "lightship.outfit.paint={weight: 40, xg: 3, kg: 4}",
            ]
        ),
    ),
    max_size=4,
)


@pytest.fixture(scope="module")
def side(tmp_path_factory):
    path = tmp_path_factory.mktemp("sides") / "ship.yaml"
    path.write_text(MINIMAL, "utf-8")
    return lambda changes: snapshot_of(reportgen.calculate(reportgen.load(path, changes)), "")


@settings(max_examples=25)
@given(CHANGES)
def test_a_file_against_itself_has_no_change(side, changes):
    assert not compare([side(changes), side(changes)]).changed


@settings(max_examples=40)
@given(CHANGES, CHANGES)
def test_swapping_the_sides_negates_the_deltas(side, first, second):
    old, new = side(first), side(second)
    there, back = compare([old, new], explain=False), compare([new, old], explain=False)
    opposite = {"added": "removed", "removed": "added", "changed": "changed"}
    returning = {change.item.id: change for change in back.items}
    assert {c.item.id: opposite[c.status] for c in there.items} == {
        k: c.status for k, c in returning.items()
    }
    pairs = [(there.totals[name], back.totals[name]) for name in there.totals]
    for change in there.items:
        other = returning[change.item.id]
        pairs.append((change.delta, other.delta))
        if change.share:
            pairs.append((change.share, other.share))
    for one, other in pairs:
        for field in FIELDS:
            assert (getattr(one, field) or 0) == pytest.approx(
                -(getattr(other, field) or 0), abs=1e-9
            )


@settings(max_examples=40)
@given(CHANGES, CHANGES)
def test_the_shares_add_up(side, first, second):
    old, new = side(first), side(second)
    comparison = compare([old, new])
    ways = [[comparison.margin, *(c.share for c in comparison.items if c.share)]]
    if causes := comparison.causes:
        ways.append([causes.interaction, *(cause.share for cause in causes.causes)])
    for field in FIELDS:
        whole = getattr(new.totals["lightship"], field) - getattr(old.totals["lightship"], field)
        for shares in ways:
            assert sum(getattr(share, field) for share in shares) == pytest.approx(whole, abs=1e-7)


@pytest.mark.parametrize("name", [*SHIPS, "ferry-v2"])
def test_stored_results_open_whole_and_their_inputs_give_the_same_ship(name, estimate):
    ship = example(name)
    stored = read_snapshot(json.dumps(results(ship, verdict_of(ship))), "results.json", "")
    assert not compare([stored, snapshot_of(ship, "")]).changed
    again = estimate(
        text=json.dumps(as_file(stored.inputs, stored.units), indent=1, ensure_ascii=False)
    )
    assert again.totals["lightship"] == ship.totals["lightship"]
    assert again.totals["deadweight"] == ship.totals["deadweight"]
