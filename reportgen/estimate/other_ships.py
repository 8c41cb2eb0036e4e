"""The lightship beside other ships and earlier estimates: in proportion, and group by group."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.fleet import among_built
from reportgen.estimate.keys import AVAILABLE, LIGHTSHIP, MARGIN, VESSEL, breakdown_key, numbered
from reportgen.estimate.model import Estimate
from reportgen.roles.declaration import UNKNOWN
from reportgen.roles.names import english_group_id, item_role
from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import Group

Side = Literal["below", "inside", "above"]
# Each proportion's datum, and the data that it is divided by.
_PROPORTIONS = {
    "density": ("lightship", ("Lpp", "B", "D")),
    "carrying": ("deadweight", ("displacement",)),
    "xg": ("xg", ("Lpp",)),
    "kg": ("kg", ("D",)),
}
_ALIKE = 0.05  # One ship is no range: within this share of it, ours is like it.


@dataclass(frozen=True)
class Proportion:
    """`similar` are its values in the reference ships, lowest first; `built`, the fleet's
    interval."""

    name: str
    own: float
    similar: tuple[float, ...]
    built: tuple[float, float] | None = None

    @property
    def side(self) -> Side | None:
        """Among the reference ships."""
        if not self.similar:
            return None
        slack = _ALIKE * abs(self.similar[0]) * (len(self.similar) == 1)
        if self.own < self.similar[0] - slack:
            return "below"
        return "above" if self.own > self.similar[-1] + slack else "inside"


def proportions(estimate: Estimate) -> list[Proportion]:
    """The deadweight is the one available, which is what the register of a built ship gives."""
    own = {name: estimate[VESSEL[name]] for name in ("Lpp", "B", "D", "displacement")}
    own |= {"lightship": estimate[LIGHTSHIP.weight], "deadweight": estimate[AVAILABLE.weight]}
    own |= {axis: estimate[LIGHTSHIP[axis]] for axis in ("xg", "kg")}
    ships = [_completed(ship.data) for ship in estimate.vessel.references]
    intervals = {}
    if built := among_built(estimate):
        box, floated = own["Lpp"] * own["B"] * own["D"], own["displacement"]
        intervals["density"] = built.low / box, built.high / box
        intervals["carrying"] = max(1 - built.high / floated, 0), max(1 - built.low / floated, 0)
    return [
        Proportion(
            name,
            value,
            tuple(sorted(each for ship in ships for each in _quotient(ship, *data))),
            intervals.get(name),
        )
        for name, data in _PROPORTIONS.items()
        for value in _quotient(own, *data)
    ]


def _completed(data: Mapping[str, float]) -> Mapping[str, float]:
    if "displacement" in data and "lightship" in data:
        return {"deadweight": data["displacement"] - data["lightship"], **data}
    return data


def _quotient(data: Mapping[str, float], datum: str, by: tuple[str, ...]) -> Iterator[float]:
    if datum in data and all(data.get(name) for name in by):
        yield data[datum] / math.prod(data[name] for name in by)


def group_of(estimate: Estimate, name: str) -> GroupWorking | None:
    """Find the group of this estimate that a line of an earlier estimate corresponds to."""
    groups, words = estimate.groups_of("lightship"), plain_words(name)
    role, _ = item_role(name, name)
    tests: tuple[Callable[[Group], bool], ...] = (
        lambda g: english_group_id(name) == g.kind or words == plain_words(g.name),
        lambda g: any(words in map(plain_words, (item.id, item.name)) for item in g.items),
        lambda g: g.role.id == role.group,
        lambda g: role is not UNKNOWN and any(item.role.is_akin(role) for item in g.items),
    )
    return next((each for test in tests for each in groups if test(each.group)), None)


def group_shares(estimate: Estimate) -> list[Proportion]:
    """Each group's share of the lightship, where reference ships give that group's weight."""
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
        if shares:  # Built ships' weights hold no margin apart.
            own = estimate[each.key.weight] / (estimate[LIGHTSHIP.weight] - estimate[MARGIN.weight])
            found.append(Proportion(each.group.name, own, tuple(sorted(shares))))
    return found


@dataclass(frozen=True)
class Shift:
    """One group, or the margin if it has no `name`: what an earlier estimate gave it, and now."""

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
    """With any line `unplaced`, no group's change can be told."""

    shifts: tuple[Shift, ...]
    unplaced: tuple[tuple[str, float], ...]

    @property
    def ranked(self) -> list[Shift]:
        """Those that go the way of the whole change first, the largest leading."""
        sign = math.copysign(1, sum(each.change for each in self.shifts))
        return [] if self.unplaced else sorted(self.shifts, key=lambda each: -sign * each.change)


def breakdown(estimate: Estimate, index: int) -> Breakdown | None:
    """That of the earlier estimate with this number, counted from 1."""
    earlier, key = estimate.vessel.earlier_estimates[index - 1], numbered("earlier", index)
    if not earlier.breakdown:
        return None
    groups = estimate.groups_of("lightship")
    now = {each.group.id: (each.group.name, estimate[each.key.weight]) for each in groups}
    now[""] = "", estimate[MARGIN.weight]
    lines: dict[str | None, list[tuple[str, float]]] = {name: [] for name in (*now, None)}
    for n, (name, _) in enumerate(earlier.breakdown):
        group = group_of(estimate, name)
        margin = plain_words(name).startswith(("margen", "margin"))
        owner = "" if margin else group.group.id if group else None
        lines[owner].append((name, estimate[breakdown_key(key, n)]))
    shifts = (Shift(name, tuple(lines[own]), weight) for own, (name, weight) in now.items())
    return Breakdown(tuple(each for each in shifts if each.lines or each.now), tuple(lines[None]))
