"""The user's mistakes, kept apart from our bugs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from reportgen.messages import Message, UserError
from reportgen.messages.language import localized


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

    def localized(self) -> str:
        """In the user's language."""
        return ": ".join(filter(None, (str(self.place), self.path, localized(self.message))))


class InputError(Exception):
    """Everything that is wrong with an input, in file order, one line each."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__("\n".join(map(str, self.problems)))


class OutputError(UserError):
    """An output that could not be made, for a reason that the user can mend."""


def input_error(place: Place, message: Message, path: str = "") -> InputError:
    return InputError([Problem(place, path, message)])


def as_spelt(problems: Iterable[Problem], spelt: Mapping[str, str]) -> InputError:
    """With the keys in each path as the file spells them."""
    return InputError(
        replace(each, path=".".join(spelt.get(step, step) for step in each.path.split(".")))
        for each in problems
    )
