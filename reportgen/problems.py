"""The user's mistakes, kept apart from our bugs."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.messages import Message, UserError


@dataclass(frozen=True, order=True, slots=True)
class Place:
    """Lines and columns count from 1; 0 means the file as a whole."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


@dataclass(frozen=True, order=True)
class Problem:
    place: Place
    path: str
    message: Message

    def __str__(self) -> str:
        return ": ".join(filter(None, (str(self.place), self.path, self.message)))


class InputError(Exception):
    """Everything that is wrong with an input, in file order, one line each."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__("\n".join(map(str, self.problems)))


class OutputError(UserError):
    """An output that could not be made, for a reason that the user can mend."""


def input_error(place: Place, message: Message, path: str = "") -> InputError:
    return InputError([Problem(place, path, message)])
