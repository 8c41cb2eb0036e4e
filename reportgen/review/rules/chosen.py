"""Checks that each value chosen by the user is near the alternative estimates listed with it."""

from collections.abc import Iterator

from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken
from reportgen.review.findings import Observation, Rule
from reportgen.review.workings import all_workings
from reportgen.vessel.model.values import Adopted

FAR_PERCENT = 20
FAR_PERCENT_OF = {"xg": ("Lpp", 5), "kg": ("D", 10)}  # A position is judged against a dimension.


def far_from_estimate(estimate: Estimate) -> Iterator[Observation]:
    for item, field, root, item_has_reason in all_workings(estimate):
        for working in root.nested():
            has_reason = isinstance(working.value, Adopted) and working.value.reason
            has_alternatives = working.form == "adopted" and len(working.children) > 1
            if item_has_reason or has_reason or not has_alternatives:
                continue
            adopted, others = estimate[working.key], [estimate[c.key] for c in working.children[1:]]
            nearest = min(others, key=lambda other: abs(other - adopted))
            allowed = FAR_PERCENT * abs(nearest) / 100
            if field in FAR_PERCENT_OF and working is root:
                scale, share = FAR_PERCENT_OF[field]
                allowed = share * estimate[VESSEL[scale]] / 100
            if abs(adopted - nearest) > allowed and not min(others) <= adopted <= max(others):
                label = estimate.cells[working.key].label
                yield Observation(
                    item,
                    f"the {field or 'value'} adopted is {adopted:.6g}, but its nearest alternative "
                    f"is {nearest:.6g}. Give the reason, or check the figure",
                    dict(adopted=adopted, nearest=nearest, symbol=label.symbol, unit=label.unit),
                    reserve_taken(estimate, {working.key: nearest}),
                )


RULES = (Rule("far-from-estimate", far_from_estimate, topic="methods"),)
