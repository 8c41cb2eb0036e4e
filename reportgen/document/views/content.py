"""Defines what report sections are made of: deferred Jinja macro calls (`Phrase`) and tables."""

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
    """A deferred call of a template macro, which gives a piece of Spanish text.

    `macro` is `file.name`; the file is in `templates/macros/` unless a folder is given. The call
    is made when a template prints the phrase, so that things are numbered in page order.
    """

    macro: str
    arguments: tuple[Any, ...] = ()

    def __html__(self) -> Markup:
        return WORDER.get()(self.macro, self.arguments)

    __str__ = __html__


@dataclass(frozen=True)
class Flow:
    """A sequence of strings and deferred macro calls, rendered as HTML with `gap` between them."""

    members: tuple[Content, ...]
    gap: str = ""

    def __html__(self) -> Markup:
        return Markup(self.gap).join(self.members)

    __str__ = __html__

    def __bool__(self) -> bool:
        return bool(self.members)


Content = str | Phrase | Flow


def phrase(macro: str, *arguments: Any) -> Phrase:
    """Return an object that, when printed, calls the named Jinja macro with these arguments."""
    # `macro` may also name a template variable (no arguments) or a dictionary (pass the key).
    return Phrase(macro, arguments)


def flow(*members: Content | None, gap: str = "") -> Flow:
    """Join the non-empty pieces of report text into one printable object, separated by `gap`."""
    return Flow(tuple(filter(None, members)), gap)


def sentences(*members: Content | None) -> Flow:
    return flow(*members, gap=" ")


def paragraph(*members: Content | None) -> Content:
    return phrase("text.paragraph", sentences(*members)) if any(members) else ""


def users_prose(text: Prose | None) -> Content:
    return phrase("text.users", text) if text else ""


def reference(name: object) -> Phrase:
    """Return a link that prints the number of the named heading, table, figure or equation."""
    return phrase("text.reference", name)


@dataclass(frozen=True)
class Entry:
    """A table cell. `role` is its CSS class ("n" for a number), and `span` its colspan."""

    content: Content = ""
    role: str = ""
    span: int = 1


@dataclass(frozen=True)
class Row:
    entries: tuple[Entry, ...]
    role: str = ""


@dataclass(frozen=True)
class Table:
    """The rows of a table, ready to print.

    `name` is for cross-references, `look` is its CSS class, and `columns` names the optional
    columns that it has.
    """

    name: str
    rows: tuple[Row, ...]
    look: str | None = None
    columns: tuple[str, ...] = ()


def row(*entries: Entry | Content, role: str = "") -> Row:
    return Row(tuple(each if isinstance(each, Entry) else Entry(each) for each in entries), role)


def figure(value: float | None, decimals: int | None = 2, signed: bool = False) -> Entry:
    """Return a table cell that shows a number in Spanish format."""
    return Entry(num(value, decimals, signed), "n")


def indented(content: Content, depth: int) -> Entry:
    return Entry(content, f"indent{min(depth, 3)}" if depth else "")
