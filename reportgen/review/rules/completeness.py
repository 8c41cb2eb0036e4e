"""Whether anything usual is left out."""

from collections.abc import Iterator

from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.recognition import usual_item

ITEMISED_FROM = 5  # Usual items in the outfit, from which it is taken to be a full list.
OTHER_MACHINERY_SHARE = 0.1

_EXPECTED = {
    "electrical": say.findings.electrical(),
    "accommodation": say.findings.accommodation(),
    "mooring": say.findings.mooring(),
}
_PLANT = ("main_engines", "machinery", "propulsion_motors", "generators")


def missing_item(estimate: Estimate) -> Iterator[Observation]:
    groups = estimate.groups_of("lightship")
    members = [
        (group.group.kind, usual_item(work), work) for group in groups for work in group.items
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
        yield observed(kind, message)


RULES = (Rule("missing-item", missing_item, "lightship"),)
