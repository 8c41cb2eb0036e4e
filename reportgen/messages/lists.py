"""Joins texts into a list that can be translated: "a and b", "a or b", "a, b" or "a → b"."""

from collections.abc import Iterable
from functools import reduce

from reportgen.messages import Message, say


def all_of(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.both(first=first, last=last), members)


def one_of(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.either(first=first, last=last), members)


def comma_separated(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.next(first=first, last=last), members)


def chained(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.chained(first=first, last=last), members)


def concatenated(start: Message, end: Message) -> Message:
    """Join two messages with nothing between them."""
    return say.lists.followed(start=start, end=end)
