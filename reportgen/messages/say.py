"""Gives access to every message by topic and name, as in `say.files.missing()`."""

from reportgen.messages.english.calculation import Calculation as calculation
from reportgen.messages.english.changes import Changes as changes
from reportgen.messages.english.checks import Checks as checks
from reportgen.messages.english.comparison import Comparison as comparison
from reportgen.messages.english.drawing import Drawing as drawing
from reportgen.messages.english.files import Files as files
from reportgen.messages.english.formula import Formula as formula
from reportgen.messages.english.guards import Guards as guards
from reportgen.messages.english.hydrostatics import Hydrostatics as hydrostatics
from reportgen.messages.english.items import Items as items
from reportgen.messages.english.keys import Keys as keys
from reportgen.messages.english.lists import Lists as lists
from reportgen.messages.english.live import Live as live
from reportgen.messages.english.methods import Methods as methods
from reportgen.messages.english.names import Names as names
from reportgen.messages.english.outputs import Outputs as outputs
from reportgen.messages.english.own_tables import OwnTables as own_tables
from reportgen.messages.english.prose import Prose as prose
from reportgen.messages.english.reference import Reference as reference
from reportgen.messages.english.sections import Sections as sections
from reportgen.messages.english.starter import Starter as starter
from reportgen.messages.english.summary import Summary as summary
from reportgen.messages.english.tables import Tables as tables
from reportgen.messages.english.terminal import Terminal as terminal
from reportgen.messages.english.units import Units as units
from reportgen.messages.english.usage import Usage as usage
from reportgen.messages.english.values import Values as values
from reportgen.messages.english.workbook import Workbook as workbook
from reportgen.messages.english.yaml import Yaml as yaml

__all__ = [
    "calculation",
    "changes",
    "checks",
    "comparison",
    "drawing",
    "files",
    "formula",
    "guards",
    "hydrostatics",
    "items",
    "keys",
    "lists",
    "live",
    "methods",
    "names",
    "outputs",
    "own_tables",
    "prose",
    "reference",
    "sections",
    "starter",
    "summary",
    "tables",
    "terminal",
    "units",
    "usage",
    "values",
    "workbook",
    "yaml",
]
