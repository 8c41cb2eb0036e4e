"""Refusing a declaration that lacks a part, when its module is imported."""

import re
from dataclasses import fields
from functools import cache
from typing import Any

from reportgen.assets.paths import TEMPLATES


class IncompleteDeclaration(ValueError):
    """A bug: a role, ship type, method or rule lacks a part. The message names both."""


# The default of a part that must be given. With no default, Python's own error would not say
# which declaration lacks it.
NEEDED: Any = object()


def require(declared: str, **parts: object) -> None:
    """Raise `IncompleteDeclaration` if any of the parts is left out or empty."""
    if missing := [name for name, part in parts.items() if part is NEEDED or not part]:
        raise IncompleteDeclaration(f"{declared} lacks its {' and its '.join(missing)}")


def require_needed(declared: str, declaration: Any) -> None:
    """Require every field of a dataclass whose default is `NEEDED`."""
    needed = [each.name for each in fields(declaration) if each.default is NEEDED]
    require(declared, **{name: getattr(declaration, name) for name in needed})


def require_macro(declared: str, macro: str, template: str) -> None:
    """Raise `IncompleteDeclaration` unless the built-in template defines the macro."""
    if macro not in _macros_in(template):
        raise IncompleteDeclaration(f"{declared} lacks its macro {macro} in templates/{template}")


@cache
def _macros_in(template: str) -> set[str]:
    path = TEMPLATES / template
    text = path.read_text("utf-8") if path.is_file() else ""
    return set(re.findall(r"\{%-? macro (\w+)\(", text))
