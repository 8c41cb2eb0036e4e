"""The only module that infers an item's or group's category (hull, fuel…) from its id or name."""

import re
from functools import lru_cache

from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS, GROUP_ROLES, ROLES
from reportgen.roles.declaration import UNKNOWN, UNKNOWN_GROUP, Basis, GroupRole, Role
from reportgen.text.spelling import plain_words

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


@lru_cache(maxsize=4096)
def item_role(id: str, name: str) -> tuple[Role, Basis]:
    """Return a weight item's category (hull, fuel…), and whether its id or name revealed it."""
    if role := BUILT_IN_ITEMS.get(english_item_id(id)):
        return role, Basis("id", id)
    for text in (id, name):
        for role in ROLES.values():
            if role.name_pattern and re.match(role.name_pattern, plain_words(text)):
                return role, Basis("words", text)
    return UNKNOWN, Basis()


def group_role(id: str, name: str) -> tuple[GroupRole, Basis]:
    """Return what kind of group this is, such as the structure, and the text that shows it."""
    if role := BUILT_IN_GROUPS.get(english_group_id(id)):
        return role, Basis("id", id)
    for role in GROUP_ROLES.values():
        for text in (id, name):
            if role.name_pattern and re.match(role.name_pattern, plain_words(text)):
                return role, Basis("words", text)
    return UNKNOWN_GROUP, Basis()


def find_mention(role: Role, plain_text: str) -> re.Match[str] | None:
    """Find the first mention of an equipment category (cranes…) in lower-case unaccented text."""
    return re.search(rf"\b({role.mention_pattern})\b", plain_text) if role.mention_pattern else None


@lru_cache(maxsize=4096)
def mentioned_roles(text: str) -> frozenset[str]:
    """Return the equipment categories that a text mentions: "Rampas y grúas" → ramps, cranes."""
    plain = plain_words(text)
    return frozenset(id for id, role in ROLES.items() if find_mention(role, plain))
