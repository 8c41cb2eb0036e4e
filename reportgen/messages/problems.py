"""The errors that report a user's mistake, as opposed to a bug in the program."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from reportgen.messages import Message, UserError
from reportgen.messages.language import localized


@dataclass(frozen=True, order=True, slots=True)
class Place:
    """A position in a file. Lines and columns count from 1; line 0 means the whole file."""

    file: str
    line: int = 0
    column: int = 0
    sheet: str = ""  # In a workbook.

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file

    @property
    def cell(self) -> str:
        """Return the name that a spreadsheet gives this place, such as `Pesos!B20`."""
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.sheet}!{letters}{self.line}".removeprefix("!")

    @property
    def row(self) -> tuple[str, str, int]:
        return self.file, self.sheet, self.line


@dataclass(frozen=True, order=True)
class Problem:
    place: Place
    path: str
    message: Message

    def __str__(self) -> str:
        return self._with_place(self.message)

    def localized(self) -> str:
        """Return the problem as "place: path: message", in the user's language."""
        return self._with_place(localized(self.message))

    def _with_place(self, message: str) -> str:
        cell = f" [{self.place.cell}]" if self.place.sheet else ""
        return ": ".join(filter(None, (str(self.place), self.path, message))) + cell


class InputError(Exception):
    """An error that lists all the problems found in an input, in file order, one per line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__("\n".join(map(str, self.problems)))


class OutputError(UserError):
    """An error raised when an output cannot be written, for a reason that the user can fix."""


def input_error(place: Place, message: Message, path: str = "") -> InputError:
    return InputError([Problem(place, path, message)])


def error_with_typed_keys(problems: Iterable[Problem], spelt: Mapping[str, str]) -> InputError:
    """Bundle `problems` into an `InputError`, showing each YAML key as the user spelt it."""
    return InputError(
        replace(each, path=".".join(spelt.get(step, step) for step in each.path.split(".")))
        for each in problems
    )
