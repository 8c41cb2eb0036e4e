"""Finds and calls template macros by name, preferring the user's to the built-in ones."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import jinja2
from markupsafe import Markup, escape

from reportgen.document.environment import BUILT_IN
from reportgen.document.views.content import WORDER


class Macros:
    """A lookup of Jinja macros by name. Templates use it as in `macros.tables.data(…)`."""

    def __init__(self, env: jinja2.Environment) -> None:
        self._env = env
        env.globals["macros"] = self
        self._found: dict[str, Any] = {}

    def __getitem__(self, file: str) -> "_MacroFile":
        return _MacroFile(self, file)

    def defines(self, macro: str) -> bool:
        return self.find(macro) is not None

    def find(self, macro: str) -> Any:
        if macro not in self._found:
            file, _, name = macro.rpartition(".")
            path = f"{file}.html" if "/" in file else f"macros/{file}.html"
            found = getattr(self._env.get_template(path).module, name, None)
            if found is None:
                found = getattr(self._env.get_template(BUILT_IN + path).module, name, None)
            self._found[macro] = found
        return self._found[macro]

    def word(self, macro: str, arguments: tuple[Any, ...]) -> Markup:
        """Call the named Jinja macro with the arguments, and return its HTML."""
        found = self.find(macro)
        if found is None:
            raise LookupError(f"no template defines {macro}")
        if isinstance(found, Mapping):
            return escape(found[arguments[0]])
        if not callable(found):
            return escape(found)
        try:
            return Markup(found(*arguments).strip(" \n"))
        except jinja2.UndefinedError:
            file, _, name = macro.partition(".")
            if file != "findings":
                raise
            # A user's copy of these macros may be older than the warning that it is given.
            built_in = self._env.get_template(f"{BUILT_IN}macros/findings.html").module
            return Markup(getattr(built_in, name)(*arguments).strip(" \n"))

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Inside a `with` block, make all report text render with this object's Jinja macros."""
        token = WORDER.set(self.word)
        try:
            yield
        finally:
            WORDER.reset(token)


@dataclass(frozen=True)
class _MacroFile:
    macros: Macros
    file: str

    def __getitem__(self, name: str) -> Any:
        if (found := self.macros.find(f"{self.file}.{name}")) is None:
            raise KeyError(name)
        return found
