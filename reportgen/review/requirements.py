"""Reads the owner's requirements: the deadweight, and equipment that the estimate leaves out."""

import re
from collections.abc import Iterator

from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.formula.numerals import NUMERAL, could_be_thousands, read_numeral
from reportgen.roles import ROLES
from reportgen.roles.declaration import Role
from reportgen.roles.lightship import MACHINERY, REMAINING_MACHINERY
from reportgen.roles.names import find_mention
from reportgen.text.spelling import plain_words, without_accents
from reportgen.vessel.model.vessel import Vessel

_NEGATION = re.compile(r"\b(sin|no|ni|ningun\w*|carece)\b")
_NUMBER = rf"(?<![\d.,])({NUMERAL.pattern})"
_DEADWEIGHTS = (
    rf"(?:peso\ muerto|deadweight|\btpm\b|\bdwt\b)[^;]{{0,60}}?{_NUMBER}"
    r"\ *(?:(?:t|tm|tn|tons?|tonnes?|toneladas|tpm|dwt)\b)",
    rf"(?:peso\ muerto|deadweight|\btpm\b|\bdwt\b)[^\d;]{{0,20}}{_NUMBER}\.?$",
    rf"{_NUMBER}\ *(?:(?:t|toneladas)\ de\ peso\ muerto|tpm|dwt)\b",
)
# An upper limit, or the size of the ships that a tug assists.
_NOT_ITS_OWN = re.compile(
    r"no super|no mayor|inferior|menos de|menor|hasta|up to|remolc|escolt|asist"
)


def figure_in_prose(numeral: str) -> float:
    """Return a number of miles or tonnes in a sentence, where 6.500 can only be thousands."""
    if len(numeral) > 11 or "e" in numeral.lower():
        return 0
    return float(read_numeral(numeral)) * (1000 if could_be_thousands(numeral) else 1)


def requested_deadweight(estimate: Estimate) -> float | None:
    """Return the least deadweight that the requirements state, in t, or None."""
    figures: list[float] = []
    for subject, prose in estimate.vessel.requirements:
        text = without_accents(f"{subject}: {prose.text}".replace("*", "")).lower()
        for clause in re.split(r";|\.\s+(?!\d)", text):
            clause = " ".join(clause.replace("no inferior", "").replace("no menor", "").split())
            if not _NOT_ITS_OWN.search(clause):
                found = (each for p in _DEADWEIGHTS for each in re.finditer(p, clause, re.VERBOSE))
                figures += (figure_in_prose(each[1]) for each in found)
    largest = 3 * estimate[VESSEL["displacement"]]
    return min((each for each in figures if 0 < each < largest), default=None)


def required_and_unweighed(vessel: Vessel) -> Iterator[tuple[Role, str]]:
    """Yield (kind of equipment, words asking for it) for what is required but has no weight."""
    items = [each for top in vessel.items() for each in top.nested()]
    weighed = {item.role.family.id for item in items}
    if REMAINING_MACHINERY.id in weighed:
        weighed.add(MACHINERY.id)
    weighed.update(*(item.mentions for item in items), *(group.mentions for group in vessel.groups))
    clauses = []
    for subject, prose in vessel.requirements:
        if not _NEGATION.match(plain_words(prose.text)):
            clauses += re.split(r"[.;\n]", f"{subject}: {prose.text}")
    for role in ROLES.values():
        if role.mention_pattern and not weighed & {role.id, role.included_in}:
            for clause in clauses:
                if words := _asks_for(role, clause):
                    yield role, words
                    break


def _asks_for(role: Role, clause: str) -> str:
    """Return the words of `clause` that ask for this kind of equipment, or "" if none do."""
    plain = without_accents(clause).lower()
    found = find_mention(role, plain)
    if not found or _NEGATION.search(plain[: found.start()]):
        return ""
    typed = clause if len(plain) == len(clause) else plain
    return typed[found.start() : found.end()].lower()
