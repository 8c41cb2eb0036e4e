"""The verdict, in sentences."""

from reportgen.document.views.content import Flow, Phrase, flow, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.ratios import percent
from reportgen.review.verdict import Verdict


def verdict_sentences(context: Context, headline: bool = False) -> Flow:
    """In full where it is the `headline`; elsewhere, its outcome and where to read it."""
    verdict = context.verdict
    if not headline:
        return sentences(phrase("verdict.in_short", verdict.status, reference("displacement")))
    return sentences(
        phrase("verdict.outcome", verdict.status),
        _displacement(context),
        _deadweight(verdict),
        _open(verdict),
    )


def _displacement(context: Context) -> Phrase | None:
    verdict, limit = context.verdict, context.verdict.governing
    weighed = phrase(
        "verdict.weighed", limit.kind, limit.condition, bool(context.vessel.margins.displacement)
    )
    if not limit.met:
        return phrase("verdict.overweight", weighed, limit.weight, limit.bound, -limit.spare)
    if verdict.loaded and limit.spare:
        return phrase(
            "verdict.reserve", weighed, limit.bound, limit.spare, percent(limit.spare, limit.bound)
        )
    if verdict.loaded:
        return phrase("verdict.no_reserve", weighed, limit.bound)
    return None if verdict.checked else phrase("verdict.unchecked", limit.bound, limit.spare)


def _deadweight(verdict: Verdict) -> Phrase | None:
    limit = verdict.deadweight
    if limit is None:
        return None
    macro = (
        "verdict.short" if not limit.met else "verdict.surplus" if limit.spare else "verdict.just"
    )
    return phrase(macro, limit.weight, limit.bound, abs(limit.spare))


def _open(verdict: Verdict) -> Flow | None:
    if not verdict.reservations:
        return None
    count = phrase("verdict.open", len(verdict.reservations))
    if verdict.at_stake < 0.005 or verdict.room is None or verdict.fails:
        return flow(count)
    covered = verdict.at_stake <= verdict.room
    return sentences(
        count,
        phrase("verdict.stake_covered" if covered else "verdict.stake_uncovered", verdict.at_stake),
    )
