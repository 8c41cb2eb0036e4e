"""Renders the Cuaderno 2, the Spanish weight report."""

from functools import partial
from pathlib import Path

from markupsafe import Markup

from reportgen.document.chapters import views_for
from reportgen.document.environment import environment, errors_in_overrides
from reportgen.document.illustrations import MOST_BARS, Illustrations
from reportgen.document.ledger import Ledger
from reportgen.document.macros import Macros
from reportgen.document.maths.fonts import Face, has
from reportgen.document.model import Document, data_address
from reportgen.document.numbering import Numbering
from reportgen.document.prose import ProseWriter
from reportgen.document.views.context import Context
from reportgen.document.views.lightship import has_margins
from reportgen.estimate.keys import MARGIN, TOTAL, UnknownField
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.offered import STUDIES
from reportgen.estimate.studies.uncertainty import BY_ORIGIN, Z_95, uncertainty
from reportgen.figures.renderer import FigureRenderer
from reportgen.messages import Message, say
from reportgen.methods.sources import SOURCES
from reportgen.review.verdict import Verdict
from reportgen.vessel.model.vessel import Vessel

_MAX_GLYPH_NOTICES = 10


def cuaderno(
    estimate: Estimate,
    verdict: Verdict,
    templates: Path | None = None,
    draft: bool = False,
    editable: bool = False,
    renderer: FigureRenderer | None = None,
) -> Document:
    """Render the weight report of an estimate as an HTML document.

    If `editable`, each value that comes from an input file is clickable, for the live page.
    """
    numbering = Numbering(renderer)
    ledger, env = Ledger(estimate, numbering, editable), environment(templates)
    macros = Macros(env)
    context = Context(estimate, verdict, ledger, draft, macros.defines)
    env.globals.update(
        estimate=estimate,
        vessel=estimate.vessel,
        verdict=verdict,
        findings=verdict.findings,
        draft=draft,
        doc=numbering,
        q=ledger,
        prose=ProseWriter(numbering, ledger.quote),
        draw=Illustrations(estimate),
        views=views_for(context),
        studies=[study.chapter.id for study in STUDIES],
        ship_type=estimate.vessel.ship_type.name,
        has_margins=has_margins(estimate.vessel),
        margin=estimate[MARGIN.weight],
        works={str(key): work for key, work in context.works.items()},
        uncertainty=partial(uncertainty, estimate),
        explained=context.explained,
        data_address=data_address,
        COVERING=Z_95,
        SPREADS=BY_ORIGIN,
        TOTAL=TOTAL,
        METHODS=estimate.vessel.catalogue,
        SOURCES=SOURCES,
        MOST_BARS=MOST_BARS,
    )
    with macros.in_use(), errors_in_overrides(templates):
        # The chapters are rendered first, because the table of contents needs their headings.
        requirements = Markup(env.get_template("chapters/requirements.html").render())
        chapters = Markup(env.get_template("chapters.html").render())
        chapters += Markup(env.get_template("chapters/breakdowns.html").render())
        html = env.get_template("cuaderno.html").render(
            requirements=requirements, chapters=chapters
        )
    if ledger.unknown and not templates:
        raise UnknownField(ledger.unknown[0])
    notices = [say.outputs.unknown_cell(key=key) for key in dict.fromkeys(ledger.unknown)]
    notices += [say.outputs.at(place=n.place, message=n.message) for n in estimate.vessel.notices]
    notices += _missing_glyph_notices(estimate.vessel)
    date = estimate.vessel.project.date
    return numbering.document(html, notices, None if isinstance(date, str) else date)


def _missing_glyph_notices(vessel: Vessel) -> list[Message]:
    missing = [
        say.outputs.missing_glyph(place=place, character=character, code=ord(character))
        for character, place in vessel.rare_characters.items()
        if not (has(Face.UPRIGHT, character) or has(Face.MATHS, character) or character.isspace())
    ]
    return missing[:_MAX_GLYPH_NOTICES]
