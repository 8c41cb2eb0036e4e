"""Writing the file, and trying it before it is handed over."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.estimate.calculate import calculate
from reportgen.estimate.fleet import among_built
from reportgen.estimate.keys import (
    DEADWEIGHT,
    LIGHTSHIP,
    LOADED,
    OWN_VALUES,
    RESERVE,
    VESSEL,
    item_key,
)
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized
from reportgen.methods.fleet import SHORTEST
from reportgen.methods.particulars import REQUIRED
from reportgen.pipeline import open_vessel
from reportgen.record.inputs import inputs_of
from reportgen.review.rules.methods import method_range
from reportgen.ships import ARRANGEMENTS, SHIP_TYPES
from reportgen.ships.arrangement import Propulsion
from reportgen.starter.brief import Brief
from reportgen.starter.lightship import moves_its_cargo
from reportgen.starter.ship import BY_THE_FLEET, ship_file
from reportgen.starter.spanish import in_spanish
from reportgen.starter.words import WORDS
from reportgen.starter.writing import as_yaml, assumed
from reportgen.vessel.source.files import Unreadable

NEEDED = (*REQUIRED, "power", "speed", "crew")  # What it asks for. The last three may be left out.
_PROBE = (
    "format: 1\nproject: {title: %s}\nvessel: {type: %s}\nlightship: "
    "{g: {i: {weight: 1, xg: 1, kg: 1}}}"
)
_SHORTEST_RANGE = 20
_HEAVIEST = 0.85  # Of the displacement: the most that a mere placeholder is allowed to be.
_NEAR = 1.2  # The published formulas are trusted within this factor of the type's usual share.
_MOST_APART = 60  # Per cent of the whole outfit.
_FURTHEST_SHIFT = 0.115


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
class FirstFile:
    """It is not `reliable` where neither the fleet nor a published method holds."""

    text: str
    estimate: Estimate
    reliable: bool
    factor: float | None


def first_file(
    name: str, ship_type: str, settings: Sequence[str], propulsion: Propulsion | None = None
) -> FirstFile:
    """`settings` give `vessel.…` and `project.…`."""
    given = particulars(name, ship_type, settings)
    brief = _brief(given, propulsion)
    for settle in (_steel, _aim, _listed_apart, _factor, _range, _cargo, _trim):
        brief = settle(brief, given)
    text = _text(brief, is_spanish())
    return FirstFile(text, calculate(open_vessel(_Draft(name, text))), brief.reliable, brief.factor)


def particulars(name: str, ship_type: str, settings: Sequence[str]) -> Estimate:
    """A ship with these particulars and nothing else. Raises `InputError` if they are wrong."""
    title = WORDS["title"].format(type=SHIP_TYPES[ship_type].name)
    return calculate(open_vessel(_Draft(name, _PROBE % (title, ship_type)), settings))


def by_published_formulas(given: Estimate, settings: Sequence[str]) -> Estimate:
    """The starting file with no factor and no guessed shares, changed by `settings`."""
    return calculate(open_vessel(_Draft(given.vessel.file, _text(_brief(given, None))), settings))


def _brief(given: Estimate, propulsion: Propulsion | None) -> Brief:
    vessel, project = given.vessel, given.vessel.project
    layout, typed = ARRANGEMENTS[vessel.type], inputs_of(vessel)["vessel"]
    return Brief(
        vessel.type,
        {"title": project.title, **project.details}
        | ({"date": str(project.date)} if project.date else {}),
        typed,
        {name: given[VESSEL[name]] for name in given.particulars},
        propulsion or layout.propulsion,
        layout.range,
        expected=_assumed_total(0.0),
    )


def _assumed_total(value: object) -> dict[str, object]:
    return assumed(value, name=WORDS["expected"], symbol="PR_p", unit="t")


def _text(brief: Brief, spanish: bool = False) -> str:
    said = [*[say.starter.no_estimate()] * (not brief.reliable), say.starter.heading()]
    data = ship_file(brief)
    return as_yaml(
        " ".join(map(localized, said)), in_spanish(data) if spanish else data, block=spanish
    )


def _tried(brief: Brief, given: Estimate) -> Estimate:
    return calculate(open_vessel(_Draft(given.vessel.file, _text(brief))))


def _steel(brief: Brief, given: Estimate) -> Brief:
    """Watson's is left out if the ship is outside his sample and another formula is at hand."""
    outside = any(each.figures["method"] == "watson" for each in method_range(_tried(brief, given)))
    return replace(brief, watson=not (outside and brief.has_coefficient("harvald_jensen", "Cso")))


def _aim(brief: Brief, given: Estimate) -> Brief:
    """The fleet's lightship; else that of the published formulas; else a share of the
    displacement."""
    estimate = _tried(brief, given)
    if among_built(estimate):
        return replace(brief, expected=BY_THE_FLEET, factor=1)
    published, design = estimate[LIGHTSHIP.weight], estimate[VESSEL["displacement"]]
    usual = brief.layout.lightship_share
    share = published / design
    plausible = share <= _HEAVIEST and (not usual or usual / _NEAR <= share <= usual * _NEAR)
    small = brief.figures["Lpp"] < SHORTEST * _NEAR
    if plausible and not small and not any(method_range(estimate)):
        return replace(brief, expected=_assumed_total(f"{share:.2g} * displacement"))
    expected = _assumed_total(f"{usual or min(share, _HEAVIEST):.3g} * displacement")
    return replace(brief, expected=expected, factor=1, reliable=False)


def _listed_apart(brief: Brief, given: Estimate) -> Brief:
    included = [each.id for each in brief.layout.fittings if each.included]
    if not included:
        return brief
    estimate = _tried(_factor(brief, given), given)
    apart = sum(estimate[item_key(each).weight] for each in included)
    share = round(100 * apart / estimate[item_key("outfit").weight])
    return replace(brief, listed_apart=min(share, _MOST_APART))


def _factor(brief: Brief, given: Estimate) -> Brief:
    """The lightship is linear in it, so two trials tell it."""
    if brief.factor is None:
        return brief
    first, second = (_tried(replace(brief, factor=factor), given) for factor in (1, 0.5))
    high, low = first[LIGHTSHIP.weight], second[LIGHTSHIP.weight]
    factor = 1 + (first[OWN_VALUES["expected"]] - high) / (2 * (high - low))
    return replace(brief, factor=float(f"{max(factor, 0.01):.4g}"))


def _range(brief: Brief, given: Estimate) -> Brief:
    """Short enough to leave half the deadweight for the cargo, in a ship that has one."""
    while "range" not in brief.typed and brief.range >= 2 * _SHORTEST_RANGE:
        estimate = _tried(brief, given)
        if estimate[RESERVE.weight] >= (estimate[DEADWEIGHT.weight] if brief.layout.cargo else 0):
            break
        brief = replace(brief, range=float(f"{brief.range / 2:.2g}"))
    return brief


def _cargo(brief: Brief, given: Estimate) -> Brief:
    """What the required deadweight leaves or, with none, 95 % of the room, to three digits."""
    estimate = _tried(brief, given)
    required = estimate.particular("deadweight")
    room = required - estimate[DEADWEIGHT.weight] if required else 0.95 * estimate[RESERVE.weight]
    step = 10 ** max(0, math.floor(math.log10(max(room, 1))) - 2)
    return replace(brief, cargo=max(0, math.floor(room / step) * step) if brief.layout.cargo else 0)


def _trim(brief: Brief, given: Estimate) -> Brief:
    """Where the user gives the centre of buoyancy, the main weight is moved to float level."""
    if "XB" not in brief.figures:
        return brief
    estimate = _tried(brief, given)
    moved = estimate[item_key("cargo" if moves_its_cargo(brief) else "hull").weight]
    moment = (brief.figures["XB"] - estimate[LOADED.xg]) * estimate[LOADED.weight]
    shift = moment / (moved * brief.figures["Lpp"]) if moved else 0
    return replace(brief, shift=max(-_FURTHEST_SHIFT, min(shift, _FURTHEST_SHIFT)))
