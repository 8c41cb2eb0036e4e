"""What the names in the user's formulas stand for."""

import contextlib
import re
from collections import Counter
from dataclasses import dataclass, replace

from reportgen.estimate.keys import OWN_VALUES, TOTAL, VESSEL, Holder, Key, group_key, item_key
from reportgen.formula import FormulaError, Name
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.lists import one_of
from reportgen.methods.particulars import ALIASES, ERECTION_SUMS, PARTICULARS
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.roles.declaration import GroupRole, Role
from reportgen.text.spelling import fold
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.same_names import SPANISH, all_in_english, in_english
from reportgen.vessel.fields.sections import VESSEL_FIELDS
from reportgen.vessel.fields.spanish import english_for, hint_for, listed, named
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.values import Formula, Value
from reportgen.vessel.model.vessel import Vessel

_FIELD_UNITS = {
    key: ITEM_FIGURES[key].unit
    for key in dict.fromkeys(("weight", "need", "area", "count", *ITEM_FIGURES))
    if ITEM_FIGURES[key].in_formulas
}
_TOTALS = ("lightship_net", "margin", "lightship", "deadweight", "deadweight_available", "reserve")
_ALWAYS_KNOWN = ("displacement", "density")
_SMALL_WORDS = {"de", "del", "la", "las", "el", "los", "y", "en", "a", "para", "con"}


@dataclass(frozen=True)
class Reference:
    """What a name stands for. `value` is the one in the file, if it is a single one."""

    key: Key
    unit: str | None
    value: Value | None = None


class Scope:
    """Every name that a formula may use in one vessel, and the subscripts of its symbols."""

    def __init__(self, vessel: Vessel) -> None:
        self.particulars = {
            name: Reference(VESSEL[name], particular.unit, vessel.particulars.get(name))
            for name, particular in (PARTICULARS | ERECTION_SUMS).items()
            if name in vessel.particulars
            or name in _ALWAYS_KNOWN
            or (name in ERECTION_SUMS and vessel.erections)
        }
        self._typed_keys, self._catalogue = vessel.typed_keys, vessel.catalogue
        self._spellings: dict[str, list[str]] = {}
        for name in dict.fromkeys((*vessel.values, *PARTICULARS, *ALIASES, *ERECTION_SUMS)):
            self._spellings.setdefault(fold(name), []).append(name)
        self.values = {
            name: Reference(OWN_VALUES[name], value.unit, value)
            for name, value in vessel.values.items()
        }
        self.groups = {fold(group.kind): group_key(group) for group in reversed(vessel.groups)}
        self.groups |= {fold(group.id): group_key(group) for group in reversed(vessel.groups)}
        self.holders = {name: TOTAL[name] for name in (*_TOTALS, "displacement")} | self.groups
        self._ambiguous: dict[str, str] = {}
        self.with_area: set[str] = set()
        self._items: dict[Holder, Item] = {}
        self.tags: dict[Holder, str] = {}
        self._taken: Counter[str] = Counter()
        for item in vessel.items():
            self._enter(item, None, "")
        for group in vessel.groups:
            self._enter_group(group)
        # Any name may be written in the other language, unless that is some other thing's own.
        self.holders = {
            _neutral(name): key for name, key in reversed(self.holders.items())
        } | self.holders
        self._values = {
            _neutral(name): name for name in vessel.values if in_english(name) not in PARTICULARS
        }
        self.with_area |= set(map(_neutral, self.with_area))
        self._inherit_units(vessel)

    def _enter_group(self, group: Group) -> None:
        """A group and an item may share an id; then each has a longer name too."""
        key = group_key(group)
        self.tags[key] = self._tag(group.name, BUILT_IN_GROUPS.get(group.kind))
        for name in map(fold, filter(None, (group.id, group.typed))):
            namesake = self.holders.setdefault(name, key)
            if namesake.kind == "item":
                self.holders |= {f"{group.part}.{name}": key, f"item.{name}": namesake}
                if [item_key(item.id) for item in group.items] != [namesake]:
                    self._ambiguous[name] = f"{group.part}.{name}"

    def _inherit_units(self, vessel: Vessel) -> None:
        """A value that is only another name has that one's unit."""
        settled: set[str] = set()
        for start in vessel.values:
            chain, name = [], start
            while name in vessel.values and name not in settled:
                settled.add(name)
                value = vessel.values[name]
                if (
                    value.unit is None
                    and isinstance(value, Formula)
                    and isinstance(value.tree, Name)
                ):
                    chain.append(name)
                    name = value.tree.id
            with contextlib.suppress(FormulaError):  # It is reported where the value is laid out.
                unit = self.resolve(name).unit
                self.values |= {each: replace(self.values[each], unit=unit) for each in chain}

    def _enter(self, item: Item, parent: Holder | None, parent_path: str) -> None:
        key, path = item_key(item.id, parent), parent_path + fold(item.id)
        self.holders[path], self._items[key] = key, item
        self.tags[key] = self._tag(item.name, BUILT_IN_ITEMS.get(item.kind))
        if item.area:
            self.with_area.add(path.partition(".")[0])
        for part in item.parts:
            self._enter(part, key, f"{path}.")

    def _tag(self, name: str, built_in: Role | GroupRole | None) -> str:
        """The subscript of its symbols: Spanish, short, and used once."""
        words = [word for word in re.findall(r"[^\W_]+", name.lower()) if word not in _SMALL_WORDS]
        tag = built_in.subscript if built_in else _abbreviated((words or ["p"])[0])
        self._taken[tag] += 1
        return tag if self._taken[tag] == 1 else f"{tag},{self._taken[tag]}"

    def particular(self, name: str) -> Reference | None:
        return self.particulars.get(ALIASES.get(name, name))

    def value_called(self, name: str) -> str:
        """The user's value of that name in either language, or ""."""
        return (
            name if name in self.values else self._values.get(_neutral(name), "") * (len(name) > 1)
        )

    def of_a_method(self, name: str) -> Key:
        """The cell that a default such as `structure.weight` means: a group's before an item's."""
        holder, _, field = name.partition(".")
        return Key(self.groups.get(holder) or self.holders[holder], field)

    def holder(self, path: str) -> Holder:
        """The key of an item, part, group or total."""
        head, dot, rest = fold(path).partition(".")
        for name in (fold(path), fold(in_english(head)) + dot + rest, _neutral(path)):
            if key := self.holders.get(name):
                return key
        raise FormulaError(say.names.unknown_item(path=path, hint=did_you_mean(path, self.holders)))

    def resolve(self, name: str) -> Reference:
        head, dot, field = name.rpartition(".")
        if not dot or (_neutral(head) in ("vessel", "values") and fold(head) not in self.holders):
            return self._simple(field)
        if fold(name) in self.holders:
            raise FormulaError(say.names.is_a_part(name=name))
        holder = self.holder(head)
        if group := self._ambiguous.get(fold(head)):
            raise FormulaError(say.names.group_and_item(name=head, group=group, field=field))
        field = english_for(field, _FIELD_UNITS) or field
        if fold(field) not in _FIELD_UNITS:
            hint = hint_for(field, _FIELD_UNITS, say.names.its_fields(fields=listed(_FIELD_UNITS)))
            raise FormulaError(say.names.unknown_field(name=head, field=field, hint=hint))
        given = self._items[holder].figures.get(fold(field)) if holder in self._items else None
        return Reference(Key(holder, fold(field)), _FIELD_UNITS[fold(field)], given)

    def _simple(self, typed: str) -> Reference:
        name = typed
        # A forgotten d must not be taken for the depth D, so single letters keep their case,
        # unless the file itself has that spelling under vessel.
        spellings = self._spellings.get(fold(typed), [])
        if typed not in spellings and (len(typed) > 1 or typed in self._typed_keys):
            if len(spellings) > 1:
                raise FormulaError(say.names.ambiguous(typed=typed, spellings=one_of(spellings)))
            name = spellings[0] if spellings else typed
        if found := self.values.get(name) or self.particular(name):
            return found
        if name == "Δ":
            return self.particulars["displacement"]
        if found := self.values.get(self.value_called(name)) or self.particulars.get(
            in_english(name)
        ):
            return found
        proper = ALIASES.get(name, in_english(name))
        if proper in PARTICULARS:
            raise FormulaError(
                say.names.not_given(typed=typed, proper=named(proper, VESSEL_FIELDS))
            )
        if proper in ERECTION_SUMS:
            raise FormulaError(say.names.needs_superstructures(typed=typed))
        if _neutral(typed) in self.holders:
            raise FormulaError(say.names.is_an_item(typed=typed))
        hint = did_you_mean(
            typed,
            [
                *PARTICULARS,
                *ALIASES,
                *self.values,
                *(w for p in PARTICULARS for w in SPANISH[p][:1]),
            ],
            say.names.define_it(),
        )
        if fold(typed) in self._catalogue:
            hint = say.names.is_a_method(method=fold(typed))
        raise FormulaError(say.names.unknown(typed=typed, hint=hint))


def _abbreviated(word: str) -> str:
    """A long word is cut after a consonant, as Spanish abbreviations are."""
    return word if len(word) <= 10 else word[:5].rstrip("aeiouáéíóú") or word[:5]


def _neutral(path: str) -> str:
    return fold(all_in_english(fold(path)))
