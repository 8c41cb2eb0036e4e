"""Joining texts and messages in words."""

from collections.abc import Iterable
from functools import reduce

from reportgen.messages import Message, say


def all_of(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.both(first=first, last=last), members)


def one_of(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.either(first=first, last=last), members)


def in_a_row(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.next(first=first, last=last), members)


def chained(members: Iterable[str]) -> str:
    return reduce(lambda first, last: say.lists.chained(first=first, last=last), members)


def followed(start: Message, end: Message) -> Message:
    return say.lists.followed(start=start, end=end)


def above_or_below(above: bool) -> Message:
    return say.lists.above() if above else say.lists.below()
