"""The standard load conditions, and the sets of them required for each kind of ship."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class StandardCondition:
    """A predefined way of loading the ship, such as arriving with 10 % of its consumables.

    `usual` maps each kind of load that is not full to its percentage on board.
    """

    name: str
    spanish: str
    usual: Mapping[str, float]


_LOADED = {"ballast": 0}  # A fully loaded ship has its ballast tanks empty.
_IN_BALLAST = {"payload": 0, "passengers": 0}
STANDARD_CONDITIONS = {
    "departure": StandardCondition("Salida a plena carga", "salida", _LOADED),
    "arrival": StandardCondition("Llegada a plena carga", "llegada", {"consumables": 10} | _LOADED),
    "ballast": StandardCondition("Salida en lastre", "lastre salida_en_lastre", _IN_BALLAST),
    "ballast_arrival": StandardCondition(
        "Llegada en lastre", "llegada_en_lastre", _IN_BALLAST | {"consumables": 10}
    ),
    "departure_no_cargo": StandardCondition(
        "Salida con pasaje y sin carga", "salida_sin_carga", {"payload": 0}
    ),
    "arrival_no_cargo": StandardCondition(
        "Llegada con pasaje y sin carga", "llegada_sin_carga", {"payload": 0, "consumables": 10}
    ),
    "to_grounds": StandardCondition(
        "Salida de puerto hacia el caladero", "salida_al_caladero", {"payload": 0}
    ),
    "from_grounds": StandardCondition(
        "Salida del caladero con toda la pesca",
        "salida_del_caladero",
        {"consumables": 35} | _LOADED,
    ),
    "full_catch": StandardCondition(
        "Llegada a puerto con toda la pesca", "llegada_con_pesca", {"consumables": 10} | _LOADED
    ),
    "poor_catch": StandardCondition(
        "Llegada a puerto con el 20 % de la pesca",
        "llegada_con_poca_pesca",
        {"consumables": 10, "payload": 20},
    ),
}
DEFAULT_CONDITIONS = ("departure", "arrival", "ballast")

# The passenger and cargo sets follow the 2008 IS Code, B 3.4.1. The fishing set is from memory.
STANDARD_SETS = {
    "passenger": ("departure", "arrival", "departure_no_cargo", "arrival_no_cargo"),
    "cargo": ("departure", "arrival", "ballast", "ballast_arrival"),
    "fishing": ("to_grounds", "from_grounds", "full_catch", "poor_catch"),
}
HEAVIEST = "heaviest"
