"""Checks that each load condition changes the load, and that each load's role is known."""

from collections.abc import Iterator

from reportgen.estimate.model import Estimate
from reportgen.estimate.shares import Load, loads_of, unmatched_load_names
from reportgen.estimate.studies.conditions import Loading, loadings
from reportgen.review.findings import Observation, Rule
from reportgen.roles import ROLES
from reportgen.roles.declaration import UNKNOWN
from reportgen.text.spelling import closest
from reportgen.vessel.model.vessel import Condition


def role_doubt(estimate: Estimate) -> Iterator[Observation]:
    if not estimate.vessel.studies.conditions:
        return  # No figure depends on the roles.
    for load in loads_of(estimate.vessel):
        if load.role is not UNKNOWN or _is_always_stated(estimate, load):
            continue
        rivals = load.items[-1].basis.rivals
        why = "neither its name nor its group says what it is"
        if rivals:
            why = f"its name and group suggest {' and '.join(rivals)}"
        yield Observation(
            load.items[0].id,
            f'"{load.name}" is kept on board in every condition, because {why}. Give it a role: '
            "fuel, oil, water, provisions, cargo, ballast, waste, people or constant",
            dict(
                name=load.items[-1].name,
                is_part=len(load.items) > 1,
                rivals=" y ".join(ROLES[id].name.lower() for id in rivals),
            ),
        )


def _is_always_stated(estimate: Estimate, load: Load) -> bool:
    """Return whether each condition that changes anything gives this load's share by name."""
    changing = [each for each in estimate.vessel.studies.conditions if each.usual]
    return all(len(unmatched_load_names(each, [load])) < len(each.load) for each in changing)


def empty_condition(estimate: Estimate) -> Iterator[Observation]:
    loads = loads_of(estimate.vessel)
    known = [name for load in loads for name in (load.group.id, load.items[0].id)]
    unsettled = any(load.role is UNKNOWN for load in loads)  # That has a warning of its own.
    for each in loadings(estimate):
        condition, name = each.condition, each.condition.name
        unknown = unmatched_load_names(condition, loads)
        for load in unknown:
            guess = closest(load, known) or ""
            message = (
                f'the condition "{name}" has the load "{load}", which is not a deadweight group or '
                "item, so it changes nothing."
            )
            if guess:
                message += f' Did you mean "{guess}"?'
            figures = dict(condition=name, load=load)
            yield Observation(None, message, figures, details={"guess": guess})
        if unknown or condition.added or unsettled:
            continue
        if _is_meant_to_change(condition) and not _changes_anything(estimate, each):
            message = (
                f'the condition "{name}" takes nothing off the ship. Under its load, name the '
                "groups or items that change, as in {fuel: 10 %}"
            )
            yield Observation(None, message, {"condition": name})


def _is_meant_to_change(condition: Condition) -> bool:
    usual = [share for load, share in condition.usual.items() if load != "ballast"]
    stated = [given.number for given in condition.load.values()]
    return any(share != 100 for share in usual + stated)


def _changes_anything(estimate: Estimate, loading: Loading) -> bool:
    for load in loads_of(estimate.vessel):
        share = loading.shares[load.key]
        # These tanks are empty on departure whatever the condition, unless the user says more.
        empty_anyway = (
            load.role.load in ("waste", "ballast") and not share and not loading.condition.load
        )
        if share != 100 and not empty_anyway:
            return True
    return False


RULES = (
    Rule("role-doubt", role_doubt, topic="data"),
    Rule("empty-condition", empty_condition, "checks", topic="data"),
)
