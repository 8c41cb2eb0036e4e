"""Generate a new vessel file, tuning its assumptions by calculating drafts of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.estimate.calculate import calculate
from reportgen.estimate.fleet import compare_with_fleet
from reportgen.estimate.keys import (
    DEADWEIGHT,
    FULL_LOAD,
    LIGHTSHIP,
    LOADED,
    OWN_VALUES,
    RESERVE,
    VESSEL,
    estimated_key,
    item_key,
)
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized
from reportgen.methods.fleet import SHORTEST
from reportgen.methods.particulars import REQUIRED
from reportgen.pipeline import open_vessel
from reportgen.record.inputs import inputs_of
from reportgen.review.review import review
from reportgen.review.rules.afloat import low_gm
from reportgen.review.rules.methods import method_range, method_spread
from reportgen.ships import ARRANGEMENTS, SHIP_TYPES
from reportgen.ships.arrangement import Propulsion
from reportgen.starter.brief import Brief
from reportgen.starter.lightship import moves_its_cargo
from reportgen.starter.ship import BALLAST_KG, BY_THE_FLEET, ship_file
from reportgen.starter.spanish import in_spanish
from reportgen.starter.writing import WORDS, as_yaml, assumed
from reportgen.vessel.source.files import Unreadable

NEEDED = (*REQUIRED, "power", "speed", "crew")  # What it asks for. The last three may be left out.
_MINIMAL_FILE = (
    "format: 1\nproject: {title: %s}\nvessel: {type: %s}\nlightship: "
    "{g: {i: {weight: 1, xg: 1, kg: 1}}}"
)
_SHORTEST_RANGE = 20
_HEAVIEST = 0.85  # Of the displacement: the most that a mere placeholder is allowed to be.
_NEAR = 1.2  # The published formulas are trusted within this factor of the type's usual share.
_MOST_APART = 60  # Per cent of the whole outfit.
_FURTHEST_SHIFT = 0.115
_LEAST_GM = 0.3  # In metres, by the estimate from the dimensions.
_MOST_BALLAST = 0.7  # Of the cargo.
_FIXED_BALLASTS = (0.05, 0.1, 0.15, 0.2, 0.3, 0.4)  # Of the lightship.
_FURTHEST_FACTOR = 2.5  # Formulas that need a greater correction say nothing of the groups.


@dataclass(frozen=True)
class _Draft:
    """Lets the reader open a vessel file that exists only in memory."""

    main: str
    text: str

    def locate(self, file: str, name: str) -> str:
        raise Unreadable(say.starter.not_in_new())

    def read(self, file: str, limit: int) -> bytes:
        return self.text.encode()


@dataclass(frozen=True)
class FirstFile:
    """Holds a generated vessel file and its estimate; not `reliable` if no formula suits it."""

    text: str
    estimate: Estimate
    reliable: bool
    factor: float | None
    by_shares: bool = False


def first_file(
    name: str, ship_type: str, settings: Sequence[str], propulsion: Propulsion | None = None
) -> FirstFile:
    """Generate a vessel file for a ship type from settings such as `vessel.Lpp=90`."""
    brief = _brief(particulars_only(name, ship_type, settings), propulsion)
    brief = _calibrate(_deduct_fittings(_set_target_empty_weight(_choose_steel(brief))))
    by_shares = replace(brief, by_shares=True, factor=None, reliable=brief.expected == BY_THE_FLEET)
    if brief.factor and not 1 / _FURTHEST_FACTOR < brief.factor < _FURTHEST_FACTOR:
        return _upright(by_shares)
    first = _upright(brief)
    if warnings := len(review(first.estimate)):
        # The formulas may be the cause, as they are for a small craft.
        other = _upright(by_shares)
        if len(review(other.estimate)) < warnings:
            return other
    return first


def _upright(brief: Brief) -> FirstFile:
    """Write the file, with the least fixed ballast that keeps the ship stable, if any can."""
    plain = _finished(brief)
    if not any(low_gm(plain.estimate)):
        return plain
    ballasted = (_finished(_calibrate(replace(brief, fixed_ballast=s))) for s in _FIXED_BALLASTS)
    return next((each for each in ballasted if not any(low_gm(each.estimate))), plain)


def _finished(brief: Brief) -> FirstFile:
    """Load the ship that a brief describes, and write its file."""
    text = _text(_level_trim(_add_ballast(_fit_cargo(_fit_range(brief)))), is_spanish())
    estimate = calculate(open_vessel(_Draft(brief.file, text)))
    return FirstFile(text, estimate, brief.reliable, brief.factor, brief.by_shares)


def particulars_only(name: str, ship_type: str, settings: Sequence[str]) -> Estimate:
    """Calculate a dummy ship that has only the dimensions in `settings`, or raise `InputError`."""
    title = WORDS["title"].format(type=SHIP_TYPES[ship_type].name)
    return calculate(open_vessel(_Draft(name, _MINIMAL_FILE % (title, ship_type)), settings))


def by_published_formulas(given: Estimate, settings: Sequence[str]) -> Estimate:
    """Estimate a ship's weights from its main dimensions by published formulas, uncalibrated."""
    return _calculate_draft(_brief(given, None), settings)


def _brief(given: Estimate, propulsion: Propulsion | None) -> Brief:
    vessel, project = given.vessel, given.vessel.project
    layout = ARRANGEMENTS[vessel.type]
    details = {"title": project.title, **project.details}
    if project.date:
        details["date"] = str(project.date)
    return Brief(
        vessel.file,
        vessel.type,
        details,
        inputs_of(vessel)["vessel"],
        {name: given[VESSEL[name]] for name in given.particulars},
        propulsion or layout.propulsion,
        layout.range,
        expected=_assumed_total(0.0),
    )


def _assumed_total(value: object) -> dict[str, object]:
    return assumed(value, name=WORDS["expected"], symbol="PR_p", unit="t")


def _text(brief: Brief, spanish: bool = False) -> str:
    heading = localized(say.starter.heading())
    if not brief.reliable:
        heading = f"{localized(say.starter.no_estimate())} {heading}"
    elif brief.uncalibrated:
        heading = f"{localized(say.starter.uncalibrated())} {heading}"
    data = ship_file(brief)
    return as_yaml(heading, in_spanish(data) if spanish else data, block=spanish)


def _calculate_draft(brief: Brief, settings: Sequence[str] = ()) -> Estimate:
    return calculate(open_vessel(_Draft(brief.file, _text(brief)), settings))


def _choose_steel(brief: Brief) -> Brief:
    """Keep one steel formula alone, if the ship is outside Watson's range or the two disagree."""
    draft = _calculate_draft(brief)
    outside = any(each.figures["method"] == "watson" for each in method_range(draft))
    watson = not (outside and brief.has_coefficient("harvald_jensen", "Cso"))
    return replace(brief, watson=watson, harvald=not any(method_spread(draft)))


def _set_target_empty_weight(brief: Brief) -> Brief:
    """Choose the weight that the generated ship should have when empty."""
    estimate = _calculate_draft(brief)
    if compare_with_fleet(estimate):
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


def _deduct_fittings(brief: Brief) -> Brief:
    """Set the % to take off the overall equipment weight, so listed items do not count twice."""
    included = [each.id for each in brief.layout.fittings if each.included]
    if not included:
        return brief
    estimate = _calculate_draft(_calibrate(brief))
    apart = sum(estimate[item_key(each).weight] for each in included)
    share = round(100 * apart / estimate[item_key("outfit").weight])
    return replace(brief, listed_apart=min(share, _MOST_APART))


def _calibrate(brief: Brief) -> Brief:
    """Set the factor that scales the generated ship's empty weight to its target."""
    if brief.factor is None:
        return brief
    first, second = (_calculate_draft(replace(brief, factor=factor)) for factor in (1, 0.5))
    target = first[OWN_VALUES["expected"]]
    slope = 2 * (first[LIGHTSHIP.weight] - second[LIGHTSHIP.weight])
    factor = max(1 + (target - first[LIGHTSHIP.weight]) / slope, 0.01)
    # The total is not quite linear in the factor, as the paint's coefficient follows the steel.
    factor += (target - _calculate_draft(replace(brief, factor=factor))[LIGHTSHIP.weight]) / slope
    return replace(brief, factor=float(f"{max(factor, 0.01):.4g}"))


def _fit_range(brief: Brief) -> Brief:
    """Halve the generated ship's sailing range until its fuel and stores leave room for cargo."""
    while "range" not in brief.typed and brief.range >= 2 * _SHORTEST_RANGE:
        estimate = _calculate_draft(brief)
        if estimate[RESERVE.weight] >= (estimate[DEADWEIGHT.weight] if brief.layout.cargo else 0):
            break
        brief = replace(brief, range=float(f"{brief.range / 2:.2g}"))
    return brief


def _fit_cargo(brief: Brief) -> Brief:
    """Set the generated ship's cargo to the weight that it can carry besides fuel and stores."""
    estimate = _calculate_draft(brief)
    required = estimate.particular("deadweight")
    room = required - estimate[DEADWEIGHT.weight] if required else 0.95 * estimate[RESERVE.weight]
    return replace(brief, cargo=_rounded_down(room) if brief.layout.cargo else 0)


def _add_ballast(brief: Brief) -> Brief:
    """Trade cargo, or spare displacement, for the ballast that makes the loaded ship stable."""
    estimate = _calculate_draft(brief)
    gm = estimate.values.get(estimated_key(FULL_LOAD)["GM_corrected"])
    if gm is None or gm >= _LEAST_GM:
        return brief
    lowered = estimate[(item_key("cargo") if brief.cargo else LOADED).kg]
    lever = lowered - BALLAST_KG * brief.figures["B"]
    most = _MOST_BALLAST * brief.cargo or 0.95 * estimate[RESERVE.weight]
    needed = (_LEAST_GM - gm) * estimate[LOADED.weight] / lever if lever > 0 else 0
    ballast = _rounded_down(min(1.05 * needed, most))
    return replace(brief, ballast=ballast, cargo=max(0, brief.cargo - ballast))


def _rounded_down(tonnes: float) -> int:
    step = 10 ** max(0, math.floor(math.log10(max(tonnes, 1))) - 2)
    return max(0, math.floor(tonnes / step) * int(step))


def _level_trim(brief: Brief) -> Brief:
    """Shift the cargo's or hull's centre lengthwise so that the generated ship floats level."""
    if "XB" not in brief.figures:
        return brief
    estimate = _calculate_draft(brief)
    moved = estimate[item_key("cargo" if moves_its_cargo(brief) else "hull").weight]
    moment = (brief.figures["XB"] - estimate[LOADED.xg]) * estimate[LOADED.weight]
    shift = moment / (moved * brief.figures["Lpp"]) if moved else 0
    return replace(brief, shift=max(-_FURTHEST_SHIFT, min(shift, _FURTHEST_SHIFT)))
