"""Compares the lightship with the regression on built ships."""

from reportgen.document.views.content import Content, phrase, reference, sentences
from reportgen.document.views.context import Context
from reportgen.document.views.working import steps
from reportgen.estimate.fleet import compare_with_fleet, is_calibrated, out_of_range_reason
from reportgen.estimate.keys import FLEET_LIGHTSHIP
from reportgen.estimate.ratios import percent_off
from reportgen.methods.fleet import REGRESSIONS


def built_ships(context: Context) -> Content:
    built = compare_with_fleet(context.estimate)
    if built is None:
        why = out_of_range_reason(context.vessel, context.estimate.values)
        return phrase("fleet.silent", why, REGRESSIONS.get(context.vessel.type))
    if earlier := context.q.cell(FLEET_LIGHTSHIP.weight).alias:
        formula: Content = phrase("fleet.as_worked", built, reference(earlier))
    else:
        formula = steps(context, [FLEET_LIGHTSHIP.weight], phrase("fleet.formula", built))
    if is_calibrated(context.estimate):
        judgement = phrase("fleet.calibrated", built)
    else:
        judgement = phrase("fleet.judgement", built, percent_off(built.own, built.lightship) or 0)
    advice = phrase("fleet.consequence", built)
    return phrase("fleet.section", formula, built, sentences(judgement, advice))
