"""Whether the particulars agree with one another."""

from collections.abc import Iterator

from reportgen.estimate.keys import FORM_DISPLACEMENT, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed

DISPLACEMENT_PERCENT = 3  # Shell and appendages account for a little.
COEFFICIENT_PERCENT = 5


def displacement_mismatch(estimate: Estimate) -> Iterator[Observation]:
    stated, form = estimate[VESSEL["displacement"]], estimate[FORM_DISPLACEMENT]
    off = percent_off(stated, form) or 0
    if abs(off) > DISPLACEMENT_PERCENT:
        message = say.findings.displacement_mismatch(stated=stated, form=form, off=off)
        yield observed(None, message, stated=stated, form=form, percent=off)


def coefficient_mismatch(estimate: Estimate) -> Iterator[Observation]:
    block = estimate[VESSEL["Cb"]]
    product = (estimate.particular("Cm") or 0) * (estimate.particular("Cp") or 0)
    if abs(percent_off(block, product) or 0) > COEFFICIENT_PERCENT:
        message = say.findings.coefficient_mismatch(block=block, product=product)
        yield observed(None, message, block=block, product=product)


RULES = (
    Rule("displacement-mismatch", displacement_mismatch),
    Rule("coefficient-mismatch", coefficient_mismatch),
)
