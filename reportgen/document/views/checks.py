"""Builds the checks chapter: the weights against the design displacement, and the warnings."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.document.views.checks_table import checks_table
from reportgen.document.views.content import Content, Table, flow, phrase, users_prose
from reportgen.document.views.context import Context
from reportgen.document.views.other_ships import similar_ships
from reportgen.document.views.remarks import draft_notes, reservation
from reportgen.document.views.working import steps, worked
from reportgen.estimate.keys import (
    AVAILABLE,
    GOVERNING,
    GOVERNING_RESERVE,
    LIGHTSHIP,
    LOADED,
    LOADED_WITH_MARGIN,
    RESERVE,
    SURPLUS,
)
from reportgen.vessel.model.prose import Prose


@dataclass(frozen=True)
class Checks:
    """The content of the checks chapter. `bars` are the weights that its chart stacks."""

    workings: Content
    bars: tuple[tuple[Content, float], ...]
    table: Table
    reservations: tuple[Content, ...]
    provisos: tuple[tuple[Content, Prose | None], ...]
    remarks: Content
    similar: Content


def checks(context: Context) -> Checks:
    verdict = context.verdict
    body: list[Content] = [steps(context, [AVAILABLE.weight], phrase("checks.available"))]
    if verdict.deadweight:
        body.append(steps(context, [SURPLUS.weight], phrase("checks.surplus")))
    if verdict.loaded:
        body += _by_condition(context) if context.vessel.studies.design else _fully_loaded(context)
    body += _own_draughts(context)
    return Checks(
        workings=flow(*body),
        bars=tuple((phrase("tables.TOTALS", name), weight) for name, weight in _bars(context)),
        table=checks_table(context),
        reservations=tuple(reservation(context, each) for each in verdict.reservations),
        provisos=tuple((reservation(context, each), each.reason) for each in verdict.accepted),
        remarks=draft_notes(context, chapter="checks"),
        similar="" if verdict.loaded else similar_ships(context, "deadweight", "available"),
    )


def _bars(context: Context) -> Iterator[tuple[str, float]]:
    estimate, limit = context.estimate, context.verdict.governing
    yield "lightship", estimate[LIGHTSHIP.weight]
    if context.verdict.loaded:
        loaded = limit.loading.weight if limit.loading else estimate[LOADED.weight]
        yield "deadweight", loaded - estimate[LIGHTSHIP.weight]
        if context.vessel.margins.displacement:
            yield "margin", limit.weight - loaded
    elif context.verdict.deadweight:
        yield "required", context.verdict.deadweight.bound


def _margin(context: Context) -> Iterator[Content]:
    margins = context.estimate.margins
    if "displacement" in margins:
        yield worked(context, margins["displacement"])
        yield users_prose(context.vessel.margins.reason if len(margins) == 1 else None)


def _fully_loaded(context: Context) -> Iterator[Content]:
    yield steps(context, [LOADED.weight], phrase("checks.loaded"))
    if None not in (context.q[LOADED.xg], context.q[LOADED.kg]):
        yield phrase("item.result", LOADED, phrase("checks.full_load"))
    if context.vessel.margins.displacement:
        yield from _margin(context)
        yield steps(context, [LOADED_WITH_MARGIN.weight], phrase("checks.margin"))
    yield steps(context, [RESERVE.weight], phrase("checks.reserve"))


def _by_condition(context: Context) -> Iterator[Content]:
    studies = context.vessel.studies
    named = studies.conditions[studies.design - 1].name if isinstance(studies.design, int) else ""
    lead = phrase("checks.named", named) if named else phrase("checks.heaviest")
    is_worked = GOVERNING.weight in context.estimate.cells
    if is_worked:
        yield steps(context, [GOVERNING.weight], lead)
    yield from _margin(context)
    if is_worked:
        yield steps(context, [GOVERNING_RESERVE], phrase("checks.reserve"))


def _own_draughts(context: Context) -> Iterator[Content]:
    for limit in context.verdict.limits:
        if limit.loading and limit.has_own_draught:
            draught = context.estimate[limit.loading.key["max_draught"]]
            yield steps(
                context, [limit.key], phrase("checks.own_draught", limit.condition, draught)
            )
