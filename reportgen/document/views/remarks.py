"""Warnings: all of them in a draft, and otherwise those that the user accepts, with the reason."""

from reportgen.document.views.content import Flow, Phrase, flow, phrase
from reportgen.document.views.context import Context
from reportgen.review.findings import Finding, Placement


def remarks(context: Context, item: str = "", chapter: Placement = "item") -> Flow:
    """Those of one item, or those of a chapter."""
    return flow(
        *(
            phrase("findings.accepted" if each.reason else "findings.open", fact(each), each)
            for each in context.verdict.findings
            if each.severity == "warning"
            and (context.draft or each.reason)
            and _place(each) == (chapter, item)
        )
    )


def fact(finding: Finding) -> Phrase:
    return phrase(f"findings.{finding.code.replace('-', '_')}", finding.figures, finding.item)


def _place(finding: Finding) -> tuple[Placement, str]:
    if finding.placement != "item":
        return finding.placement, ""
    return ("item", finding.item) if finding.item else ("particulars", "")
