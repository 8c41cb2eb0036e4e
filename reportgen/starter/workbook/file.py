"""Writes the text of a vessel file that takes its figures from the chosen sheets of a workbook."""

from collections.abc import Mapping, Sequence

from reportgen.declarations.fields import Section
from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized
from reportgen.pipeline import VOCABULARY
from reportgen.roles.deadweight import BALLAST, CARGO
from reportgen.roles.declaration import UNKNOWN_GROUP
from reportgen.roles.names import english_group_id
from reportgen.starter.workbook.choice import Choice
from reportgen.starter.workbook.contents import Contents
from reportgen.starter.writing import Data, Noted, as_yaml
from reportgen.text.spelling import fold
from reportgen.vessel.fields.conditions import STANDARD_WORDS
from reportgen.vessel.fields.sections import PROJECT_FIELDS, TYPE_WORDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import spanish_for
from reportgen.vessel.fields.standard_conditions import HEAVIEST
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.tables.item_columns import may_change_the_weights
from reportgen.vessel.tables.weights.labels import as_a_name


def file_text(choice: Choice, book: str, given: Mapping[str, Mapping[str, str]]) -> str:
    """Return the vessel file. `given` has the user's own keys of `project` and `vessel`."""
    project = _in_language(given["project"], PROJECT_FIELDS)
    typed = {**given["vessel"], "type": _word(given["vessel"]["type"], TYPE_WORDS)}
    data: Data = {"format": 1, "project": Noted(project, say.starter.project())}
    data["vessel"] = _in_language(typed, VESSEL_FIELDS)
    for use, sheets in choice.taken.items():
        tables = {sheet.name: _table(sheet, use, book, choice) for sheet in sheets}
        if use == "particulars":
            data["vessel"] |= tables[sheets[0].name]
        elif len(sheets) == 1 or use not in ("lightship", "deadweight"):
            data[use] = tables[sheets[0].name]
        else:
            # One sheet can keep groups of its own. Each of the others is a group.
            own = next((tables.pop(s.name) for s in sheets if _has_several_trades(s, use)), {})
            data[use] = own | {_group_id(name): table for name, table in tables.items()}
    data |= _conditions(choice)
    heading = localized(say.workbook.heading(book=book))
    return as_yaml(heading, _in_language(data, VOCABULARY.fields), block=True)


def _conditions(choice: Choice) -> Data:
    """Return the keys that suit the loading conditions to the kinds of load that the ship has."""
    lines = [e for sheet in choice.taken.get("deadweight", ()) for e in sheet.items("deadweight")]
    ballast = [line for line in lines if line.load == BALLAST.id]
    if any(line.has("volume") for line in ballast):
        heaviest = "la más pesada" if is_spanish() else HEAVIEST
        keys: Data = {"design_condition": Noted(heaviest, say.workbook.ballast_tanks())}
        if not any(line.load == CARGO.id for line in lines):  # It has nothing to unload.
            keys["conditions"] = _standard("departure", "arrival", "ballast_arrival")
        return keys
    if "hydrostatics" in choice.taken and lines and not ballast:
        return {"conditions": Noted(_standard("departure", "arrival"), say.workbook.no_ballast())}
    return {}


def _standard(*conditions: str) -> list[str]:
    return [_word(each, STANDARD_WORDS) for each in conditions]


def _word(key: str, fields: Section) -> str:
    return spanish_for(key, fields) if is_spanish() else key


def _in_language(data: Mapping[str, object], fields: Section) -> Data:
    return {_word(key, fields): value for key, value in data.items()}


def _has_several_trades(sheet: Contents, part: str) -> bool:
    """Return whether a sheet's groups are of more than one kind, as machinery and outfit are."""
    return len({line.group_role.id for line in sheet.items(part)} - {UNKNOWN_GROUP.id}) > 1


def _group_id(sheet: str) -> str:
    name = as_a_name(sheet).replace(".", " ")
    return sheet if fold(english_group_id(name)) == fold(name) and "." not in sheet else name


def _table(sheet: Contents, use: str, book: str, choice: Choice) -> Data:
    table: Data = {"table": book, "sheet": sheet.name} if sheet.name else {"table": book}
    if use in sheet.weights and (spare := _spare_columns(sheet, use)):
        table["ignore"] = spare
    if use == "deadweight" and (rows := choice.repeated.get(sheet.name)):
        table["read_as"] = {row.label.text: "nada" if is_spanish() else "nothing" for row in rows}
    return _in_language(table, TABLE_FIELDS)


def _spare_columns(sheet: Contents, part: str) -> Sequence[str]:
    """Return the unread columns of figures that need no warning, now that the user is told."""
    table = sheet.weights[part].table
    doubted = {doubt.name for doubt in table.doubts if doubt.why == "figures"}
    spare = (c for c in table.unused if not may_change_the_weights(c, has_tanks=False))
    return list(dict.fromkeys(c.heading.text for c in spare if c.heading.text in doubted))
