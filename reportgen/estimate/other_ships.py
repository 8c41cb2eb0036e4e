"""Compare the lightship with reference ships and earlier estimates, by ratios and by groups."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.keys import (
    AVAILABLE,
    LIGHTSHIP,
    MARGIN,
    VESSEL,
    breakdown_key,
    numbered_key,
)
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import Side, side_of
from reportgen.roles.declaration import UNKNOWN, Role
from reportgen.roles.names import english_group_id
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import Group

# Each ratio's numerator, and the figures whose product is its denominator.
_PROPORTIONS = {
    "density": ("lightship", ("Lpp", "B", "D")),
    "carrying": ("deadweight", ("displacement",)),
    "xg": ("xg", ("Lpp",)),
    "kg": ("kg", ("D",)),
}
_SAME_SHARE = 0.02  # Of the lightship: yards draw the line between groups differently.
_TOLERANCE = 0.05  # A single reference ship gives no range, so this share either side is used.


@dataclass(frozen=True)
class Proportion:
    """Holds one design ratio: our ship's value, and those of similar ships, sorted."""

    name: str
    own: float
    similar: tuple[float, ...]
    least_slack: float = 0

    @property
    def side(self) -> Side | None:
        """Return whether our ratio is below, inside or above the reference ships' range."""
        if not self.similar:
            return None
        slack = _TOLERANCE * abs(self.similar[0]) if len(self.similar) == 1 else 0
        slack = max(slack, self.least_slack)
        return side_of(self.own, self.similar[0] - slack, self.similar[-1] + slack)


def proportions(estimate: Estimate) -> list[Proportion]:
    """Return ratios such as empty weight / (length·breadth·depth), for our ship and for others."""
    own = {name: estimate[VESSEL[name]] for name in ("Lpp", "B", "D", "displacement")}
    # The available deadweight is the one that a built ship's register gives.
    own |= {"lightship": estimate[LIGHTSHIP.weight], "deadweight": estimate[AVAILABLE.weight]}
    own |= {axis: estimate[LIGHTSHIP[axis]] for axis in ("xg", "kg")}
    ships = [_with_deadweight(ship.data) for ship in estimate.vessel.references]
    found = []
    for name, ratio in _PROPORTIONS.items():
        for value in _ratios([own], *ratio):
            found.append(Proportion(name, value, _ratios(ships, *ratio)))
    return found


def _with_deadweight(data: Mapping[str, float]) -> Mapping[str, float]:
    if "displacement" in data and "lightship" in data:
        return {"deadweight": data["displacement"] - data["lightship"], **data}
    return data


def _ratios(ships: list[Mapping[str, float]], top: str, by: tuple[str, ...]) -> tuple[float, ...]:
    """Return a ratio such as weight / (length·breadth) for each ship with the data, sorted."""
    complete = [data for data in ships if top in data and all(data.get(name) for name in by)]
    return tuple(sorted(data[top] / math.prod(data[name] for name in by) for data in complete))


def group_of(estimate: Estimate, name: str, role: Role) -> GroupWorking | None:
    """Return the weight group that matches the row `name` of an earlier estimate, or None."""
    groups, words = estimate.groups_of("lightship"), plain_words(name)
    tests: tuple[Callable[[Group], bool], ...] = (
        lambda g: english_group_id(name) == g.kind or words == plain_words(g.name),
        lambda g: any(words in map(plain_words, (item.id, item.name)) for item in g.items),
        lambda g: g.role.id == role.group,
        lambda g: role is not UNKNOWN and any(item.role.is_akin(role) for item in g.items),
    )
    return next((each for test in tests for each in groups if test(each.group)), None)


def group_shares(estimate: Estimate) -> list[Proportion]:
    """Return each group's share of the lightship, beside its share in the reference ships."""
    found = []
    for each in estimate.groups_of("lightship"):
        names = each.group.kind, plain_words(each.group.name)
        shares = [
            weight / ship.data["lightship"]
            for ship in estimate.vessel.references
            for datum, weight in ship.data.items()
            if ship.data.get("lightship")
            and (english_group_id(datum) in names or plain_words(datum) in names)
        ]
        if shares:  # Built ships' weights have no separate margin.
            own = estimate[each.key.weight] / (estimate[LIGHTSHIP.weight] - estimate[MARGIN.weight])
            found.append(Proportion(each.group.name, own, tuple(sorted(shares)), _SAME_SHARE))
    return found


@dataclass(frozen=True)
class GroupChange:
    """Holds a weight group's tonnes now and in an earlier estimate; `name` "" means the margin."""

    name: str
    lines: tuple[tuple[str, float], ...]
    now: float

    @property
    def then(self) -> float:
        return sum(weight for _, weight in self.lines)

    @property
    def change(self) -> float:
        return self.now - self.then


@dataclass(frozen=True)
class Breakdown:
    """Holds each weight group's change since an earlier estimate, and its rows with no group."""

    shifts: tuple[GroupChange, ...]
    unplaced: tuple[tuple[str, float], ...]

    @property
    def ranked(self) -> list[GroupChange]:
        """Rank the weight groups by their share of the change since an older estimate."""
        sign = math.copysign(1, sum(each.change for each in self.shifts))
        # An earlier weight that matches no group would make the ranking misleading.
        return [] if self.unplaced else sorted(self.shifts, key=lambda each: -sign * each.change)


def breakdown(estimate: Estimate, index: int) -> Breakdown | None:
    """Compare earlier estimate number `index` (from 1) with the current one, group by group."""
    earlier, key = estimate.vessel.earlier_estimates[index - 1], numbered_key("earlier", index)
    if not earlier.breakdown:
        return None
    groups = estimate.groups_of("lightship")
    now = {each.group.id: (each.group.name, estimate[each.key.weight]) for each in groups}
    now[""] = "", estimate[MARGIN.weight]
    lines: dict[str | None, list[tuple[str, float]]] = {name: [] for name in (*now, None)}
    for n, (name, _) in enumerate(earlier.breakdown):
        match = group_of(estimate, name, earlier.roles[name])
        owner = match.group.id if match else None
        if plain_words(name).startswith(("margen", "margin")):
            owner = ""
        lines[owner].append((name, estimate[breakdown_key(key, n)]))
    shifts = (GroupChange(name, tuple(lines[own]), weight) for own, (name, weight) in now.items())
    return Breakdown(tuple(each for each in shifts if each.lines or each.now), tuple(lines[None]))
