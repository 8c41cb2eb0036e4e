"""The check of the ship's weights against its design displacement."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.document.views.content import Content, flow, phrase, users_prose
from reportgen.document.views.context import Context
from reportgen.document.views.other_ships import similar_ships
from reportgen.document.views.working import steps, worked
from reportgen.estimate.keys import (
    AVAILABLE,
    DEADWEIGHT,
    LIGHTSHIP,
    LOADED,
    LOADED_WITH_MARGIN,
    RESERVE,
    SURPLUS,
    VESSEL,
)
from reportgen.estimate.ratios import difference


@dataclass(frozen=True)
class Checks:
    """`bars` are what the chart stacks against the design displacement."""

    workings: Content
    bars: tuple[tuple[Content, float], ...]
    similar: Content


def checks(context: Context) -> Checks:
    estimate, verdict = context.estimate, context.verdict
    body: list[Content] = [steps(context, [AVAILABLE.weight], phrase("checks.available"))]
    bars = {"lightship": estimate[LIGHTSHIP.weight]}
    if verdict.deadweight:
        body.append(steps(context, [SURPLUS.weight], phrase("checks.surplus")))
    if verdict.loaded:
        body += _loaded(context)
        bars["deadweight"] = estimate[DEADWEIGHT.weight]
    elif verdict.deadweight:
        bars["required"] = estimate[VESSEL["deadweight"]]
    if context.vessel.margins.displacement:
        bars["margin"] = (
            difference(estimate[LOADED_WITH_MARGIN.weight], estimate[LOADED.weight]) or 0.0
        )
    return Checks(
        flow(*body),
        tuple((phrase("tables.TOTALS", name), weight) for name, weight in bars.items()),
        "" if verdict.loaded else similar_ships(context, "deadweight", "available"),
    )


def _loaded(context: Context) -> Iterator[Content]:
    margins = context.estimate.margins
    yield steps(context, [LOADED.weight], phrase("checks.loaded"))
    if None not in (context.q[LOADED.xg], context.q[LOADED.kg]):
        yield phrase("item.result", LOADED, phrase("checks.full_load"))
    if "displacement" in margins:
        yield worked(context, margins["displacement"])
        yield steps(context, [LOADED_WITH_MARGIN.weight], phrase("checks.margin"))
        yield users_prose(context.vessel.margins.reason if len(margins) == 1 else None)
    yield steps(context, [RESERVE.weight], phrase("checks.reserve"))
