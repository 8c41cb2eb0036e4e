"""Chooses the sentences that state the verdict."""

from reportgen.document.views.content import Flow, Phrase, flow, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.ratios import percent
from reportgen.review.verdict import Verdict


def verdict_sentences(context: Context, headline: bool = False) -> Flow:
    """Return report text on whether the design passes its weight checks.

    With `headline`, it gives the supporting figures; without, it links to their section.
    """
    verdict = context.verdict
    if not headline:
        return sentences(phrase("verdict.in_short", verdict.status, reference("displacement")))
    return sentences(
        phrase("verdict.outcome", verdict.status),
        _displacement(context),
        _deadweight(verdict),
        _open_reservations(verdict),
    )


def _displacement(context: Context) -> Phrase | None:
    verdict, limit = context.verdict, context.verdict.governing
    has_margin = bool(context.vessel.margins.displacement)
    weighed = phrase("verdict.weighed", limit.kind, limit.condition, has_margin)
    if not limit.met:
        return phrase("verdict.overweight", weighed, limit.weight, limit.bound, -limit.spare)
    if verdict.loaded and limit.spare:
        share = percent(limit.spare, limit.bound)
        return phrase("verdict.reserve", weighed, limit.bound, limit.spare, share)
    if verdict.loaded:
        return phrase("verdict.no_reserve", weighed, limit.bound)
    return None if verdict.checked else phrase("verdict.unchecked", limit.bound, limit.spare)


def _deadweight(verdict: Verdict) -> Phrase | None:
    limit = verdict.deadweight
    if limit is None:
        return None
    macro = "verdict.short"
    if limit.met:
        macro = "verdict.surplus" if limit.spare else "verdict.just"
    return phrase(macro, limit.weight, limit.bound, abs(limit.spare))


def _open_reservations(verdict: Verdict) -> Flow | None:
    if not verdict.reservations:
        return None
    count = phrase("verdict.open", len(verdict.reservations))
    if verdict.at_stake < 0.005 or verdict.room is None or verdict.fails:
        return flow(count)
    covered = verdict.at_stake <= verdict.room
    macro = "verdict.stake_covered" if covered else "verdict.stake_uncovered"
    return sentences(count, phrase(macro, verdict.at_stake))
