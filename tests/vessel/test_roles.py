"""An item's role is settled as the file is read, and remembers how."""

import pytest

from reportgen.review.review import review
from reportgen.roles import ROLES
from tests.support import MINIMAL


def read(estimate, path, keys):
    result = estimate(f"{path}={{{keys}, xg: 20, kg: 3}}")
    id = path.split(".")[-1]
    return next(each for group in result.vessel.groups for each in group.items if each.id == id)


@pytest.mark.parametrize(
    ("id", "keys", "role", "source", "text"),
    [
        ("funnel", "weight: 9", "funnel", "id", "funnel"),
        ("chimenea", "weight: 9", "funnel", "id", "chimenea"),
        ("a", "name: Chimeneas, weight: 9", "funnel", "words", "Chimeneas"),
        ("a", "weight: {method: funnel}", "funnel", "method", "funnel"),
        ("a", "name: Chimenea, role: mast, weight: 9", "mast", "key", "mast"),
        ("a", "función: chimenea, weight: 9", "funnel", "key", "funnel"),
        ("a", "name: Varios, weight: 9", "unknown", "none", ""),
    ],
)
def test_a_role_remembers_where_it_came_from(estimate, id, keys, role, source, text):
    item = read(estimate, f"lightship.outfit.{id}", keys)
    assert (item.role.id, item.basis.source, item.basis.text) == (role, source, text)
    assert item.basis.stated == (source in ("id", "key"))


@pytest.mark.parametrize(
    ("group", "keys", "load"),
    [
        ("tanks", "name: Gasoil", "consumables"),
        ("payload", "name: Gasoil", "payload"),
        ("payload", "name: Gasoil, role: fuel", "consumables"),
        ("tanks", "role: waste", "waste"),
        ("tanks", "role: ballast", "ballast"),
        ("consumables", "role: constant", ""),
    ],
)
def test_a_stated_role_overrules_the_group(estimate, group, keys, load):
    assert read(estimate, f"deadweight.{group}.a", f"{keys}, weight: 90").load == load


def test_the_conditions_follow_the_role(estimate):
    def arrival(role):
        tank = f"deadweight.tanks.T1={{role: {role}, weight: 100, xg: 30, kg: 2}}"
        return estimate(tank, "conditions=[arrival]").values

    burnt, kept = arrival("fuel"), arrival("constant")
    (key,) = (key for key in kept if str(key) == "condition 1 weight")
    assert kept[key] - burnt[key] == pytest.approx(90)


def test_the_review_follows_the_role_and_not_the_name(estimate):
    def misplaced(keys):
        result = estimate(f"lightship.outfit.a={{{keys}, weight: 9, xg: 20, kg: 3}}")
        return "unlikely-position" in [each.code for each in review(result)]

    assert misplaced("name: Chimenea")
    assert misplaced("name: Conducto, role: funnel")
    assert not misplaced("name: Chimenea, role: hull_piping")


def test_a_misspelt_role_is_refused_with_a_suggestion(refusal):
    error = refusal(text=MINIMAL.replace("count: 4", "role: craness"))
    assert 'ship.yaml:27:13: cranes.role: "craness" is not a role. Did you mean "cranes"?' in error


def test_no_two_roles_share_a_spanish_name():
    assert len({role.name for role in ROLES.values()}) == len(ROLES)
