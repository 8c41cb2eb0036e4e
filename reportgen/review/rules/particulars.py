"""Whether the particulars agree with one another."""

from collections.abc import Iterator

from reportgen.digits import fixed
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent_off
from reportgen.review.findings import Finding, tonnes, warning

DISPLACEMENT_PERCENT = 3  # Shell and appendages account for a little.
COEFFICIENT_PERCENT = 5


def displacement_mismatch(estimate: Estimate) -> Iterator[Finding]:
    stated, form = estimate["vessel displacement"], estimate["vessel displacement form"]
    off = percent_off(stated, form) or 0
    if abs(off) > DISPLACEMENT_PERCENT:
        message = (
            f"the displacement is stated as {tonnes(stated)}, but the dimensions give "
            f"{tonnes(form)} "
            f"({off:+.1f} %). One of displacement, Lpp, B, T and Cb may be from another iteration"
        )
        yield warning("displacement-mismatch", None, message, stated=stated, form=form, percent=off)


def coefficient_mismatch(estimate: Estimate) -> Iterator[Finding]:
    block = estimate["vessel Cb"]
    product = (estimate.particular("Cm") or 0) * (estimate.particular("Cp") or 0)
    if abs(percent_off(block, product) or 0) > COEFFICIENT_PERCENT:
        message = (
            f"Cb is {block:g}, but Cm·Cp is {fixed(product, 3)}. Check that all three are "
            f"of the same hull and draught"
        )
        yield warning("coefficient-mismatch", None, message, block=block, product=product)
