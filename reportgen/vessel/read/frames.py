"""Converts positions given by frame number into metres."""

import re
from collections.abc import Collection

from reportgen.formula import FormulaError, Number, evaluate, names, parse
from reportgen.formula.numerals import read_numeral
from reportgen.formula.tree import walk
from reportgen.messages import say
from reportgen.text.digits import all_digits
from reportgen.vessel.model.frames import Frames

_FRAME = re.compile(
    r"(?<![\w.])(cuadernas?|cuad|cna|frames?|fr)(?:\. *| +|"
    r"(?=[-−\d]))([-−]?)(\d{1,4}(?:[.,]\d{1,3})?)(?![\w.,])",
    re.I,
)
_BARE_OFFSET = re.compile(r" *[-+−–] *(\d+(?:[.,]\d+)?) *")
_FURTHEST_BARE_OFFSET = 5  # Metres. More looks like millimetres, or like a second frame.


def frames_to_metres(text: str, frames: Frames | None, value_names: Collection[str]) -> str:
    """Replace each hull rib number in a formula (`cuaderna 45`) with its position in metres."""
    found = []
    for each in _FRAME.finditer(text):
        if not any(name.lower() in (each[1].lower(), each[0].lower()) for name in value_names):
            found.append(each)
    if not found:
        return text
    if frames is None:
        raise FormulaError(say.values.no_frames(frame=found[0][0]))
    alone = len(found) == 1 and found[0].start() == 0
    offset = _BARE_OFFSET.fullmatch(text, found[0].end()) if alone else None
    if offset and read_numeral(offset[1]) > _FURTHEST_BARE_OFFSET:
        raise FormulaError(say.values.frame_offset(offset=offset[1]))
    for each in reversed(found):
        x = frames.x(float(read_numeral(each[3])) * (-1 if each[2] else 1))
        text = f"{text[: each.start()]}({all_digits(x)}e0 m){text[each.end() :]}"
    tree = parse(text)
    plain = all(not isinstance(n, Number) or n.unit in ("", "m") for n in walk(tree))
    return f"{all_digits(round(evaluate(tree, {}), 9))}e0 m" if plain and not names(tree) else text


def names_a_frame(text: str) -> bool:
    return bool(_FRAME.search(text))


def as_frame_reference(text: str) -> str:
    """Rewrite a hull rib number in the standard form: `45`, `C45` or `#45` → `cuaderna 45`."""
    return text if _FRAME.match(text) else f"cuaderna {text.lstrip('Cc#. ')}"
