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
_SECOND_FRAME = re.compile(r"(?: */ *|[-–])(\d{1,4})(?![\w.,])")
_FURTHEST_BARE_OFFSET = 5  # Metres. More looks like millimetres, or like a second frame.


def frames_to_metres(
    text: str, frames: Frames | None, value_names: Collection[str], thousands: tuple[str, ...] = ()
) -> str:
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
    if offset and read_numeral(offset[1], thousands) > _FURTHEST_BARE_OFFSET:
        raise FormulaError(say.values.frame_offset(offset=offset[1]))
    for each in reversed(found):
        frame, end = _frame_number(text, each)
        text = f"{text[: each.start()]}({all_digits(frames.x(frame))}e0 m){text[end:]}"
    tree = parse(text, thousands)
    plain = all(not isinstance(n, Number) or n.unit in ("", "m") for n in walk(tree))
    return f"{all_digits(round(evaluate(tree, {}), 9))}e0 m" if plain and not names(tree) else text


def _frame_number(text: str, found: re.Match[str]) -> tuple[float, int]:
    """Return the frame that a formula names, and where its name ends. `45/46` is frame 45.5."""
    frame = float(read_numeral(found[3])) * (-1 if found[2] else 1)
    second = _SECOND_FRAME.match(text, found.end())
    if second and abs(int(second[1]) - frame) == 1:
        return (frame + int(second[1])) / 2, second.end()
    if second and "/" in second[0] and int(second[1]) > min(frame, 4):
        raise FormulaError(say.values.two_frames(typed=text[found.start() : second.end()]))
    return frame, found.end()


def names_a_frame(text: str) -> bool:
    return bool(_FRAME.search(text))


def as_frame_reference(text: str) -> str:
    """Rewrite a hull rib number in the standard form: `45`, `C45` or `#45` → `cuaderna 45`."""
    return text if _FRAME.match(text) else f"cuaderna {text.lstrip('Cc#. ')}"
