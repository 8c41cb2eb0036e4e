"""The only module that infers an item's or group's category (hull, fuel…) from its id or name."""

import re
from functools import cache, lru_cache

from reportgen.roles import (
    BUILT_IN_GROUPS,
    BUILT_IN_ITEMS,
    GROUP_ROLES,
    ROLES,
    deadweight,
    groups,
    lightship,
)
from reportgen.roles.deadweight import BALLAST, CARGO, DAILY_SERVICE_FUEL, FUEL, OIL, WASTE, WATER
from reportgen.roles.declaration import UNKNOWN, UNKNOWN_GROUP, GroupRole, Hint, Role
from reportgen.text.spelling import plain_words

_LEAD = re.compile(r"^((\d+|n|no) )*(peso (de |del )?(la |los |las )?)?")  # As in "1.2 Peso del".
_HINTS: dict[Hint, str] = {
    "aft": r"popa|espejo|codaste|aft(er)?(body)?|stern|transom",
    "forward": r"proa|castillo|fore(body|castle|peak)?|forward|fwd|bow",
    "stern_gear": r"portico|frame|helice|propeller|propuls\w+|thruster|pod|azi\w+|(water)?jet|"
    r"timon|rudder|fueraborda|outboard|cola|(bloque|block) 0?1",
    "minor": r"^(\d+ )*(pintura|paint|anodo|salvamento|chaleco|balsa|lifeboat|ancla|molinete|bita|"
    r"biton|bollard|anchor(?! handling)|escape|timon|rudder|servo)",
    "deduction": r"resta|deduc\w+|descuento|descontar|ahorro|aligeramiento|hueco|abertura|menos|"
    r"reduccion|correccion|ajuste|retira\w+|desmont\w+|elimina\w+|supresion|recorte|less|minus|"
    r"saving|opening|cut ?out|remov\w+|reduction|correction|adjustment|credit",
    "liquid": "liquid[oa]?|tanque|tank",
    "own_use": "consumo|propio|own|bunker|diario|daily|viveres|provision",
    "outfit": groups.OUTFIT.name_pattern,
}
_ITEM_IDS = {plain_words(role.name): id for id, role in BUILT_IN_ITEMS.items()}
_GROUP_IDS = {
    plain_words(name): id
    for id, role in BUILT_IN_GROUPS.items()
    for name in (role.name, *role.other_names)
}
_GROUP_IDS_IN_SPANISH_FILES = {
    name: id for id, role in BUILT_IN_GROUPS.items() for name in role.names_in_spanish_files
}


def english_item_id(id: str) -> str:
    """Translate an id that is a built-in item's Spanish name. Any other id is returned as it is."""
    return _ITEM_IDS.get(plain_words(id), id)


def english_group_id(id: str) -> str:
    """Translate an id that is a built-in group's Spanish name. Any other is returned as it is."""
    return _GROUP_IDS.get(plain_words(id), id)


def group_id_in_spanish_file(id: str) -> str:
    """Translate a weight group's id from a Spanish YAML file: "estructura" → "structure"."""
    return _GROUP_IDS_IN_SPANISH_FILES.get(plain_words(id), english_group_id(id))


def built_in_role(id: str) -> Role | None:
    """Return the category of an item whose id is a predefined one, such as `hull` or `casco`."""
    return BUILT_IN_ITEMS.get(english_item_id(id))


@cache
def _whole_words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})(?:e?s)?\b" if pattern else "(?!)")


def _words(text: str) -> str:
    """Return a name's plain words, with initials joined and numbers set apart: `G.O.2` → `go 2`."""
    joined = re.sub(r"(?<![^\W\d_])([^\W\d_])\.(?=[^\W\d_]\b)", r"\1", text)
    return " ".join(re.findall(r"\d+|[^\d ]+", plain_words(joined)))


@lru_cache(maxsize=4096)
def lightship_role(text: str) -> Role:
    """Return the category that the id or name of a lightship item starts by naming."""
    words = _LEAD.sub("", _words(text))
    for role in lightship.ROLES:
        if _whole_words(role.name_pattern).match(words):
            return role
    return UNKNOWN


def lightship_group_role(text: str) -> GroupRole:
    """Return the category that a lightship group's name mentions first, as in `100 Estructura`."""
    words, starts = _words(text), {}
    for role in GROUP_ROLES.values():
        if found := _whole_words(role.name_pattern).search(words):
            starts[found.start()] = role
    return starts[min(starts)] if starts else UNKNOWN_GROUP


@lru_cache(maxsize=4096)
def load_roles(text: str, hints: bool = False) -> tuple[Role, ...]:
    """Return the category of each load that a name lists: `Gasoil y lastre` has two.

    With `hints`, only words that suggest a load are looked for, such as `bodega`.
    """
    listed = _words(re.sub(r"[/+&,;]", " y ", text))
    roles = (_load_role(each, hints) for each in re.split(r" (?:y|e|o|and|or) ", listed))
    return tuple({role.id: role for role in roles if role}.values())


def _load_role(words: str, hints: bool) -> Role | None:
    matches = []
    for role in deadweight.ROLES:
        for found in _whole_words(role.hint if hints else role.name_pattern).finditer(words):
            matches.append((found.start(), -found.end(), role))
    if not matches:
        return None
    # The first and longest phrase names the thing, as in "Víveres de la tripulación".
    first, *others = (role for *_, role in sorted(matches, key=lambda match: match[:2]))
    # A liquid may then be said to serve as something else, as in "Agua dulce de lastre".
    for other in others:
        if first.is_a(FUEL, OIL, WATER) and other.is_a(WASTE):
            return other
        if first.is_a(WATER) and other is BALLAST:
            return other
    if first.is_a(FUEL, OIL, WATER) and re.search(r"\b(carga|cargo)\b", words):
        return CARGO
    if first is FUEL and _whole_words(DAILY_SERVICE_FUEL.hint).search(words):
        return DAILY_SERVICE_FUEL
    return first


@lru_cache(maxsize=4096)
def hints_in(text: str) -> frozenset[Hint]:
    """Return what a name suggests about an item, apart from its category."""
    words = _words(text)
    return frozenset(hint for hint, each in _HINTS.items() if _whole_words(each).search(words))


def find_mention(role: Role, plain_text: str) -> re.Match[str] | None:
    """Find the first mention of an equipment category (cranes…) in lower-case unaccented text."""
    return re.search(rf"\b({role.mention_pattern})\b", plain_text) if role.mention_pattern else None


@lru_cache(maxsize=4096)
def mentioned_roles(text: str) -> frozenset[str]:
    """Return the equipment categories that a text mentions: "Rampas y grúas" → ramps, cranes."""
    plain = plain_words(text)
    return frozenset(id for id, role in ROLES.items() if find_mention(role, plain))
