"""Estimates the lightship weight by a regression on built ships, made by `tools/fit_fleet.py`."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.methods.declaration import ByType, Input, Method, Step, Validity
from reportgen.methods.sources import RINA, Check

FIT = json.loads(Path(__file__).with_name("fleet.json").read_text("utf-8"))
EXTRAPOLATION = 1.25  # The model applies up to this factor beyond the fitted sizes and shapes.
SHORTEST = 20  # Metres. No smaller ship was fitted.
# The proportions whose range in the built ships is kept, as formulas of a ship's data.
RATIOS = {
    "length": "Lpp / B",
    "draught": "B / T",
    "depth": "B / D",
    "block": "Cb",
    "froude": "0.5144 * speed / (9.81 * Lpp)^0.5",
    "admiralty": "displacement^(2/3) * speed^3 / power",
    "power": "power / displacement^(2/3)",
    "crew": "crew / Lpp",
    "density": "lightship / (Lpp * B * D)",
}


@dataclass(frozen=True)
class TypeRegression:
    """A ship type's empty-weight regression; 80 % of its ships are within a factor `spread`."""

    ships: int
    formula: Mapping[str, float]
    spread: float
    lengths: tuple[float, float]
    median: float  # The cross-validated error, in per cent.

    @property
    def reach(self) -> tuple[int, int]:
        """Return the least and greatest ship length, in metres, that the regression applies to."""
        low, high = self.lengths
        return max(SHORTEST, round(low / EXTRAPOLATION)), round(high * EXTRAPOLATION)


REGRESSIONS = {
    kind: TypeRegression(
        each["ships"], each["formula"], each["spread"], tuple(each["Lpp"]), each["median"]
    )
    for kind, each in FIT["types"].items()
}


def has_fitted_shape(
    family: str, length: float, breadth: float, depth: float, displacement: float
) -> bool:
    """Return whether a hull is proportioned like the real ships behind the weight regression."""
    shape = {"breadth": breadth / length, "fullness": displacement / (length**2 * breadth)}
    if depth:
        shape["depth"] = depth / length
    for name, value in shape.items():
        low, high = FIT["shapes"][family][name]
        if not low / EXTRAPOLATION <= value <= high * EXTRAPOLATION:
            return False
    return True


def usual_service_value(quantity: str, kinds: tuple[str, ...], known: Mapping[str, float]) -> float:
    """Estimate a ship's typical speed, power or crew from its `known` data, by regression.

    `kinds` lists ship types in order of preference.
    """
    law = FIT["service"][quantity]
    constant = next(law["K"][kind] for kind in kinds if kind in law["K"])
    return float(constant * math.prod(known[name] ** e for name, e in law["exponents"].items()))


def _coefficient(name: str, letter: str, meaning: str) -> Input:
    by_type = ByType({kind: each.formula[letter] for kind, each in REGRESSIONS.items()})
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
    "nothing of fishing vessels, yachts and pure ro-ro ships, of which too few were at hand. See "
    "validation.md.",
    inputs=(
        _coefficient("K", "K", "constante de la regresión"),
        _coefficient("eL", "a", "exponente de la eslora"),
        _coefficient("eB", "b", "exponente de la manga"),
        _coefficient("eD", "c", "exponente del puntal"),
        _coefficient("eW", "d", "exponente del desplazamiento"),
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
    validity=tuple(Validity("Lpp", *each.reach, kind) for kind, each in REGRESSIONS.items()),
)
