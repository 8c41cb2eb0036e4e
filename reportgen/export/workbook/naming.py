"""Chooses Excel names, such as `Lpp`, for the cells of ship dimensions and user-defined values."""

import re

from reportgen.estimate.keys import OWN_VALUES, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.text.spelling import plain_words

_SPANISH = {
    "hull_breadth": "Manga_casco",
    "Cw": "Cf",
    "density": "Densidad",
    "displacement": "Desplazamiento",
    "deadweight": "PM_requerido",
    "wetted_surface": "Superficie_mojada",
    "power": "Potencia",
    "speed": "Velocidad",
    "range": "Autonomia",
    "crew": "Tripulantes",
    "passengers": "Pasajeros",
}
_NAME = re.compile(r"[a-záéíóúüñ][a-záéíóúüñ0-9_]{0,29}", re.IGNORECASE)
# What Excel takes for a truth value or a cell, as in A1, R1C1 and the Spanish F1C1.
_RESERVED = re.compile(
    r"[a-z]{1,3}\d+|(r|f|c|rc|fc)(\d.*)?|true|false|verdadero|falso", re.IGNORECASE
)


def defined_names(estimate: Estimate) -> dict[Key, str]:
    """Return, by key, an Excel name for each ship dimension or user's value, if it is valid."""
    particulars = dict.fromkeys([*estimate.particulars, "density"])
    wanted = {VESSEL[name]: _SPANISH.get(name, name) for name in particulars}
    wanted |= {
        OWN_VALUES[name]: _value_name(name, value.about.name)
        for name, value in estimate.vessel.values.items()
    }
    first: dict[str, Key] = {}
    for key, name in wanted.items():
        if _NAME.fullmatch(name) and not _RESERVED.fullmatch(name):
            first.setdefault(name.casefold(), key)  # Excel ignores case.
    return {key: wanted[key] for key in first.values()}


def _value_name(name: str, meaning: str) -> str:
    """Return the name by which Excel formulas refer to a value that the user defined.

    It is `name`, or words from the Spanish description `meaning` if `name` looks foreign: that
    is, if it has over four letters and shares no word with the description.
    """
    words = [word for word in plain_words(meaning).split() if len(word) > 3]
    foreign = len(name) > 4 and not set(plain_words(name).split()) & set(words)
    spanish = "_".join(words if len(words) < 4 else [words[0], *words[-2:]])
    return spanish if foreign and _NAME.fullmatch(spanish) else name
