"""Formats the warnings about a ship as plain Spanish text, for outputs other than the report."""

from markupsafe import Markup, escape

from reportgen.document.environment import environment
from reportgen.document.ledger import Ledger
from reportgen.document.macros import Macros
from reportgen.document.numbering import Numbering
from reportgen.document.prose import ProseWriter
from reportgen.document.views.context import Context
from reportgen.document.views.remarks import reservation
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding
from reportgen.review.verdict import Verdict


def warning_sentences(estimate: Estimate, verdict: Verdict) -> tuple[list[str], list[str]]:
    """Return two lists of Spanish sentences: the open warnings, and the accepted ones."""
    env, numbering = environment(None), Numbering()
    ledger = Ledger(estimate, numbering)
    env.globals.update(METHODS=estimate.vessel.catalogue)
    context, prose = Context(estimate, verdict, ledger), ProseWriter(numbering, ledger.quote)

    def plain(finding: Finding) -> str:
        html = escape(reservation(context, finding, linked=False)) + " " + prose(finding.reason)
        return Markup(html.replace(Markup("<sub>"), "_")).striptags()

    with Macros(env).in_use():
        return list(map(plain, verdict.reservations)), list(map(plain, verdict.accepted))
