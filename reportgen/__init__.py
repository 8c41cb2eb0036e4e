"""Estimate a ship's weights and write its Cuaderno 2."""

from reportgen.api import load, write
from reportgen.estimate.calculate import calculate
from reportgen.problems import InputError, OutputError

__all__ = ["InputError", "OutputError", "calculate", "load", "write"]
