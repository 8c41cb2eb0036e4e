"""Gather the ship's weight, centre, draught and stability in each load condition."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Holder, numbered_key, share_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.shares import loads_of
from reportgen.estimate.studies.declaration import Study
from reportgen.text.spelling import plain_words
from reportgen.vessel.fields.conditions import LOADING_FIELDS
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.vessel import Condition

_RECORDED = ("weight", "xg", "kg", "draught", "LCB", "KM", "MCT", "trim", "GM", "reserve")


@dataclass(frozen=True)
class Loading:
    """Holds the results of one load condition, with each item's percentage on board in `shares`.

    `unballasted` marks a ballast condition that has no ballast on board.
    """

    condition: Condition
    key: Holder
    weight: float
    figures: Mapping[str, float | None]
    shares: Mapping[Holder, float]
    added: tuple[Working, ...]
    unballasted: bool


def loadings(estimate: Estimate) -> list[Loading]:
    pairs = zip(estimate.vessel.studies.conditions, estimate.added, strict=False)
    return [
        _loading(estimate, numbered_key("condition", n), *pair) for n, pair in enumerate(pairs, 1)
    ]


def _loading(
    estimate: Estimate, key: Holder, condition: Condition, added: tuple[Working, ...]
) -> Loading:
    loads = loads_of(estimate.vessel)
    shares = {load.key: estimate[share_key(key, load.key)] for load in loads}
    ballasted = bool(condition.added) or any(
        load.role.load == "ballast" and shares[load.key] * estimate[load.key.weight]
        for load in loads
    )
    named_ballast = re.search(r"en lastre|ballast", plain_words(condition.name)) is not None
    unballasted = (condition.standard.startswith("ballast") or named_ballast) and not ballasted
    figures = {field: estimate.values.get(key[field]) for field in _RECORDED}
    return Loading(condition, key, estimate[key.weight], figures, shares, added, unballasted)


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
