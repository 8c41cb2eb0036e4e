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
    """Return the names, such as `Lpp`, that Excel formulas use for the ship's input values."""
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
    """Return a Spanish name for a user's variable in Excel, keeping `name` if it looks Spanish."""
    words = [word for word in plain_words(meaning).split() if len(word) > 3]
    # Foreign: over four letters, and no word shared with its Spanish description.
    foreign = len(name) > 4 and not set(plain_words(name).split()) & set(words)
    spanish = "_".join(words if len(words) < 4 else [words[0], *words[-2:]])
    return spanish if foreign and _NAME.fullmatch(spanish) else name
