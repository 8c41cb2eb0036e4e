"""Whether the particulars agree with one another."""

from collections.abc import Iterator

from reportgen.estimate.keys import FORM_DISPLACEMENT, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.messages import say
from reportgen.review.findings import Measure, Observation, Rule, observed

DISPLACEMENT_PERCENT = 3  # Shell and appendages account for a little.
COEFFICIENT_PERCENT = 2.5  # Rounding all three to two decimals accounts for up to 2.2.


def displacement_mismatch(estimate: Estimate) -> Iterator[Observation]:
    stated, form = estimate[VESSEL["displacement"]], estimate[FORM_DISPLACEMENT]
    off = percent_off(stated, form) or 0
    if abs(off) > DISPLACEMENT_PERCENT:
        message = say.findings.displacement_mismatch(stated=stated, form=form, off=off)
        yield observed(None, message, effect=stated - form, stated=stated, form=form, percent=off)


def coefficient_mismatch(estimate: Estimate) -> Iterator[Observation]:
    block = estimate[VESSEL["Cb"]]
    product = (estimate.particular("Cm") or 0) * (estimate.particular("Cp") or 0)
    if abs(percent_off(block, product) or 0) > COEFFICIENT_PERCENT:
        message = say.findings.coefficient_mismatch(block=block, product=product)
        yield observed(None, message, block=block, product=product)


def _near(name: str, value: float, other: float, percent: float, unit: str) -> Measure:
    return Measure(name, value, other * (1 - percent / 100), other * (1 + percent / 100), unit)


def _displacement(estimate: Estimate) -> Iterator[Measure]:
    if "displacement" in estimate.vessel.particulars:
        yield _near(
            "displacement",
            estimate[VESSEL["displacement"]],
            estimate[FORM_DISPLACEMENT],
            DISPLACEMENT_PERCENT,
            "t",
        )


def _coefficients(estimate: Estimate) -> Iterator[Measure]:
    if product := (estimate.particular("Cm") or 0) * (estimate.particular("Cp") or 0):
        yield _near("block", estimate[VESSEL["Cb"]], product, COEFFICIENT_PERCENT, "")


RULES = (
    Rule("displacement-mismatch", displacement_mismatch, measures=_displacement),
    Rule("coefficient-mismatch", coefficient_mismatch, measures=_coefficients),
)
