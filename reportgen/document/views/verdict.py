"""The verdict, in sentences."""

from reportgen.document.views.content import Flow, Phrase, phrase, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.keys import AVAILABLE, VESSEL
from reportgen.estimate.ratios import percent


def verdict_sentences(context: Context, headline: bool = False) -> Flow:
    verdict = context.verdict
    opening = None
    if verdict.fails or (headline and verdict.checked):
        opening = phrase("verdict.fails" if verdict.fails else "verdict.passes")
    return sentences(opening, _displacement(context, headline), _deadweight(context))


def _displacement(context: Context, headline: bool) -> Phrase | None:
    verdict, design = context.verdict, context.estimate[VESSEL["displacement"]]
    limit = verdict.displacement
    weighed = phrase("verdict.WEIGHED", limit.kind)
    if not limit.met:
        return phrase(
            "verdict.overweight", weighed, design - limit.spare, design, -limit.spare, headline
        )
    if verdict.loaded and limit.spare:
        return phrase("verdict.reserve", weighed, design, limit.spare, percent(limit.spare, design))
    if verdict.loaded:
        return phrase("verdict.no_reserve", weighed, design)
    return None if verdict.checked else phrase("verdict.unchecked", design, limit.spare, headline)


def _deadweight(context: Context) -> Phrase | None:
    limit = context.verdict.deadweight
    if limit is None:
        return None
    available, required = context.q[AVAILABLE.weight], context.q[VESSEL["deadweight"]]
    macro = (
        "verdict.short" if not limit.met else "verdict.surplus" if limit.spare else "verdict.just"
    )
    return phrase(macro, available, required, abs(limit.spare))
