"""Laying changes over a file's nodes."""

from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import Problem
from reportgen.methods.particulars import ALIASES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORMS
from reportgen.vessel.source.nodes import (
    Entry,
    Mapping,
    Node,
    Scalar,
    Sequence,
    same_key,
    value_identity,
)

_ALIASES = {fold(alias): fold(name) for alias, name in ALIASES.items()}
# A new key on the left makes the old ones on the right obsolete.
_SUPERSEDES = {
    "at": ("xg", "yg", "kg", "frame"),
    "xg": ("frame",),
    "frame": ("xg",),
    "weight": ("parts", "rate", "lightship", "density", "fill"),
    "parts": ("weight", "area", "volume"),
    "volume": ("weight", "parts"),
    "lightship": ("weight",),
    "plus": ("minus",),
    "minus": ("plus",),
}
_NAMED_MEMBERS = ("parts", "superstructures", "references", "conditions", "earlier_estimates")


def overlay(
    base: Node | None, change: Node, problems: list[Problem], path: tuple[str, ...] = ()
) -> Node:
    """Mappings merge key by key; anything else, and a value in a new form, replaces."""
    if not isinstance(change, Mapping):
        return change
    if isinstance(base, Sequence) and (
        all(entry.key.isdecimal() for entry in change.entries)
        or (path and path[-1] in _NAMED_MEMBERS)
    ):
        return _overlay_list(base, change, problems, path)
    if isinstance(base, Scalar) and not base.is_null and _only_details(change):
        base = Mapping((Entry("value", base.place, base),), base.place)
    own_keys = _has_own_keys(path)
    if not isinstance(base, Mapping) or (not own_keys and _is_new_form(base, change)):
        base = Mapping((), change.place)
    if not own_keys and path[0] in ("lightship", "deadweight", "margins"):
        given = [fold(entry.key) for entry in change.entries if not is_removal(entry.value)]
        obsolete = [old for key in given for old in _SUPERSEDES.get(key, ())]
        base = base.without(*(key for key in obsolete if change.get(key) is None))
    entries = {_identity(entry.key, path): entry for entry in base.entries}
    if len(entries) < len(base.entries):
        return base  # The reader reports its duplicate keys.
    changed: dict[str, Entry] = {}
    for entry in change.entries:
        key = _identity(entry.key, path)
        old, where = entries.get(key), ".".join((*path, entry.key))
        if (first := changed.setdefault(key, entry)) is not entry:
            problems.append(Problem(entry.place, where, same_key(first)))
        elif (
            old and isinstance(entry.value, Scalar) and entry.value.is_null and not entry.value.text
        ):
            message = say.changes.nothing_given()
            problems.append(Problem(entry.place, where, message))
        elif not is_removal(entry.value):
            value = overlay(old.value if old else None, entry.value, problems, (*path, key))
            kept = old if old and isinstance(entry.value, Mapping) else entry
            entries[key] = Entry(old.key if old else entry.key, kept.place, value)
        elif entries.pop(key, None) is None:
            problems.append(Problem(entry.place, where, say.changes.nothing_to_remove()))
    return Mapping(tuple(entries.values()), base.place)


def _has_own_keys(path: tuple[str, ...]) -> bool:
    """Whether the keys here are the user's ids, which may well be `max` or `at`."""
    if len(path) < 2:
        return path != ("margins",)
    return path[-1] == "parts" or (len(path) == 2 and path[0] in ("lightship", "deadweight"))


def _identity(key: str, path: tuple[str, ...]) -> str:
    if path == ("values",) or path[-1:] in (("where",), ("inputs",), ("steps",)):
        return value_identity(key)
    return _ALIASES.get(fold(key), fold(key)) if path == ("vessel",) else fold(key)


def is_removal(node: Node) -> bool:
    return (
        isinstance(node, Scalar)
        and not node.quoted
        and node.text.lower() in ("remove", "null", "~")
    )


def _only_details(change: Mapping) -> bool:
    return all(fold(entry.key) in ABOUT_FIELDS for entry in change.entries)


def _is_new_form(base: Mapping, change: Mapping) -> bool:
    for form in FORMS:
        old, new = base.get(form), change.get(form)
        if new is not None and old is None:
            return any(base.get(other) for other in FORMS)
        if form == "method" and isinstance(old, Scalar) and isinstance(new, Scalar):
            return fold(old.text) != fold(new.text)
    return False


def _overlay_list(
    base: Sequence, change: Mapping, problems: list[Problem], path: tuple[str, ...]
) -> Node:
    """Members are changed by position, counted from 1, or by name. A new name adds one."""
    members = {str(index): each for index, each in enumerate(base.items, 1)}
    named: dict[str, list[str]] = {}
    for position, member in members.items():
        name = member.get("name") if isinstance(member, Mapping) else None
        if isinstance(name, Scalar):
            named.setdefault(fold(name.text), []).append(position)
    for entry in change.entries:
        where = (*path, entry.key)
        key, *twins = named.get(fold(entry.key), [entry.key])
        value = entry.value
        if path[-1:] == ("parts",) and isinstance(value, Scalar) and not is_removal(value):
            value = Mapping((Entry("weight", value.place, value),), value.place)
        if twins:
            message = say.changes.twin_members(first=key, second=twins[0])
            problems.append(Problem(entry.place, ".".join(where), message))
        elif key in members and is_removal(value):
            del members[key]
        elif key in members:
            members[key] = overlay(members[key], value, problems, where)
        elif key.isdecimal() or not isinstance(value, Mapping):
            message = (
                say.changes.no_such_position(count=len(base.items))
                if key.isdecimal()
                else say.changes.no_such_member(
                    count=len(base.items), hint=did_you_mean(key, named)
                )
            )
            problems.append(Problem(entry.place, ".".join(where), message))
        else:
            title = Entry("name", entry.place, Scalar(entry.key, entry.place))
            own = () if value.get("name") else (title,)
            members[key] = Mapping((*own, *value.entries), entry.place)
    return Sequence(tuple(members.values()), base.place)


def homes(root: Node) -> dict[str, list[tuple[str, str, Entry]]]:
    """The part and group in which each item stands, by its folded id."""
    found: dict[str, list[tuple[str, str, Entry]]] = {}
    for part in ("lightship", "deadweight"):
        groups = root.get(part) if isinstance(root, Mapping) else None
        for group in groups.entries if isinstance(groups, Mapping) else ():
            for entry in group.value.entries if isinstance(group.value, Mapping) else ():
                if fold(entry.key) not in ("name", "note"):
                    found.setdefault(fold(entry.key), []).append((part, group.key, entry))
    return found
