"""The load conditions, as a chapter. Their cells are laid out with the rest of the ship."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.estimate.keys import Holder, numbered
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.declaration import Study
from reportgen.vessel.fields.conditions import LOADING_FIELDS
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.vessel import Condition

_RECORDED = ("weight", "xg", "kg", "draught", "LCB", "KM", "MCT", "trim", "GM")


@dataclass(frozen=True)
class Loading:
    condition: Condition
    key: Holder
    figures: Mapping[str, float | None]


def loadings(estimate: Estimate) -> list[Loading]:
    return [
        Loading(condition, key, {field: estimate.values.get(key[field]) for field in _RECORDED})
        for index, condition in enumerate(estimate.vessel.studies.conditions, 1)
        for key in [numbered("condition", index)]
    ]


CONDITIONS = Study(
    OptionalChapter(
        "conditions",
        "condiciones condiciones_de_carga",
        "Condiciones de carga",
        "condiciones de carga",
        LOADING_FIELDS,
    ),
    loadings,
    lambda loaded: [{"name": each.condition.name, **each.figures} for each in loaded],
)
