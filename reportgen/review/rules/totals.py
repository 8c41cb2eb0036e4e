"""Checks that the lightship has a margin, and that the totals are like those of similar ships."""

from collections.abc import Iterator

from reportgen.estimate.fleet import compare_with_fleet
from reportgen.estimate.keys import LIGHTSHIP, MARGIN, NET, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import (
    FEWEST_REFERENCES,
    ReferenceRange,
    displacement_margin,
    reference_range,
)
from reportgen.estimate.what_if import reserve_taken_by
from reportgen.review.findings import Measure, Observation, Rule, tonnes
from reportgen.vessel.model.items import Part

ADVISED_MARGIN = 0.02  # Watson's, for merchant ships.
_TOTALS: tuple[Part, ...] = ("lightship", "deadweight")


def no_margin(estimate: Estimate) -> Iterator[Observation]:
    margin = estimate[MARGIN.weight]
    if margin < 0 or margin + displacement_margin(estimate) <= 0:
        has = f"a margin of {tonnes(margin)}" if margin else "no margin"
        advice = "Watson advises 2 % for merchant ships, and more for novel ones"
        lacking = ADVISED_MARGIN * estimate[NET.weight] - margin
        effect = reserve_taken_by(estimate, LIGHTSHIP, lacking)
        yield Observation(None, f"the lightship has {has}. {advice}", {"margin": margin}, effect)


def outside_references(estimate: Estimate) -> Iterator[Observation]:
    for total, among in _compared(estimate):
        if among.judgement in ("above", "below"):
            figures: dict[str, float | str] = dict(total=total, own=among.own)
            figures |= dict(low=among.low, high=among.high)
            span = f"{among.low:g} to {among.high:g} t"
            if among.size:
                figures["size"] = among.size
                span = f"{among.low:.0f} to {among.high:.0f} t, if scaled to this ship's L·B·D"
            message = f"the {total}, {tonnes(among.own)}, is {among.side} that of every similar "
            yield Observation(
                None, f"{message}ship ({span}). Find out why this ship differs", figures
            )


def _compared(estimate: Estimate) -> Iterator[tuple[Part, ReferenceRange]]:
    for total in _TOTALS:
        if (among := reference_range(estimate, total)) and len(among.ships) >= FEWEST_REFERENCES:
            yield total, among


def _similar_ships_range(estimate: Estimate) -> Iterator[Measure]:
    for total, among in _compared(estimate):
        yield Measure(total, among.own, *among.limits, "t")


def outside_fleet(estimate: Estimate) -> Iterator[Observation]:
    built = compare_with_fleet(estimate)
    if built and not built.bounds[0] <= built.own <= built.bounds[1]:
        advice = "Look for an item counted twice, or a method outside its range"
        if built.side == "below":
            advice = "Look for an item that is missing or too light"
        yield Observation(
            None,
            f"the lightship, {tonnes(built.own)}, is well {built.side} that of built ships of its "
            f"type and size (four in five weigh {built.low:.0f} to {built.high:.0f} t). {advice}",
            dict(own=built.own, fleet=built.lightship, low=built.low, high=built.high),
            reserve_taken_by(estimate, LIGHTSHIP, built.lightship - built.own),
        )


def _built_ships_range(estimate: Estimate) -> Iterator[Measure]:
    if built := compare_with_fleet(estimate):
        low, high = built.bounds
        high = max(low, min(high, estimate[VESSEL["displacement"]]))  # A heavier one would sink.
        yield Measure("fleet", built.own, low, high, "t")


RULES = (
    Rule("outside-fleet", outside_fleet, "lightship", measures=_built_ships_range, overall=True),
    Rule("outside-references", outside_references, "lightship", measures=_similar_ships_range),
    Rule("no-margin", no_margin, "lightship", topic="items"),
)
