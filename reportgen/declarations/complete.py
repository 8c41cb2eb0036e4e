"""Checks, at import, that definitions such as a ship type have all their required attributes."""

import re
from dataclasses import fields
from functools import cache
from typing import Any

from reportgen.assets.paths import TEMPLATES


class IncompleteDeclaration(ValueError):
    """A bug: a definition in the code, such as a ship type, lacks a required attribute."""


# The default of a part that must be given. With no default, Python's own error would not say
# which declaration lacks it.
NEEDED: Any = object()


def require(declared: str, **parts: object) -> None:
    """Raise `IncompleteDeclaration` naming any keyword argument that is empty or was never set."""
    if missing := [name for name, part in parts.items() if part is NEEDED or not part]:
        raise IncompleteDeclaration(f"{declared} lacks its {' and its '.join(missing)}")


def require_needed(declared: str, declaration: Any) -> None:
    """Raise `IncompleteDeclaration` if a dataclass instance leaves a mandatory field empty."""
    needed = [each.name for each in fields(declaration) if each.default is NEEDED]
    require(declared, **{name: getattr(declaration, name) for name in needed})


def require_macro(declared: str, macro: str, template: str) -> None:
    """Raise `IncompleteDeclaration` unless the built-in Jinja `template` defines `macro`."""
    if macro not in _macros_in(template):
        raise IncompleteDeclaration(f"{declared} lacks its macro {macro} in templates/{template}")


@cache
def _macros_in(template: str) -> set[str]:
    path = TEMPLATES / template
    text = path.read_text("utf-8") if path.is_file() else ""
    return set(re.findall(r"\{%-? macro (\w+)\(", text))
