"""Immutable dataclasses that are quick to define.

`dataclass` compiles six methods for each class, which for our 250 was a third of a command's start.
Here equality, hash and repr need no compiling.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

_T = TypeVar("_T")


@overload
def frozen(cls: type[_T], /) -> type[_T]: ...


@overload
def frozen(*, kw_only: bool = False, slots: bool = False) -> Callable[[type[_T]], type[_T]]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, kw_only: bool = False, slots: bool = False) -> Any:
    """As `dataclass(frozen=True)`."""

    def define(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Or one is worked out from its signature.
        cls = dataclass(cls, frozen=True, eq=False, repr=False, kw_only=kw_only, slots=slots)
        compared = _values([each.name for each in fields(cls) if each.compare])

        def equal(self: object, other: object) -> Any:
            same_class = other.__class__ is self.__class__
            return compared(self) == compared(other) if same_class else NotImplemented

        cls.__eq__, cls.__hash__ = equal, lambda self: hash(compared(self))
        if "__repr__" not in vars(cls):
            cls.__repr__ = _shown
        return cls

    return define(cls) if cls else define


def _values(names: list[str]) -> Callable[[object], tuple[object, ...]]:
    if len(names) > 1:
        return attrgetter(*names)
    return lambda thing: tuple(getattr(thing, name) for name in names)


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
