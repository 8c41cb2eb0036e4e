"""What views are made of: phrases, which name the macro that words them, and tables."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from reportgen.document.wording import num
from reportgen.vessel.model.prose import Prose

# Calls a macro by its name. It is set while a document is being rendered.
WORDER: ContextVar[Callable[[str, tuple[Any, ...]], Markup]] = ContextVar("worder")


@dataclass(frozen=True)
class Phrase:
    """`macro` is `file.name`, in `templates/macros/` unless it has a folder of its own.

    It is worded where a template prints it, so that things are numbered in the order of the page.
    """

    macro: str
    arguments: tuple[Any, ...] = ()

    def __html__(self) -> Markup:
        return WORDER.get()(self.macro, self.arguments)

    __str__ = __html__


@dataclass(frozen=True)
class Flow:
    """Contents, one after another."""

    members: tuple[Content, ...]
    gap: str = ""

    def __html__(self) -> Markup:
        return Markup(self.gap).join(self.members)

    __str__ = __html__

    def __bool__(self) -> bool:
        return bool(self.members)


Content = str | Phrase | Flow


def phrase(macro: str, *arguments: Any) -> Phrase:
    """For a plain variable there is no argument, and for a dictionary, its key."""
    return Phrase(macro, arguments)


def flow(*members: Content | None) -> Flow:
    return Flow(tuple(filter(None, members)))


def sentences(*members: Content | None) -> Flow:
    return Flow(tuple(filter(None, members)), " ")


def paragraph(*members: Content | None) -> Content:
    return phrase("text.paragraph", sentences(*members)) if any(members) else ""


def users_prose(text: Prose | None) -> Content:
    return phrase("text.users", text) if text else ""


def reference(name: object) -> Phrase:
    """The number of the heading, table, figure or equation of that name."""
    return phrase("text.reference", name)


@dataclass(frozen=True)
class Entry:
    """A table's cell. `role` is its class in the style sheet."""

    content: Content = ""
    role: str = ""
    span: int = 1


@dataclass(frozen=True)
class Row:
    entries: tuple[Entry, ...]
    role: str = ""


@dataclass(frozen=True)
class Table:
    """`name` is for references to it. `columns` are those that not every such table has."""

    name: str
    rows: tuple[Row, ...]
    look: str | None = None
    columns: tuple[str, ...] = ()


def row(*entries: Entry | Content, role: str = "") -> Row:
    return Row(tuple(each if isinstance(each, Entry) else Entry(each) for each in entries), role)


def figure(value: float | None, decimals: int | None = 2, signed: bool = False) -> Entry:
    return Entry(num(value, decimals, signed), "n")


def indented(content: Content, depth: int) -> Entry:
    return Entry(content, f"indent{min(depth, 3):d}" if depth else "")
