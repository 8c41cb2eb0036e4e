"""Immutable dataclasses that are quick to define.

`dataclass(frozen=True)` compiles six methods for each class, which for our 250 would be a quarter
of a command's start. These have the same fields and behaviour, with nothing to compile.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields, is_dataclass
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

_T = TypeVar("_T")


@overload
def frozen(cls: type[_T], /) -> type[_T]: ...


@overload
def frozen(*, kw_only: bool) -> Callable[[type[_T]], type[_T]]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, kw_only: bool = False) -> Any:
    def define(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Or one is worked out from its signature.
        heir = is_dataclass(cls)  # It must then be declared as frozen as its parent is.
        dataclass(init=False, eq=False, repr=False, frozen=heir, kw_only=kw_only)(cls)
        cls.__dataclass_params__.frozen = True
        compared = _values([each.name for each in fields(cls) if each.compare])

        def equal(self: object, other: object) -> Any:
            same_class = other.__class__ is self.__class__
            return compared(self) == compared(other) if same_class else NotImplemented

        cls.__init__, cls.__setattr__, cls.__delattr__ = _initialiser(cls), _refuse, _refuse
        cls.__eq__, cls.__hash__ = equal, lambda self: hash(compared(self))
        if "__repr__" not in vars(cls):
            cls.__repr__ = _shown
        return cls

    return define(cls) if cls else define


def _initialiser(cls: Any) -> Callable[..., None]:
    declared = fields(cls)
    names = {each.name for each in declared}
    in_order = [each.name for each in declared if not each.kw_only]
    defaults = {each.name: each.default for each in declared if each.default is not MISSING}
    makers = [(f.name, f.default_factory) for f in declared if f.default_factory is not MISSING]
    finishes = hasattr(cls, "__post_init__")

    def initialise(self: Any, /, *given: object, **named: object) -> None:
        values = self.__dict__
        values.update(zip(in_order, given, strict=False))
        if len(given) == len(in_order) == len(names) and not named and not finishes:
            return
        values.update(named)
        passed = len(values)
        if passed < len(names):
            values.update(defaults | {name: make() for name, make in makers} | values)
        if passed != len(given) + len(named) or values.keys() != names:
            raise TypeError(f"{cls.__name__} takes {', '.join(each.name for each in declared)}")
        if finishes:
            self.__post_init__()

    return initialise


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _values(names: list[str]) -> Callable[[object], tuple[object, ...]]:
    if len(names) > 1:
        return attrgetter(*names)
    return lambda thing: tuple(getattr(thing, name) for name in names)


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
