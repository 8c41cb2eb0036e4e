"""Finds the equipment that the owner's requirements ask for and the estimate leaves out."""

import re
from collections.abc import Iterator

from reportgen.roles import ROLES
from reportgen.roles.declaration import Role
from reportgen.roles.lightship import MACHINERY, REMAINING_MACHINERY
from reportgen.roles.names import find_mention
from reportgen.text.spelling import plain_words, without_accents
from reportgen.vessel.model.vessel import Vessel

_NEGATION = re.compile(r"\b(sin|no|ni|ningun\w*|carece)\b")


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
