"""Writing the file, and trying it before it is handed over."""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import jinja2

from reportgen.digits import all_digits
from reportgen.estimate.calculate import calculate
from reportgen.estimate.keys import DEADWEIGHT, RESERVE, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.methods.declaration import ByType
from reportgen.methods.particulars import REQUIRED
from reportgen.methods.published import PUBLISHED
from reportgen.pipeline import open_vessel
from reportgen.record.inputs import inputs_of
from reportgen.resources import TEMPLATES
from reportgen.review.review import review
from reportgen.ships import ARRANGEMENTS, SHIP_TYPES
from reportgen.vessel.source.files import Unreadable

NEEDED = (*REQUIRED, "power", "speed", "crew")
_PROBE = (
    "format: 1\nproject: {title: %s}\nvessel: {type: %s}\nlightship: "
    "{g: {i: {weight: 1, xg: 1, kg: 1}}}"
)
_SHORTEST_RANGE = 100
_SLOW_ENGINES_FROM = 120  # Metres of length.
_CATAMARAN_BELOW = 4.5  # Lpp / B.


@dataclass(frozen=True)
class _Draft:
    """A vessel file that exists only in memory."""

    main: str
    text: str

    def locate(self, file: str, name: str) -> str:
        raise Unreadable(say.starter.not_in_new())

    def read(self, file: str, limit: int) -> bytes:
        return self.text.encode()


@dataclass(frozen=True)
class _Choices:
    """What is settled by trying the file out."""

    range: float
    watson: bool = True
    cargo: float = 0


def first_file(name: str, ship_type: str, settings: Sequence[str]) -> tuple[str, Estimate]:
    """The file's text and its estimate. `settings` give `vessel.…` and `project.…`."""
    probe = _Draft(name, _PROBE % (f"Proyecto de {SHIP_TYPES[ship_type].name}", ship_type))
    given = calculate(open_vessel(probe, settings))

    def attempt(choices: _Choices) -> tuple[str, Estimate]:
        text = _render(given, ship_type, choices)
        return text, calculate(open_vessel(_Draft(name, text)))

    choices = _Choices(ARRANGEMENTS[ship_type].range)
    _, estimate = attempt(choices)
    outside = any(finding.figures.get("method") == "watson" for finding in review(estimate))
    if outside and (
        _coefficient("harvald_jensen", "Cso", ship_type)
        or _borrowed("harvald_jensen", "Cso", ship_type)
    ):
        choices = replace(choices, watson=False)  # Its numeral is outside Watson's sample.
        _, estimate = attempt(choices)
    while estimate[RESERVE.weight] < 0 and choices.range >= 2 * _SHORTEST_RANGE:
        choices = replace(choices, range=choices.range // 2)
        _, estimate = attempt(choices)
    return attempt(replace(choices, cargo=_cargo(estimate)))


def _cargo(estimate: Estimate) -> float:
    """What the required deadweight leaves or, with none, 95 % of the room, to three digits."""
    required = estimate.particular("deadweight")
    room = required - estimate[DEADWEIGHT.weight] if required else 0.95 * estimate[RESERVE.weight]
    step = 10 ** max(0, math.floor(math.log10(max(room, 1))) - 2)
    return max(0, math.floor(room / step) * step)


def _coefficient(method: str, name: str, ship_type: str) -> object:

    default = next(each.default for each in PUBLISHED[method].inputs if each.name == name)
    assert isinstance(default, ByType)
    return default.values.get(ship_type)


def _borrowed(method: str, name: str, ship_type: str) -> object:
    """For a type with no coefficient of its own, that of the type that it is like."""
    own = _coefficient(method, name, ship_type)
    return None if own else _coefficient(method, name, ARRANGEMENTS[ship_type].like)


def _render(given: Estimate, ship_type: str, choices: _Choices) -> str:
    layout, length = ARRANGEMENTS[ship_type], given[VESSEL["Lpp"]]
    project = given.vessel.project
    # A small ship has fewer and lower houses: together, at most an eighth of its length.
    room, tiers = max(2.5, length / 8 + (2.5 if layout.outfit != "volume" else 0)), []
    for tier in layout.tiers:
        if room >= 2.2:
            tiers.append(replace(tier, height=round(min(tier.height, room), 1)))
        room -= tier.height
    env = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "starter"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    env.filters["yaml"] = _yaml
    return env.get_template("vessel.yaml.jinja").render(
        type=ship_type,
        project={
            "title": project.title,
            **project.details,
            **({"date": str(project.date)} if project.date else {}),
        },
        vessel=inputs_of(given.vessel)["vessel"] | {"type": ship_type},
        layout=layout,
        tiers=tiers,
        choices=choices,
        small=given[VESSEL["displacement"]] < 100,  # Harvald and Jensen start there.
        short=length < 70,  # Its equipment number may be below the table.
        rpm=layout.rpm if layout.rpm > 300 or length >= _SLOW_ENGINES_FROM else 750,
        catamaran=layout.high_speed
        and (
            "hull_breadth" in given.vessel.particulars
            or length < _CATAMARAN_BELOW * given[VESSEL["B"]]
        ),
        passengers=layout.guests or 10 * math.ceil(length * given[VESSEL["B"]] / 50),
        borrowed=lambda method, name: _borrowed(method, name, ship_type),
    )


def _yaml(value: Any) -> str:
    if isinstance(value, float | int):
        return all_digits(value)
    plain = (
        isinstance(value, str)
        and re.fullmatch(r"[^\W\d][\w .*/+-]*", value)
        and value not in ("null", "remove")
    )
    return str(value) if plain else json.dumps(value, ensure_ascii=False)
