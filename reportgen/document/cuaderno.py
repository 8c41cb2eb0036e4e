"""Rendering the Cuaderno 2."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from markupsafe import Markup

from reportgen.document import views
from reportgen.document.environment import environment, errors_in_overrides
from reportgen.document.illustrations import MOST_BARS, Illustrations
from reportgen.document.ledger import Ledger
from reportgen.document.model import Document
from reportgen.document.numbering import Numbering, data_address
from reportgen.document.prose import ProseWriter
from reportgen.document.spacing import evenly_spaced
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import yardstick
from reportgen.estimate.studies.uncertainty import COVERING, uncertainty
from reportgen.estimate.studies.weight_curve import weight_curve
from reportgen.methods import SUBJECTS
from reportgen.methods.particulars import ERECTION_SUMS, TYPES
from reportgen.methods.sources import SOURCES
from reportgen.review.findings import Finding
from reportgen.spelling import fold


def cuaderno(
    estimate: Estimate,
    findings: Sequence[Finding],
    templates: Path | None = None,
    draft: bool = False,
) -> Document:
    numbering = Numbering()
    ledger = Ledger(estimate, numbering)
    env = environment(templates)
    env.globals.update(
        estimate=estimate,
        vessel=estimate.vessel,
        findings=findings,
        remarks=views.remarks(findings, draft),
        draft=draft,
        uncertainty=partial(uncertainty, estimate),
        COVERING=COVERING,
        weight_curve=partial(weight_curve, estimate),
        doc=numbering,
        q=ledger,
        prose=ProseWriter(numbering, ledger.quote),
        draw=Illustrations(estimate),
        views=views,
        yardstick=partial(yardstick, estimate),
        works={
            work.key: work
            for group in estimate.groups
            for top in group.items
            for work in top.nested()
        },
        explained={},
        data_address=data_address,
        fold=fold,
        ship_type=TYPES[estimate.vessel.type],
        ERECTION_SUMS=ERECTION_SUMS,
        SOURCES=SOURCES,
        SUBJECTS=SUBJECTS,
        MOST_BARS=MOST_BARS,
    )
    with errors_in_overrides(templates):
        # The chapters come first, as the contents list what they hold.
        requirements = Markup(env.get_template("chapters/requirements.html").render())
        chapters = Markup(env.get_template("chapters.html").render())
        html = env.get_template("cuaderno.html").render(
            requirements=requirements, chapters=chapters
        )
    html = evenly_spaced(numbering.with_references(html))
    return Document(html, numbering.equations, numbering.drawings)
