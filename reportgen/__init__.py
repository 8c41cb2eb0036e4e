"""Estimate a ship's weights and write them up as a Spanish design report, the "Cuaderno 2"."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["InputError", "OutputError", "calculate", "load", "write"]

if TYPE_CHECKING:
    from reportgen.api import InputError, OutputError, calculate, load, write
else:

    def __getattr__(name: str) -> object:
        """Return a public name such as `load`, importing the slow `reportgen.api` on first use."""
        api = import_module("reportgen.api")
        globals().update({each: getattr(api, each) for each in __all__})
        if name not in globals():
            raise AttributeError(f"module 'reportgen' has no attribute {name!r}")
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
