"""The conclusions."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, phrase
from reportgen.document.views.context import Context
from reportgen.document.views.other_ships import judgement
from reportgen.document.views.positions import above, across, along, is_off_centre
from reportgen.estimate.keys import LIGHTSHIP
from reportgen.estimate.ratios import displacement_margin
from reportgen.estimate.studies.uncertainty import UNCERTAINTY, Cover
from reportgen.vessel.model.items import AXES


@dataclass(frozen=True)
class Conclusions:
    along: Content
    above: Content
    across: Content
    among_ships: Content
    other_margin: float
    doubt: Cover | None


def conclusions(context: Context) -> Conclusions:
    xg, yg, kg = (context.estimate[LIGHTSHIP[axis]] for axis in AXES)
    spread = UNCERTAINTY.of(context.estimate)
    return Conclusions(
        along(xg, 2),
        above(kg, 2),
        across(yg, 2) if is_off_centre(yg) else "",
        judgement(context, "lightship", phrase("yardsticks.NOUNS", "lightship")),
        displacement_margin(context.estimate),
        spread.totals["weight"] if spread else None,
    )
