"""The lightship of built ships, as `tools/fit_fleet.py` fitted it."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.methods.catalogue import Subject
from reportgen.methods.declaration import ByType, Input, Method, Step, Validity
from reportgen.methods.sources import RINA, Check

FIT = json.loads(Path(__file__).with_name("fleet.json").read_text("utf-8"))
BEYOND = 1.25  # It speaks this far beyond the fitted sizes and proportions, and no further.
SHORTEST = 20  # Metres. No smaller ship was fitted.


@dataclass(frozen=True)
class Fitted:
    """One type's fit. 80 % of its ships are within a factor `spread` of the formula."""

    ships: int
    formula: Mapping[str, float]
    spread: float
    lengths: tuple[float, float]
    median: float  # The cross-validated error, in per cent.

    @property
    def reach(self) -> tuple[int, int]:
        """The lengths of which it speaks."""
        return max(SHORTEST, round(self.lengths[0] / BEYOND)), round(self.lengths[1] * BEYOND)


FITTED = {
    kind: Fitted(each["ships"], each["formula"], each["spread"], tuple(each["Lpp"]), each["median"])
    for kind, each in FIT["types"].items()
}


def has_fitted_shape(
    family: str, length: float, breadth: float, depth: float, displacement: float
) -> bool:
    shape = {"breadth": breadth / length, "fullness": displacement / (length**2 * breadth)}
    shape |= {"depth": depth / length} if depth else {}
    limits = FIT["shapes"][family]
    return all(
        limits[n][0] / BEYOND <= value <= limits[n][1] * BEYOND for n, value in shape.items()
    )


def usual(quantity: str, kinds: tuple[str, ...], known: Mapping[str, float]) -> float:
    """The speed, power or crew of built ships, of the first of these types that has any."""
    law = FIT["service"][quantity]
    constant = next(law["K"][kind] for kind in kinds if kind in law["K"])
    return float(constant * math.prod(known[name] ** e for name, e in law["exponents"].items()))


def _fitted(name: str, letter: str, meaning: str) -> Input:
    by_type = ByType({kind: each.formula[letter] for kind, each in FITTED.items()})
    return Input(name, meaning, default=by_type, symbol=f"{letter}_f")


FLEET = Method(
    id="fleet",
    spanish="buques_construidos",
    title="Regresión de buques construidos",
    summary="The whole lightship, margin included, of built ships of this type and size",
    summary_es="Peso en rosca total, margen incluido, de los buques construidos de este tipo y "
    "tamaño",
    sources=(RINA,),
    check=Check.FITTED,
    remarks="Use it as `margins.lightship`, among `earlier_estimates`, or in a mean. It says "
    "nothing of "
    "fishing vessels, yachts and pure ro-ro ships, of which too few were at hand. See "
    "validation.md.",
    inputs=(
        _fitted("K", "K", "constante de la regresión"),
        _fitted("eL", "a", "exponente de la eslora"),
        _fitted("eB", "b", "exponente de la manga"),
        _fitted("eD", "c", "exponente del puntal"),
        _fitted("eW", "d", "exponente del desplazamiento"),
    ),
    steps=(
        Step(
            "W",
            "K * L^eL * B^eB * D^eD * displacement^eW",
            "peso en rosca de los buques construidos",
            "t",
            "PR_f",
        ),
    ),
    validity=tuple(Validity("Lpp", *each.reach, kind) for kind, each in FITTED.items()),
)

SUBJECT = Subject("fleet", "Built ships", (FLEET,))
