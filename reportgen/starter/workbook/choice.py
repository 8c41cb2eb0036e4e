"""Chooses the sheets to take from a workbook, so that no weight is counted twice."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import starmap

from reportgen.declarations.fields import Field, section
from reportgen.messages import Message, say
from reportgen.starter.workbook.contents import Contents, tonnes_of
from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.lists import by_group
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.lines import Line

USES = section(
    Field("particulars", "características"),
    Field("lightship", "rosca peso_en_rosca"),
    Field("margins", "márgenes"),
    Field("deadweight", "peso_muerto"),
    Field("hydrostatics", "hidrostáticas"),
    Field("references", "referencias"),
    Field("nothing", "nada none"),
)
_OUTDATED = re.compile(r"\b(old|copy|backup|antigu[oa]s?|viej[oa]s?|anterior|copia|borrador)\b")
_LIQUIDS = ("fuel", "oil", "water", "waste", "ballast")
_ALL_TANKS = re.compile(r"\b(liquidos?|liquids?|tanques|tanks|consumos|consumibles|consumables)\b")
_SAME_WEIGHT, _SAME_LOAD = 0.005, 0.03  # As shares. A list may round what its tanks hold.


@dataclass
class Choice:
    """The sheets taken for each use, and why each of the others is left."""

    taken: dict[str, list[Contents]] = field(default_factory=dict)
    left: dict[str, Message] = field(default_factory=dict)  # By the sheet's name.
    repeated: dict[str, list[Line]] = field(default_factory=dict)  # Rows that another sheet has.


def choose(sheets: Sequence[Contents], stated: Mapping[str, set[str]]) -> Choice:
    """Choose the sheets for each use. `stated` has the user's own choice, by the sheet's name."""
    choice = Choice()
    for use in USES:
        own = [sheet for sheet in sheets if use in stated.get(sheet.name, ())]
        open_to_it = [
            sheet
            for sheet in sheets
            if use in sheet.offers
            and sheet.is_visible
            and stated.get(sheet.name, set()) <= sheet.offers
        ]
        if own:
            choice.taken[use] = own
            _leave(choice, open_to_it, say.workbook.not_the_stated())
        elif open_to_it:
            pick = {"lightship": _lightship, "deadweight": _deadweight}.get(use, _one)
            choice.taken[use] = pick(choice, open_to_it)
    _leave(choice, choice.taken.pop("nothing", []), say.workbook.as_asked())
    _leave(choice, [sheet for sheet in sheets if not sheet.is_visible], say.workbook.hidden())
    _leave(
        choice, [each for each in sheets if each.is_of_another_ship], say.workbook.another_ship()
    )
    for sheet in sheets:
        _leave(
            choice, [sheet], sheet.fault.message if sheet.fault else say.workbook.not_recognised()
        )
    for sheet in (each for used in choice.taken.values() for each in used):
        choice.left.pop(sheet.name, None)
    return choice


def _leave(choice: Choice, sheets: Sequence[Contents], reason: Message) -> None:
    for sheet in sheets:
        choice.left.setdefault(sheet.name, reason)


def _newness(sheet: Contents) -> tuple[bool, list[int]]:
    words = plain_words(sheet.name)
    return not _OUTDATED.search(words), [int(each) for each in re.findall(r"\d{1,9}", words)]


def _one(choice: Choice, sheets: Sequence[Contents]) -> list[Contents]:
    best = max(sheets, key=lambda sheet: _newness(sheet)[0])
    _leave(choice, sheets, say.workbook.one_is_read(sheet=best.name))
    return [best]


def _with_centres(choice: Choice, sheets: Sequence[Contents]) -> list[Contents]:
    placed = [sheet for sheet in sheets if sheet.has_centres] or list(sheets)
    _leave(choice, [sheet for sheet in sheets if sheet not in placed], say.workbook.no_centres())
    return placed


def _names(sheet: Contents, part: str) -> set[str]:
    return {plain_words(line.label.text) for line in sheet.items(part)}


def _without_versions(choice: Choice, ranked: Sequence[Contents], part: str) -> list[Contents]:
    """Leave each sheet that has mostly the rows of one that is ranked before it."""
    kept: list[Contents] = []
    for sheet in ranked:
        names = _names(sheet, part)
        twins = (k for k in kept if 2 * len(names & _names(k, part)) > len(names))
        if twin := next(twins, None):
            choice.left[sheet.name] = say.workbook.same_rows(sheet=twin.name)
        else:
            kept.append(sheet)
    return kept


def _lightship(choice: Choice, offered: Sequence[Contents]) -> list[Contents]:
    ranked = sorted(_with_centres(choice, offered), key=_newness, reverse=True)
    kept = _without_versions(choice, ranked, "lightship")
    sheets = [sheet for sheet in offered if sheet in kept]
    main = max(sheets, key=lambda s: (len(_details(s, sheets)), s.says_lightship, _groups(s)))
    others, details = [sheet for sheet in sheets if sheet is not main], _details(main, sheets)
    summed = [line for lines in details.values() for line in lines]
    is_a_summary = details and sorted(map(id, summed)) == sorted(map(id, main.items("lightship")))
    if is_a_summary and (
        len(summed) == len(details) or all(starmap(_weigh_the_same, details.items()))
    ):
        _leave(choice, others, say.workbook.not_in_the_main(sheet=main.name))
        choice.taken["margins"] = [main]  # Its rows are checked against the groups, too.
        return list(details)
    if not (details or main.says_lightship or _groups(main) > 2):
        return sheets  # Each is a group.
    for sheet, lines in details.items():
        figures = dict(sheet=main.name, there=tonnes_of(lines), here=sheet.tonnes("lightship"))
        wording = say.workbook.a_detail
        if not _weigh_the_same(sheet, lines):
            wording = say.workbook.a_differing_detail
        choice.left[sheet.name] = wording(**figures)
    for sheet in (each for each in others if _weigh_the_same(each, main.items("lightship"))):
        choice.left.setdefault(sheet.name, say.workbook.same_total(sheet=main.name))
    _leave(choice, others, say.workbook.not_in_the_main(sheet=main.name))
    return [main]


def _groups(sheet: Contents) -> int:
    return len(by_group(sheet.items("lightship")))


def _weigh_the_same(sheet: Contents, lines: Sequence[Line]) -> bool:
    return math.isclose(sheet.tonnes("lightship"), tonnes_of(lines), rel_tol=_SAME_WEIGHT)


def _details(main: Contents, sheets: Sequence[Contents]) -> dict[Contents, list[Line]]:
    """Return the sheets that work out one item or group of the main one, each with those rows."""
    items = main.items("lightship")
    pieces = [(line.label.text, [line]) for line in items] + list(by_group(items).items())
    found = {}
    for sheet in sheets:
        smaller = [(name, rows) for name, rows in pieces if len(rows) < len(items)]
        named = (r for n, r in smaller if _subject(n) == _subject(sheet.name))
        as_heavy = (rows for _, rows in smaller if _weigh_the_same(sheet, rows))
        rows = next(named, None) or next(as_heavy, None)
        if rows and sheet is not main and len(sheet.items("lightship")) >= len(rows):
            found[sheet] = rows
    return found


def _subject(label: str) -> str:
    return re.sub(r"^pesos? (del? )?(la |los )?", "", plain_words(labels.subject_of(label)))


def _deadweight(choice: Choice, offered: Sequence[Contents]) -> list[Contents]:
    # Of several loading conditions, the heaviest is the design's.
    ranked = sorted(
        _with_centres(choice, offered),
        key=lambda sheet: (_newness(sheet)[0], sheet.tonnes("deadweight")),
        reverse=True,
    )
    kept: list[Contents] = []
    for sheet in _without_versions(choice, ranked, "deadweight"):
        rivals = [each for each in kept if _overlap(each, sheet)]
        if not rivals or (len(rivals) == 1 and _replace_rows(choice, rivals[0], sheet)):
            kept.append(sheet)
            continue
        # A list of loads says what is on board; a table of tanks may give only their capacity.
        if len(rivals) == 1 and _has_only_tanks(rivals[0]) and not _has_only_tanks(sheet):
            kept[kept.index(rivals[0])], rivals, sheet = sheet, [sheet], rivals[0]
        choice.left[sheet.name] = say.workbook.same_loads(sheet=rivals[0].name)
    return [sheet for sheet in offered if sheet in kept]


def _has_only_tanks(sheet: Contents) -> bool:
    return all(e.has("volume") or e.load in _LIQUIDS for e in sheet.items("deadweight"))


def _loads(sheet: Contents) -> dict[str, list[Line]]:
    found = defaultdict(list)
    for line in (each for each in sheet.items("deadweight") if each.load):
        found[line.load].append(line)
    return found


def _rows_of_all_tanks(loads: Contents, tanks: Contents) -> list[Line]:
    """Return the rows of a list of loads that stand for a whole sheet, by their name or weight."""
    whole = tanks.tonnes("deadweight")
    return [
        line
        for line in loads.items("deadweight")
        if (_ALL_TANKS.search(plain_words(line.label.text)) and line.load in ("", "consumables"))
        or (
            math.isclose(line.weight.value, whole, rel_tol=1e-3)
            and len(tanks.items("deadweight")) > 1
        )
    ]


def _overlap(first: Contents, second: Contents) -> bool:
    loads, tanks = sorted((first, second), key=_has_only_tanks)
    has_their_sum = _has_only_tanks(tanks) and _rows_of_all_tanks(loads, tanks)
    return bool(has_their_sum or _loads(first).keys() & _loads(second).keys())


def _replace_rows(choice: Choice, first: Contents, second: Contents) -> bool:
    """Let a table of tanks stand for the rows of a list of loads, if the two weigh the same."""
    loads, tanks = sorted((first, second), key=_has_only_tanks)
    listed, held = _loads(loads), _loads(tanks)
    shared = listed.keys() & held.keys()
    rows = [line for load in listed if load in shared for line in listed[load]]
    agree = all(
        math.isclose(tonnes_of(listed[load]), tonnes_of(held[load]), rel_tol=_SAME_LOAD)
        for load in shared
    )
    rows += (line for line in _rows_of_all_tanks(loads, tanks) if line not in rows)
    adds_little = math.isclose(tanks.tonnes("deadweight"), tonnes_of(rows), rel_tol=_SAME_LOAD)
    if not (_has_only_tanks(tanks) and agree and adds_little):
        return False
    choice.repeated.setdefault(loads.name, []).extend(rows)
    return True
