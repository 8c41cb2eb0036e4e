"""Warnings in sentences: the verdict's reservations, and a draft's notes beside the items."""

from collections.abc import Mapping
from typing import Any

from reportgen.document.views.content import Flow, Phrase, flow, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.keys import item_key
from reportgen.review.findings import Finding, Placement, macro_of
from reportgen.review.verdict import Verdict


def remarks(context: Context, item: str = "", chapter: Placement = "item") -> Flow:
    """In a draft, those of one item or of one chapter."""
    return flow(
        *(
            phrase(
                "findings.accepted" if each.reason else "findings.open",
                fact(each.code, each.item, each.figures),
                each,
            )
            for each in context.verdict.findings
            if context.draft and each.severity == "warning" and _place(each) == (chapter, item)
        )
    )


def fact(code: str, item: str | None, figures: Mapping[str, Any]) -> Phrase:
    return phrase(f"findings.{macro_of(code)}", figures, item)


def _place(finding: Finding) -> tuple[Placement, str]:
    if finding.placement != "item":
        return finding.placement, ""
    return ("item", finding.item) if finding.item else ("particulars", "")


def reservation(context: Context, finding: Finding, linked: bool = True) -> Flow:
    """What it is about, the fact, and its effect where that can be estimated."""
    work = context.works.get(item_key(finding.item or "")) if finding.placement == "item" else None
    subject = (
        phrase("findings.about", work.item.name, reference(work.key) if linked else None)
        if work
        else None
    )
    return sentences(
        subject,
        fact(finding.code, finding.item, finding.figures),
        _effect(context.verdict, finding),
    )


def _effect(verdict: Verdict, finding: Finding) -> Phrase | None:
    effect, room = finding.effect, verdict.room
    if effect is None or -0.1 < effect < 0.005:  # So small a gain is no news.
        return None
    if effect < 0:
        return phrase("findings.would_gain", -effect)
    cover = "" if room is None or room < 0 else "covered" if effect <= room else "uncovered"
    return phrase("findings.would_cost", effect, cover)
