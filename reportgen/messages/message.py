"""Defines `Wording`, a message template, and `Message`, a template with its arguments filled in."""

from __future__ import annotations

from collections.abc import Mapping
from string import Formatter
from typing import Any

from reportgen.text.digits import all_digits, decimals_for, fixed

# Extra format specifiers that a wording may use, as in {excess:t}.
_FORMATS = {
    "t": lambda weight: f"{fixed(weight, decimals_for(weight, 2, 1))} t",
    "m": lambda length: f"{fixed(length, 2)} m",
    "2": lambda number: fixed(number, 2),
    "3": lambda number: fixed(number, 3),
    "all": all_digits,
}


class Wording:
    """An English message template with `{placeholders}`. Its id is `topic.attribute_name`."""

    def __init__(self, english: str, id: str = "") -> None:
        self.english, self.id = english, id

    def __set_name__(self, topic: type, name: str) -> None:
        self.id = f"{topic.__name__.lower()}.{name}"

    def __call__(self, **arguments: object) -> Message:
        return Message(self, arguments)


class Message(str):
    """An English string that keeps its template and arguments, so that it can be translated."""

    wording: Wording
    arguments: Mapping[str, object]

    def __new__(cls, wording: Wording, arguments: Mapping[str, object]) -> Message:
        message = super().__new__(cls, MessageFormatter().vformat(wording.english, (), arguments))
        message.wording, message.arguments = wording, arguments
        return message

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.wording, self.arguments

    @property
    def id(self) -> str:
        return self.wording.id


class MessageFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, UserError):
            value = value.message
        custom = _FORMATS.get(format_spec)
        return custom(value) if custom else format(value, format_spec)


class UserError(Exception):
    """An error that the user can fix, with a message that can be translated."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


NOTHING = Wording("", "nothing")()
