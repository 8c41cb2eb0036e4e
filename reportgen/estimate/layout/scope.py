"""Find which quantity each variable in the user's formulas refers to."""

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
from reportgen.vessel.fields.spanish import bilingual_key, bilingual_keys, english_for, hint_for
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
    """Holds what a formula's variable refers to: the quantity's key, unit and any input value."""

    key: Key
    unit: str | None
    value: Value | None = None


class Scope:
    """Resolves the variables in a vessel's formulas, and gives each item a symbol subscript."""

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
            self._add_item(item, None, "")
        for group in vessel.groups:
            self._add_group(group)
        # Any name may be written in the other language, unless that is some other thing's own.
        translated = {_english(name): key for name, key in reversed(self.holders.items())}
        self.holders = translated | self.holders
        self._values = {
            _english(name): name for name in vessel.values if in_english(name) not in PARTICULARS
        }
        self.with_area |= set(map(_english, self.with_area))
        self._inherit_units(vessel)

    def _add_group(self, group: Group) -> None:
        """Make a weight group usable by name in formulas, as in `structure.weight`."""
        key = group_key(group)
        self.tags[key] = self._tag(group.name, BUILT_IN_GROUPS.get(group.kind))
        for name in map(fold, filter(None, (group.id, group.typed))):
            namesake = self.holders.setdefault(name, key)
            if namesake.kind == "item":
                self.holders |= {f"{group.part}.{name}": key, f"item.{name}": namesake}
                if [item_key(item.id) for item in group.items] != [namesake]:
                    self._ambiguous[name] = f"{group.part}.{name}"

    def _inherit_units(self, vessel: Vessel) -> None:
        """Give each user-defined variable that only copies another (`a: b`) the other's unit."""
        settled: set[str] = set()
        for start in vessel.values:
            chain, name = [], start
            while name in vessel.values and name not in settled:
                settled.add(name)
                match vessel.values[name]:
                    case Formula(tree=Name(target), unit=None):
                        chain.append(name)
                        name = target
            with contextlib.suppress(FormulaError):  # It is reported when the cell is added.
                unit = self.resolve(name).unit
                self.values |= {each: replace(self.values[each], unit=unit) for each in chain}

    def _add_item(self, item: Item, parent: Holder | None, parent_path: str) -> None:
        key, path = item_key(item.id, parent), parent_path + fold(item.id)
        self.holders[path], self._items[key] = key, item
        self.tags[key] = self._tag(item.name, BUILT_IN_ITEMS.get(item.kind))
        if item.area:
            self.with_area.add(path.partition(".")[0])
        for part in item.parts:
            self._add_item(part, key, f"{path}.")

    def _tag(self, name: str, built_in: Role | GroupRole | None) -> str:
        """Return a short, unique Spanish subscript for the symbols of an item or group."""
        words = [word for word in re.findall(r"[^\W_]+", name.lower()) if word not in _SMALL_WORDS]
        tag = built_in.subscript if built_in else _abbreviated((words or ["p"])[0])
        self._taken[tag] += 1
        return tag if self._taken[tag] == 1 else f"{tag},{self._taken[tag]}"

    def value_called(self, name: str) -> str:
        """Return the user-defined variable that `name` means in English or Spanish, or ""."""
        if name in self.values:
            return name
        return self._values.get(_english(name), "") if len(name) > 1 else ""

    def method_default_key(self, name: str) -> Key:
        """Return the key of the quantity that a method's default names, as `structure.weight`."""
        holder, _, field = name.partition(".")
        return Key(self.groups.get(holder) or self.holders[holder], field)

    def holder(self, path: str) -> Holder:
        """Return the item, group or total at a path like `hull.deck`, or raise `FormulaError`."""
        head, dot, rest = fold(path).partition(".")
        for name in (fold(path), fold(in_english(head)) + dot + rest, _english(path)):
            if key := self.holders.get(name):
                return key
        raise FormulaError(say.names.unknown_item(path=path, hint=did_you_mean(path, self.holders)))

    def resolve(self, name: str) -> Reference:
        """Return the quantity and unit that a formula's variable names, or raise `FormulaError`."""
        head, dot, field = name.rpartition(".")
        if not dot or (_english(head) in ("vessel", "values") and fold(head) not in self.holders):
            return self._resolve_undotted(field)
        if fold(name) in self.holders:
            raise FormulaError(say.names.is_a_part(name=name))
        holder = self.holder(head)
        if group := self._ambiguous.get(fold(head)):
            raise FormulaError(say.names.group_and_item(name=head, group=group, field=field))
        field = english_for(field, _FIELD_UNITS) or field
        if fold(field) not in _FIELD_UNITS:
            hint = hint_for(
                field, _FIELD_UNITS, say.names.its_fields(fields=bilingual_keys(_FIELD_UNITS))
            )
            raise FormulaError(say.names.unknown_field(name=head, field=field, hint=hint))
        given = self._items[holder].figures.get(fold(field)) if holder in self._items else None
        return Reference(Key(holder, fold(field)), _FIELD_UNITS[fold(field)], given)

    def _resolve_undotted(self, typed: str) -> Reference:
        name = typed
        # A forgotten d must not be taken for the depth D, so single letters keep their case,
        # unless the file itself has that spelling under vessel.
        spellings = self._spellings.get(fold(typed), [])
        if typed not in spellings and (len(typed) > 1 or typed in self._typed_keys):
            if len(spellings) > 1:
                raise FormulaError(say.names.ambiguous(typed=typed, spellings=one_of(spellings)))
            name = spellings[0] if spellings else typed
        if found := self.values.get(name) or self.particulars.get(ALIASES.get(name, name)):
            return found
        if name == "Δ":
            return self.particulars["displacement"]
        english = in_english(name)
        if found := self.values.get(self.value_called(name)) or self.particulars.get(english):
            return found
        proper = ALIASES.get(name, english)
        if proper in PARTICULARS:
            shown = bilingual_key(proper, VESSEL_FIELDS)
            raise FormulaError(say.names.not_given(typed=typed, proper=shown))
        if proper in ERECTION_SUMS:
            raise FormulaError(say.names.needs_superstructures(typed=typed))
        if _english(typed) in self.holders:
            raise FormulaError(say.names.is_an_item(typed=typed))
        spanish = [word for each in PARTICULARS for word in SPANISH[each][:1]]
        known = [*PARTICULARS, *ALIASES, *self.values, *spanish]
        hint = did_you_mean(typed, known, say.names.define_it())
        if fold(typed) in self._catalogue:
            hint = say.names.is_a_method(method=fold(typed))
        raise FormulaError(say.names.unknown(typed=typed, hint=hint))


def _abbreviated(word: str) -> str:
    """Shorten a word of over ten letters so that it ends in a consonant, as Spanish does."""
    return word if len(word) <= 10 else word[:5].rstrip("aeiouáéíóú") or word[:5]


def _english(path: str) -> str:
    return fold(all_in_english(fold(path)))
