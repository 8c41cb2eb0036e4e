"""Chooses the sentences that state the verdict."""

from reportgen.document.views.content import Flow, Phrase, flow, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.ratios import percent
from reportgen.review.checks import AFLOAT
from reportgen.review.verdict import Verdict


def verdict_sentences(context: Context, headline: bool = False) -> Flow:
    """Return report text on whether the design passes its checks.

    With `headline`, it gives the supporting figures; without, it links to their section.
    """
    verdict = context.verdict
    if not headline:
        return sentences(phrase("verdict.in_short", verdict.status, reference("displacement")))
    stability = _stability(verdict)
    is_unstable = verdict.checks["gm"].outcome == "fails"
    not_made = [name for name in AFLOAT if verdict.checks[name].outcome == "not_made"]
    return sentences(
        phrase("verdict.outcome", verdict.status),
        phrase("verdict.GAPS", verdict.gap) if verdict.gap else None,
        stability if is_unstable else None,
        _displacement(context),
        _deadweight(verdict),
        None if is_unstable else stability,
        _open_reservations(verdict),
        phrase("verdict.not_made", not_made) if not_made else None,
    )


def _displacement(context: Context) -> Phrase | None:
    verdict, limit = context.verdict, context.verdict.governing
    has_margin = bool(context.vessel.margins.displacement)
    weighed = phrase("verdict.weighed", limit.kind, limit.condition, has_margin)
    bound = phrase("verdict.bound", limit.bound, limit.has_own_draught)
    if not limit.met:
        return phrase("verdict.over_its_bound", weighed, limit.weight, bound, -limit.spare)
    if verdict.loaded:
        share = percent(limit.spare, limit.bound)
        return phrase("verdict.within_its_bound", weighed, bound, limit.spare, share)
    return None if verdict.checked else phrase("verdict.unchecked", limit.bound, limit.spare)


def _deadweight(verdict: Verdict) -> Phrase | None:
    limit = verdict.deadweight
    if limit is None:
        return None
    macro = "verdict.short"
    if limit.met:
        macro = "verdict.surplus" if limit.spare else "verdict.just"
    return phrase(macro, limit.weight, limit.bound, abs(limit.spare))


def _stability(verdict: Verdict) -> Phrase | None:
    check = verdict.checks["gm"]
    if check.worst is None or check.why == "stale":
        return None
    if check.outcome == "fails" or check.worst.met or check.worst.missed:
        return phrase("verdict.stability", check.worst, check.outcome == "fails")
    return None


def _open_reservations(verdict: Verdict) -> Flow | None:
    if not verdict.reservations:
        return None
    count = phrase("verdict.open", len(verdict.reservations))
    if verdict.at_stake < 0.005 or not verdict.checked or verdict.too_heavy:
        return flow(count)
    return sentences(count, phrase("verdict.firm" if verdict.firm else "verdict.not_firm"))
