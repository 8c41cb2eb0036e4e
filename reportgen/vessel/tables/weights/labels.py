"""Recognises what a weight sheet's row is by its label: a total, a margin, a part or a code."""

import re

from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.escapes import is_total_label

_OF = r"((sub ?)?total |suma |peso total )?(del? |en )?"
_PARTS = {
    "lightship": rf"{_OF}(peso (total )?(del buque |del )?(en |de )?rosca|rosca|"
    r"(buque|desplazamiento) en rosca|light ?(ship|weight))\b",
    "deadweight": rf"{_OF}(peso muerto|dead ?weight|dwt)\b",
    "displacement": rf"{_OF}(desplazamiento|displacement)\b",
}
_CODE = r"\d{1,6}(?:[.,]\d{1,3}){0,5}"
_LEADING_CODE = re.compile(rf"(?i)(?:(?:grupo|group|swbs|cap\w*\.?) ?)?({_CODE})[-–—.):º\s]+(?=\D)")
_WITH_OR_WITHOUT = r"\b(con|sin|antes del?|mas|incl\w*|excl\w*|with|without|w o|before|plus) (el )?"
_MARGIN = re.compile(
    r"^(\d+ )*((design|build\w*|weight|growth|safety|contract|construction|lightship|kg|vcg|lcg|"
    r"\w+ and \w+) ){0,2}(margen|margenes|margins?|contingenc\w+|imprevistos)\b(?! (plate|plank))"
)
_HINT_OF_A_TOTAL = re.compile(r"^(pesos?|weight)\b|\btotal(es|s)?\b")
_TOTAL_WORDS = re.compile(r"(?i)\b(sub ?-?)?(total(es|s)?|suma|sum)\b( de la | del? | of )?[\s:-]*")
_NOTE = re.compile(r"(?i)(notas?|notes?|obs\w*|fuente|source|rev\w*|fecha|date)\b|[*(]|.*[.:]$")
_PERCENT = re.compile(r"(\d+(?:[.,]\d+)?) ?%")


def part_named(label: str) -> str:
    """Return "lightship", "deadweight" or "displacement" if a label starts by naming one."""
    words = plain_words(without_code(label))
    return next((part for part, pattern in _PARTS.items() if re.match(pattern, words)), "")


def is_total(label: str) -> bool:
    is_subtotal = re.search(r"\bsub ?total\b", plain_words(label)) and not label.startswith("'")
    return is_total_label(without_code(label)) or bool(is_subtotal)


def may_be_total(label: str) -> bool:
    return not label.startswith("'") and bool(_HINT_OF_A_TOTAL.search(plain_words(label)))


def is_margin(label: str) -> bool:
    return not label.startswith("'") and bool(_MARGIN.match(plain_words(label)))


def is_before_margins(label: str) -> bool:
    found = re.search(rf"{_WITH_OR_WITHOUT}marg|\bneto?\b", plain_words(label))
    return bool(found and not found[0].startswith(("con", "mas", "incl", "with ", "plus")))


def is_with_margins(label: str) -> bool:
    return bool(
        re.search(f"{_WITH_OR_WITHOUT}(\\d+ )*(de )?marg", plain_words(label))
    ) and not is_before_margins(label)


def is_part_of_another(label: str) -> bool:
    return bool(re.match(r"(of which|de l[oa]s (cuales|que)|del cual)\b", plain_words(label)))


def is_note(label: str) -> bool:
    return bool(_NOTE.match(label)) or len(label) > 60


def percent_in(text: str) -> float | None:
    found = _PERCENT.search(text)
    return float(found[1].replace(",", ".")) if found else None


def is_code(text: str) -> bool:
    return bool(re.fullmatch(rf"{_CODE}\.?", text))


def code_of(text: str) -> tuple[str, ...]:
    """Return the levels of a code, alone or before a name: 1.2 and 120 both give ("1", "2")."""
    found = _LEADING_CODE.match(f"{text} .")
    if not found:
        return ()
    levels = re.split("[.,]", found[1]) if not found[1].isdecimal() else list(found[1])
    while len(levels) > 1 and not levels[-1].strip("0"):
        levels.pop()
    return tuple(levels)


def lettered_code(text: str) -> tuple[str, ...]:
    """Return the levels of a code such as A, A1 or IV.2."""
    is_one = re.fullmatch(r"([A-Z]|[IVX]+)([-.]?\d{1,2})?(\.\d{1,2})*\.?", text)
    return tuple(re.findall(r"[A-Z]+|\d+", text)) if is_one else ()


def without_code(label: str) -> str:
    found = _LEADING_CODE.match(label)
    return label[found.end() :] if found else label


def subject_of(label: str) -> str:
    """Return what a total or a heading is of: `Subtotal 100 estructura` gives `estructura`."""
    if re.fullmatch(r"suma (y sigue|anterior)|.*(carried|brought) forward", plain_words(label)):
        return ""
    return without_code(_TOTAL_WORDS.sub("", without_code(label)).strip(" :-")).strip(" :-")


def as_a_name(label: str) -> str:
    """Return a heading as the name of a group: with no code, and not all in capitals."""
    name = subject_of(label) or label
    if name.isupper():
        words = name.split()
        name = " ".join(w if re.fullmatch(r"[^AEIOUÁÉÍÓÚY]+|HVAC", w) else w.lower() for w in words)
    return name[:1].upper() + name[1:]


def axis_named(label: str) -> str:
    """Return "xg" or "kg" if a label is about that coordinate, as `Margen en KG` is."""
    if re.search(r"\b(xg|lcg)\b", plain_words(label)):
        return "xg"
    return "kg" if re.search(r"\b(KG|VCG|ZG)\b", label) else ""
