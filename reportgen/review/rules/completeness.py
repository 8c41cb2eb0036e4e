"""Whether anything usual is left out."""

from collections.abc import Iterator

from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import by_method
from reportgen.messages import say
from reportgen.methods.machinery import LIGHT_PLANT
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.requirements import required_and_unweighed
from reportgen.vessel.model.recognition import usual_item

ITEMISED_FROM = 5  # Usual items in the outfit, from which it is taken to be a full list.
OTHER_MACHINERY_SHARE = 0.1

_EXPECTED = {
    "electrical": say.findings.electrical(),
    "accommodation": say.findings.accommodation(),
    "mooring": say.findings.mooring(),
}
_ESTIMATED_BY = {
    "hull": "watson",
    "remaining_machinery": "remaining_machinery",
    "outfit": "outfit_area",
    "electrical": "electrical",
    "mooring": "anchors_and_chain",
}
_PLANT = ("main_engines", "machinery", "propulsion_motors", "generators")


def _estimated(estimate: Estimate, kind: str) -> float | None:
    """What a published method gives for the item that is missing."""
    layout = estimate.vessel.ship_type.arrangement
    light = kind == "remaining_machinery" and layout and layout.high_speed
    method = estimate.vessel.catalogue.get(_ESTIMATED_BY.get(kind, ""))
    return by_method(estimate, method, {"K": LIGHT_PLANT} if light else {}) if method else None


def missing_item(estimate: Estimate) -> Iterator[Observation]:
    groups = estimate.groups_of("lightship")
    members = [
        (group.group.kind, usual_item(work.item), work) for group in groups for work in group.items
    ]
    homes, kinds = {home for home, _, _ in members}, {kind for _, kind, _ in members}
    missing = {}
    if "structure" not in homes and "hull" not in kinds:
        missing["hull"] = say.findings.structure()
    if "machinery" not in homes and not kinds & set(_PLANT):
        missing["machinery"] = say.findings.machinery()
    engines = [work for _, kind, work in members if kind == "main_engines"]
    others = [
        work for home, kind, work in members if home == "machinery" and kind != "main_engines"
    ]
    bare, rest = (sum(estimate[work.key.weight] for work in works) for works in (engines, others))
    if (
        engines
        and rest < OTHER_MACHINERY_SHARE * bare
        and not kinds & {"machinery", "remaining_machinery"}
    ):
        missing["remaining_machinery"] = say.findings.remaining_machinery()
    if "outfit" not in homes and not kinds & {"outfit", *_EXPECTED}:
        missing["outfit"] = say.findings.outfit()
    elif (
        "outfit" not in kinds
        and sum(home == "outfit" and bool(kind) for home, kind, _ in members) >= ITEMISED_FROM
    ):
        missing |= {kind: what for kind, what in _EXPECTED.items() if kind not in kinds}
    for kind, what in missing.items():
        message = say.findings.missing_item(what=what)
        yield observed(kind, message, effect=_estimated(estimate, kind))
    for kind, words in required_and_unweighed(estimate):
        if kind not in missing:
            message = say.findings.required_item(words=words)
            yield observed(kind, message, required=words)


RULES = (Rule("missing-item", missing_item, "lightship", topic="items"),)
