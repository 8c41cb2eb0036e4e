"""Gather the ship's weight, centre, draughts and stability in each load condition."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import FULL_LOAD, Holder, estimated_key, numbered_key, share_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.shares import loads_of
from reportgen.estimate.studies.declaration import Study
from reportgen.messages.problems import Place
from reportgen.text.spelling import plain_words
from reportgen.vessel.fields.conditions import LOADING_FIELDS
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.vessel import Condition

# These come only from the user's data.
_OWN = (
    "weight",
    "xg",
    "yg",
    "kg",
    "draught",
    "LCB",
    "KM",
    "MCT",
    "trim",
    "GM",
    "reserve",
    "free_surface",
    "highest_kg",
)
_MAY_BE_ESTIMATED = ("draught_aft", "draught_fwd", "GM_corrected", "heel")


@dataclass(frozen=True)
class Loading:
    """Holds the results of one load condition, with each item's percentage on board in `shares`.

    `unballasted` marks a ballast condition that has no ballast on board. `hydrostatics` says how it
    was floated, and is None if it is beyond the table or the hull cannot be estimated.
    """

    condition: Condition
    key: Holder
    weight: float
    figures: Mapping[str, float | None]
    shares: Mapping[Holder, float]
    added: tuple[Working, ...]
    unballasted: bool
    hydrostatics: Literal["table", "estimated"] | None

    @property
    def afloat(self) -> Holder:
        """Return the holder of its draughts, trim, GM and heel."""
        return estimated_key(self.key) if self.hydrostatics == "estimated" else self.key


def loadings(estimate: Estimate) -> list[Loading]:
    """Return the load conditions that the file lists."""
    pairs = zip(estimate.vessel.studies.conditions, estimate.added, strict=False)
    return [
        _loading(estimate, numbered_key("condition", n), *pair) for n, pair in enumerate(pairs, 1)
    ]


def floated(estimate: Estimate) -> list[Loading]:
    """Return the listed conditions or, if there are none, the ship with all its deadweight."""
    if FULL_LOAD.weight not in estimate.values:
        return loadings(estimate)
    unnamed = Condition("", Place(estimate.vessel.file), "", {}, {}, {})
    return [_loading(estimate, FULL_LOAD, unnamed, ())]


def _loading(
    estimate: Estimate, key: Holder, condition: Condition, added: tuple[Working, ...]
) -> Loading:
    loads, weight = loads_of(estimate.vessel), estimate[key.weight]
    shares = {load.key: estimate[share_key(key, load.key)] for load in loads}
    ballasted = bool(condition.added) or any(
        load.role.load == "ballast" and shares[load.key] * estimate[load.key.weight]
        for load in loads
    )
    named_ballast = re.search(r"en lastre|ballast", plain_words(condition.name)) is not None
    unballasted = (condition.standard.startswith("ballast") or named_ballast) and not ballasted
    basis = _basis(estimate, key)
    afloat = estimated_key(key) if basis == "estimated" else key
    figures = {field: estimate.values.get(key[field]) for field in _OWN}
    figures |= {field: estimate.values.get(afloat[field]) for field in _MAY_BE_ESTIMATED}
    return Loading(condition, key, weight, figures, shares, added, unballasted, basis)


def _basis(estimate: Estimate, key: Holder) -> Literal["table", "estimated"] | None:
    if table := estimate.hydrostatics:
        return "table" if table.reaches(estimate[key.weight]) else None
    return None if estimate.values.get(estimated_key(key)["KM"]) is None else "estimated"


def _as_data(loading: Loading) -> dict[str, Any]:
    about = {"hydrostatics": loading.hydrostatics, "unballasted": loading.unballasted}
    return {"name": loading.condition.name, **loading.figures, **about}


CONDITIONS = Study(
    OptionalChapter(
        "conditions",
        "condiciones condiciones_de_carga",
        "Condiciones de carga",
        "condiciones de carga",
        LOADING_FIELDS,
    ),
    loadings,
    lambda loaded: list(map(_as_data, loaded)),
)
