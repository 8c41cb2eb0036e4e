"""Whether the lightship has a margin, and the totals are like those of similar ships."""

from collections.abc import Iterator

from reportgen.estimate.fleet import among_built
from reportgen.estimate.keys import MARGIN, NET
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import displacement_margin, yardstick
from reportgen.messages import Message, say
from reportgen.messages.lists import above_or_below
from reportgen.review.findings import Measure, Observation, Rule, observed
from reportgen.vessel.model.items import Part

FEWEST_REFERENCES = 3
ADVISED_MARGIN = 0.02  # Watson's, for merchant ships.
_TOTALS: dict[Part, Message] = {
    "lightship": say.findings.the_lightship(),
    "deadweight": say.findings.the_deadweight(),
}


def no_margin(estimate: Estimate) -> Iterator[Observation]:
    margin = estimate[MARGIN.weight]
    if margin < 0 or margin + displacement_margin(estimate) <= 0:
        has = say.findings.a_margin_of(margin=margin) if margin else say.findings.none_at_all()
        yield observed(
            None,
            say.findings.no_margin(has=has),
            effect=ADVISED_MARGIN * estimate[NET.weight] - margin,
            margin=margin,
        )


def outside_references(estimate: Estimate) -> Iterator[Observation]:
    for total, what in _TOTALS.items():
        among = yardstick(estimate, total)
        if among and len(among.ships) >= FEWEST_REFERENCES and among.side != "inside":
            side = above_or_below(among.side == "above")
            message = say.findings.outside_references(
                what=what, own=among.own, side=side, low=among.low, high=among.high
            )
            yield observed(
                None, message, total=total, own=among.own, low=among.low, high=among.high
            )


def _among_ships(estimate: Estimate) -> Iterator[Measure]:
    for total in _TOTALS:
        if (among := yardstick(estimate, total)) and len(among.ships) >= FEWEST_REFERENCES:
            yield Measure(total, among.own, among.low, among.high, "t")


def outside_fleet(estimate: Estimate) -> Iterator[Observation]:
    built = among_built(estimate)
    if built and not built.bounds[0] <= built.own <= built.bounds[1]:
        side = above_or_below(built.side == "above")
        advice = (
            say.findings.look_for_missing()
            if built.side == "below"
            else say.findings.look_for_excess()
        )
        yield observed(
            None,
            say.findings.outside_fleet(
                own=built.own, side=side, low=built.low, high=built.high, advice=advice
            ),
            effect=built.lightship - built.own,
            own=built.own,
            fleet=built.lightship,
            low=built.low,
            high=built.high,
        )


def _among_built(estimate: Estimate) -> Iterator[Measure]:
    if built := among_built(estimate):
        yield Measure("fleet", built.own, *built.bounds, "t")


RULES = (
    Rule("outside-fleet", outside_fleet, "lightship", measures=_among_built, overall=True),
    Rule("outside-references", outside_references, "lightship", measures=_among_ships),
    Rule("no-margin", no_margin, "lightship", topic="items"),
)
