"""Merges overrides, from a file that extends another or from `--set`, into a parsed YAML tree."""

from dataclasses import replace

from reportgen.formula.literals import is_arithmetic, unit_of
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import Problem
from reportgen.methods.particulars import ALIASES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.items import GROUP_FIELDS
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORMS
from reportgen.vessel.model.items import PARTS
from reportgen.vessel.source import nodes
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, entries_of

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
# The keys under which a mapping has its main number.
_FIGURE_KEYS = ("weight", "value", "adopt", "mean", "sum", "max", "min")
_REMOVAL_WORDS = ("remove", "null", "~")
_NAMED_MEMBERS = ("parts", "superstructures", "references", "conditions", "earlier_estimates")


def overlay(
    base: Node | None, change: Node, problems: list[Problem], path: tuple[str, ...] = ()
) -> Node:
    """Return the YAML tree `base` with the overrides in `change` merged in, key by key."""
    # A quantity given in a new way, as by another estimation method, replaces the old one whole.
    if not isinstance(change, Mapping):
        return _keeping_the_unit(base, change)
    if isinstance(base, Sequence) and (
        all(entry.key.isdecimal() for entry in change.entries)
        or (path and path[-1] in _NAMED_MEMBERS)
    ):
        return _overlay_list(base, change, problems, path)
    if isinstance(base, Scalar) and not base.is_null and _only_details(change):
        base = Mapping((Entry("value", base.place, base),), base.place)
    if path == ("hydrostatics",) and (change.get("table") or change.get("rows")):
        return change  # What was said of the old table does not hold for a new one.
    user_keys, replaced = _has_user_keys(path), base
    if not isinstance(base, Mapping) or (not user_keys and _is_new_form(base, change)):
        base = Mapping((), change.place)
    if not user_keys and path[0] in ("lightship", "deadweight", "margins"):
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
            problems.append(Problem(entry.place, where, nodes.duplicate_key_message(first)))
        elif old and _is_blank(entry.value):
            problems.append(Problem(entry.place, where, say.changes.nothing_given()))
        elif not is_removal(entry.value):
            value = overlay(old.value if old else None, entry.value, problems, (*path, key))
            if not old and not user_keys and key in _FIGURE_KEYS:
                value = _keeping_the_unit(replaced, value)
            kept = old if old and isinstance(entry.value, Mapping) else entry
            entries[key] = Entry(old.key if old else entry.key, kept.place, value)
        elif entries.pop(key, None) is None:
            problems.append(Problem(entry.place, where, say.changes.nothing_to_remove()))
    return Mapping(tuple(entries.values()), base.place)


def _keeping_the_unit(old: Node | None, new: Node) -> Node:
    """Return a YAML value that overrides `old`. If it has no unit, it takes that of `old`."""
    if not (isinstance(new, Scalar) and is_arithmetic(new.text)):
        return new
    if isinstance(old, Mapping) and (unit := old.get("unit")) and any(map(old.get, FORMS)):
        entries = Entry("value", new.place, new), Entry("unit", unit.place, unit)
        return Mapping(entries, new.place)
    return replace(new, replaces=_figure_with_unit(old))


def _figure_with_unit(node: Node | None) -> str:
    """Return the text of a YAML value's main number if it was typed with a unit, or else ""."""
    if isinstance(node, Scalar):
        return node.text if unit_of(node.text) else node.replaces
    if isinstance(node, Sequence):
        return next(filter(None, map(_figure_with_unit, node.items)), "")
    main = (entry.value for entry in entries_of(node) if fold(entry.key) in _FIGURE_KEYS)
    return next(map(_figure_with_unit, main), "")


def _has_user_keys(path: tuple[str, ...]) -> bool:
    """Return whether the YAML mapping at `path` is keyed by the user's own ids, not fixed keys."""
    if len(path) < 2:
        return path != ("margins",)
    return path[-1] == "parts" or (len(path) == 2 and path[0] in PARTS)


def _identity(key: str, path: tuple[str, ...]) -> str:
    if path == ("values",) or path[-1:] in (("where",), ("inputs",), ("steps",)):
        return nodes.value_identity(key)
    return _ALIASES.get(fold(key), fold(key)) if path == ("vessel",) else fold(key)


def _is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.quoted and not node.text


def is_removal(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.quoted and node.text.lower() in _REMOVAL_WORDS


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
    """Return the YAML list `base` edited by `change`, a mapping of position or name → new value."""
    members = {str(index): each for index, each in enumerate(base.items, 1)}
    named: dict[str, list[str]] = {}
    for position, member in members.items():
        name = member.get("name") if isinstance(member, Mapping) else None
        if isinstance(name, Scalar):
            named.setdefault(fold(name.text), []).append(position)
    for entry in change.entries:
        where = (*path, entry.key)
        key, *duplicates = named.get(fold(entry.key), [entry.key])
        value = entry.value
        if path[-1:] == ("parts",) and isinstance(value, Scalar) and not is_removal(value):
            value = Mapping((Entry("weight", value.place, value),), value.place)
        if duplicates:
            message = say.changes.twin_members(first=key, second=duplicates[0])
            problems.append(Problem(entry.place, ".".join(where), message))
        elif key in members and is_removal(value):
            del members[key]
        elif key in members:
            members[key] = overlay(members[key], value, problems, where)
        elif key.isdecimal():
            message = say.changes.no_such_position(count=len(base.items))
            problems.append(Problem(entry.place, ".".join(where), message))
        elif not isinstance(value, Mapping):
            hint = did_you_mean(key, named)
            message = say.changes.no_such_member(count=len(base.items), hint=hint)
            problems.append(Problem(entry.place, ".".join(where), message))
        else:
            title = Entry("name", entry.place, Scalar(entry.key, entry.place))
            own = () if value.get("name") else (title,)
            members[key] = Mapping((*own, *value.entries), entry.place)
    return Sequence(tuple(members.values()), base.place)


def item_locations(root: Node) -> dict[str, list[tuple[str, str, Entry]]]:
    """Index the YAML's weight items: {id: [(top-level key, group id, YAML entry), …]}."""
    found: dict[str, list[tuple[str, str, Entry]]] = {}
    for part in PARTS:
        groups = root.get(part) if isinstance(root, Mapping) else None
        for group in entries_of(groups):
            for entry in entries_of(group.value):
                if fold(entry.key) not in GROUP_FIELDS:
                    found.setdefault(fold(entry.key), []).append((part, group.key, entry))
    return found
