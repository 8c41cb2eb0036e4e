"""Checks that the stated displacement and hull-shape coefficients agree with the dimensions."""

from collections.abc import Iterator

from reportgen.estimate.keys import FORM_DISPLACEMENT, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.review.findings import Measure, Observation, Rule, tonnes
from reportgen.text.digits import fixed

DISPLACEMENT_PERCENT = 3  # Shell and appendages account for a little.
COEFFICIENT_PERCENT = 2.5  # Rounding all three to two decimals accounts for up to 2.2.


def displacement_mismatch(estimate: Estimate) -> Iterator[Observation]:
    stated, form = estimate[VESSEL["displacement"]], estimate[FORM_DISPLACEMENT]
    off = percent_off(stated, form) or 0
    if abs(off) > DISPLACEMENT_PERCENT:
        message = (
            f"the displacement is stated as {tonnes(stated)}, but the dimensions give "
            f"{tonnes(form)} ({off:+.1f} %). One of displacement, Lpp, B, T and Cb may be from "
            "another iteration"
        )
        yield Observation(None, message, dict(stated=stated, form=form, percent=off), stated - form)


def coefficient_mismatch(estimate: Estimate) -> Iterator[Observation]:
    block, product = estimate[VESSEL["Cb"]], _cm_times_cp(estimate)
    if abs(percent_off(block, product) or 0) > COEFFICIENT_PERCENT:
        message = (
            f"Cb is {block:g}, but Cm·Cp is {fixed(product, 3)}. Check that all three belong to "
            "the same hull and draught"
        )
        yield Observation(None, message, dict(block=block, product=product))


def _cm_times_cp(estimate: Estimate) -> float:
    return (estimate.particular("Cm") or 0) * (estimate.particular("Cp") or 0)


def _near(name: str, value: float, other: float, percent: float, unit: str) -> Measure:
    return Measure(name, value, other * (1 - percent / 100), other * (1 + percent / 100), unit)


def _displacement(estimate: Estimate) -> Iterator[Measure]:
    if "displacement" in estimate.vessel.particulars:
        stated, form = estimate[VESSEL["displacement"]], estimate[FORM_DISPLACEMENT]
        yield _near("displacement", stated, form, DISPLACEMENT_PERCENT, "t")


def _coefficients(estimate: Estimate) -> Iterator[Measure]:
    if product := _cm_times_cp(estimate):
        yield _near("block", estimate[VESSEL["Cb"]], product, COEFFICIENT_PERCENT, "")


RULES = (
    Rule("displacement-mismatch", displacement_mismatch, measures=_displacement),
    Rule("coefficient-mismatch", coefficient_mismatch, measures=_coefficients),
)
