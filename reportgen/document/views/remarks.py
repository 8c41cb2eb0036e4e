"""Builds the report's Spanish text for each warning, in the conclusion and in a draft's notes."""

from collections.abc import Mapping
from typing import Any

from reportgen.document.views.content import Flow, Phrase, flow, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.estimate.keys import item_key
from reportgen.review.findings import Finding, Placement, macro_of
from reportgen.review.verdict import Verdict


def draft_notes(context: Context, item: str = "", chapter: Placement = "item") -> Flow:
    """Return the warnings to print beside an item or chapter, if the report is a draft."""
    notes = []
    for each in context.verdict.findings:
        if context.draft and each.severity == "warning" and _place(each) == (chapter, item):
            macro = "findings.accepted" if each.reason else "findings.open"
            notes.append(phrase(macro, finding_sentence(each.code, each.item, each.figures), each))
    return flow(*notes)


def finding_sentence(code: str, item: str | None, figures: Mapping[str, Any]) -> Phrase:
    """Return the Spanish sentence that states the warning or error with this code."""
    return phrase(f"findings.{macro_of(code)}", figures, item)


def _place(finding: Finding) -> tuple[Placement, str]:
    if finding.placement != "item":
        return finding.placement, ""
    return ("item", finding.item) if finding.item else ("particulars", "")


def reservation(context: Context, finding: Finding, linked: bool = True) -> Flow:
    """Return a warning's report text: the item concerned, the problem, and its effect on weight."""
    subject, work = None, context.works.get(item_key(finding.item or ""))
    if work and finding.placement == "item":
        subject = phrase("findings.about", work.item.name, reference(work.key) if linked else None)
    statement = finding_sentence(finding.code, finding.item, finding.figures)
    return sentences(subject, statement, _effect(context.verdict, finding))


def _effect(verdict: Verdict, finding: Finding) -> Phrase | None:
    """Return what an open warning would do to the reserve. The verdict judges them all together."""
    effect = finding.effect
    if effect is None or finding.reason:
        return None
    if effect == 0:
        return phrase("findings.no_effect")
    if -0.1 < effect < 0.005:  # Too small to mention.
        return None
    return phrase("findings.effect", effect, verdict.checked, finding.code == "no-margin")
