"""Whether a value that the user adopts is near what was worked out for it."""

from collections.abc import Iterator

from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import weight_gained
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.workings import all_workings
from reportgen.vessel.fields.spanish import named
from reportgen.vessel.model.values import Adopted

FAR_PERCENT = 20
FAR_PERCENT_OF = {"xg": ("Lpp", 5), "kg": ("D", 10)}


def far_from_estimate(estimate: Estimate) -> Iterator[Observation]:
    for item, field, root, item_has_reason in all_workings(estimate):
        for working in root.nested():
            explained = item_has_reason or (
                isinstance(working.value, Adopted) and working.value.reason
            )
            if working.form != "adopted" or len(working.children) < 2 or explained:
                continue
            adopted, others = estimate[working.key], [estimate[c.key] for c in working.children[1:]]
            nearest = min(others, key=lambda other: abs(other - adopted))
            allowed = FAR_PERCENT * abs(nearest) / 100
            if field in FAR_PERCENT_OF and working is root:
                scale, share = FAR_PERCENT_OF[field]
                allowed = share * estimate[VESSEL[scale]] / 100
            if abs(adopted - nearest) > allowed and not min(others) <= adopted <= max(others):
                label = estimate.cells[working.key].label
                what = named(field, [field]) if field else say.findings.value()
                message = say.findings.far_from_estimate(
                    what=what, adopted=adopted, nearest=nearest
                )
                figures = {"symbol": label.symbol, "unit": label.unit}
                yield observed(
                    item,
                    message,
                    effect=weight_gained(estimate, {working.key: nearest}),
                    adopted=adopted,
                    nearest=nearest,
                    **figures,
                )


RULES = (Rule("far-from-estimate", far_from_estimate, topic="methods"),)
