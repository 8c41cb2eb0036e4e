"""Goes from a workbook to a vessel file in two steps: a survey of its sheets, and the file."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.estimate.calculate import calculate
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.messages.problems import InputError, OutputError, Place, input_error
from reportgen.pipeline import open_vessel
from reportgen.ships import SHIP_TYPES
from reportgen.starter.workbook.account import Account, accounts_of
from reportgen.starter.workbook.choice import USES, Choice, choose
from reportgen.starter.workbook.contents import Contents, contents_of
from reportgen.starter.workbook.file import file_text
from reportgen.starter.writing import WORDS
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.fields.spanish import bilingual_key
from reportgen.vessel.source.files import Disk, Unreadable


@dataclass(frozen=True)
class Survey:
    """What a workbook's sheets have, and which of them are taken."""

    book: Path
    sheets: Sequence[Contents]
    choice: Choice

    @property
    def accounts(self) -> list[Account]:
        return list(accounts_of(self.sheets, self.choice, self.book.name))

    @property
    def particulars(self) -> set[str]:
        taken = self.choice.taken.get("particulars", ())
        return {entry.key for sheet in taken for entry in sheet.particulars}

    def require_lightship(self) -> None:
        if "lightship" not in self.choice.taken:
            if faults := [sheet.fault for sheet in self.sheets if sheet.fault]:
                raise InputError(faults)
            raise OutputError(say.workbook.no_lightship(book=self.book))


@dataclass(frozen=True)
class FirstFile:
    """A new vessel file's text, with its estimate, or with the errors of its workbook."""

    text: str
    result: Estimate | InputError
    folder_to_allow: Path | None  # The workbook's, if it is outside the file's own.


@dataclass
class _Unsaved(Disk):
    """Reads a vessel file that is not yet on disk, and the files that it names."""

    text: str = ""

    def read(self, file: str, limit: int) -> bytes:
        return self.text.encode() if file == self.main else super().read(file, limit)


def survey(book: Path, stated: Mapping[str, set[str]]) -> Survey:
    """Read a workbook. `stated` has the uses that the user gives to some sheets, by name."""
    try:
        content = Disk(str(book)).read(str(book), limits.WORKBOOK_BYTES)
    except Unreadable as error:
        raise input_error(Place(str(book)), error.args[0]) from None
    sheets = contents_of(content, str(book))
    names = {fold(sheet.name or book.name): sheet.name for sheet in sheets}
    for name in (name for name in stated if fold(name) not in names):
        known = ", ".join(sheet.name or book.name for sheet in sheets)
        raise OutputError(say.workbook.no_such_sheet(name=name, sheets=known))
    choice = choose(sheets, {names[fold(name)]: uses for name, uses in stated.items()})
    for use, taken in choice.taken.items():
        if len(taken) > 1 and use not in ("lightship", "deadweight"):
            raise OutputError(say.workbook.only_one(use=bilingual_key(use, USES)))
    return Survey(book, sheets, choice)


def first_file(file: Path, found: Survey, ship_type: str, settings: Sequence[str]) -> FirstFile:
    """Write the file's text, and calculate it. An error in `settings` raises `InputError`."""
    given = {"project": {"title": WORDS["title"].format(type=SHIP_TYPES[ship_type].name)}}
    given["vessel"] = {"type": ship_type}
    for setting in settings:
        path, _, value = setting.partition("=")
        section, _, key = path.partition(".")
        given[fold(section)][key.strip()] = value.strip()
    folder, book = Path(os.path.realpath(file.parent)), Path(os.path.realpath(found.book))
    outside = None if book.is_relative_to(folder) else book.parent
    try:
        name = os.path.relpath(book, folder)
    except ValueError:  # They are on different drives.
        name = str(book)
    text = file_text(found.choice, Path(name).as_posix(), given)
    files = _Unsaved(str(file), (outside,) if outside else (), text=text)
    try:
        return FirstFile(text, calculate(open_vessel(files)), outside)
    except InputError as error:
        # Read again with the settings on top, their errors are placed at the command line.
        try:
            calculate(open_vessel(files, settings))
        except InputError as again:
            if own := [each for each in again.problems if each.place.file.startswith("--set")]:
                raise InputError(own) from None
        return FirstFile(text, error, outside)
