"""Compares the lightship with the regression on built ships."""

from reportgen.document.views.content import Content, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.document.views.working import steps
from reportgen.estimate.fleet import among_built, is_calibrated, out_of_range_reason
from reportgen.estimate.keys import BUILT
from reportgen.estimate.ratios import percent_off
from reportgen.methods.fleet import FITTED


def built_ships(context: Context) -> Content:
    built = among_built(context.estimate)
    if built is None:
        why = out_of_range_reason(context.vessel, context.estimate.values)
        return phrase("fleet.silent", why, FITTED.get(context.vessel.type))
    if earlier := context.q.cell(BUILT.weight).alias:
        formula: Content = phrase("fleet.as_worked", built, reference(earlier))
    else:
        formula = steps(context, [BUILT.weight], phrase("fleet.formula", built))
    if is_calibrated(context.estimate):
        judgement = phrase("fleet.calibrated", built)
    else:
        judgement = phrase("fleet.judgement", built, percent_off(built.own, built.lightship) or 0)
    advice = phrase("fleet.follows", built, context.verdict.room)
    return phrase("fleet.section", formula, built, sentences(judgement, advice))
