"""Taking information out of a file never earns a pass."""

import copy

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.review.verdict import verdict_of

COLUMNS = ("draught", "LCB", "KM", "MCT")
POSITIONS = [(item, axis) for item in ("cargo", "fuel", "stores") for axis in ("xg", "kg")]
REMOVALS = [("XB",), ("table",), ("first row",), ("last row",), ("departure",), *POSITIONS]
REMOVALS += [(column,) for column in COLUMNS]


def between(low, high):
    return st.integers(100 * low, 100 * high).map(lambda hundredths: hundredths / 100)


@st.composite
def ships(draw):
    rows = [(4000, 3.45, 51, 8, 82), (6500, 5.4, 50.4, 6.8, 97), (9326, 7.5, 49.7, 6.9, 113)]
    cargo = {"weight": draw(between(4800, 5700)), "xg": draw(between(50, 57))}
    cargo |= {"yg": draw(st.sampled_from([0, 0, 0.05, 1])), "kg": draw(between(4, 9))}
    lightship = {"hull": (1500, 48, 5.2), "machinery": (230, 14, 4), "outfit": (450, 40, 9.5)}
    return {
        "format": 1,
        "project": {"title": "Prueba"},
        "vessel": dict(type="general_cargo", Lpp=100, B=16, D=8.5, T=6.5, Cb=0.75, XB=50),
        "lightship": {
            "all": {id: dict(weight=w, xg=x, kg=z) for id, (w, x, z) in lightship.items()}
        },
        "margins": {"weight": "5 %"},
        "deadweight": {
            "all": {
                "cargo": cargo,
                "fuel": {"weight": 250, "xg": 30, "kg": 0.8, "free_surface": draw(between(0, 900))},
                "stores": {"weight": draw(between(1, 30)), "xg": 20, "kg": 9},
            }
        },
        "conditions": ["departure", "arrival"],
        "design_condition": "heaviest",
        "hydrostatics": [dict(zip(("displacement", *COLUMNS), row, strict=True)) for row in rows],
    }


def without(ship, removal):
    ship = copy.deepcopy(ship)
    rows = ship.get("hydrostatics", [])
    match removal:
        case ("XB",):
            del ship["vessel"]["XB"]
        case ("departure",):
            ship["conditions"].remove("departure")
        case ("first row",):
            del rows[:1]
        case ("last row",):
            del rows[-1:]
        case (item, axis):
            del ship["deadweight"]["all"][item][axis]
        case (column,):
            for row in rows:
                row.pop(column, None)
    if removal == ("table",) or not rows or len(rows[0]) == 1:
        ship.pop("hydrostatics", None)
    return ship


@pytest.mark.slow
@settings(max_examples=250, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(ships(), st.lists(st.sampled_from(REMOVALS), min_size=1, max_size=4, unique=True))
def test_no_check_comes_to_pass_and_the_status_follows(save, ship, removals):
    def verdict(data):
        return verdict_of(reportgen.calculate(reportgen.load(save(yaml.safe_dump(data)))))

    before = verdict(ship)
    for removal in removals:
        ship = without(ship, removal)
        after = verdict(ship)
        for name, check in after.checks.items():
            assert check.outcome != "passes" or before.checks[name].outcome == "passes", name
        if after.status == "passes" and before.status != "passes":
            # Only a check that can no longer be made clears a fault, and the verdict names it.
            faulty = [
                n for n, each in before.checks.items() if each.outcome in ("warning", "fails")
            ]
            assert all(after.checks[name].outcome == "not_made" for name in faulty)
            assert (
                removal not in POSITIONS
                or "hydrostatics" not in ship
                or not any(before.checks[name].worst.own for name in faulty)
            )
        before = after
