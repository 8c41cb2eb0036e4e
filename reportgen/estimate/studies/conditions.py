"""The load conditions, as a chapter. Their cells are laid out with the rest of the ship."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Holder, numbered, share_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.declaration import Study
from reportgen.text.spelling import plain_words
from reportgen.vessel.fields.conditions import LOADING_FIELDS
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.vessel import Condition

_RECORDED = ("weight", "xg", "kg", "draught", "LCB", "KM", "MCT", "trim", "GM", "reserve")


@dataclass(frozen=True)
class Loading:
    """`shares` are the percentages on board. `unballasted` is a ballast condition with none."""

    condition: Condition
    key: Holder
    weight: float
    figures: Mapping[str, float | None]
    shares: Mapping[Holder, float]
    added: tuple[Working, ...]
    unballasted: bool


def loadings(estimate: Estimate) -> list[Loading]:
    pairs = zip(estimate.vessel.studies.conditions, estimate.added, strict=False)
    return [_loading(estimate, numbered("condition", n), *pair) for n, pair in enumerate(pairs, 1)]


def _loading(
    estimate: Estimate, key: Holder, condition: Condition, added: tuple[Working, ...]
) -> Loading:
    shares = {work.key: estimate[share_key(key, work.key)] for work in estimate.works("deadweight")}
    ballasted = bool(condition.added) or any(
        work.item.load == "ballast" and shares[work.key] * estimate[work.key.weight]
        for work in estimate.works("deadweight")
    )
    in_ballast = condition.standard.startswith("ballast") or re.search(
        r"en lastre|ballast", plain_words(condition.name)
    )
    figures = {field: estimate.values.get(key[field]) for field in _RECORDED}
    return Loading(
        condition,
        key,
        estimate[key.weight],
        figures,
        shares,
        added,
        bool(in_ballast) and not ballasted,
    )


CONDITIONS = Study(
    OptionalChapter(
        "conditions",
        "condiciones condiciones_de_carga",
        "Condiciones de carga",
        "condiciones de carga",
        LOADING_FIELDS,
    ),
    loadings,
    lambda loaded: [
        {"name": each.condition.name, **each.figures, "unballasted": each.unballasted}
        for each in loaded
    ],
)
