"""Texts of the reference manual that lists the weight estimation methods."""

from reportgen.messages.message import Wording

_INTRODUCTION = """\
# Methods

<!-- Generated from the catalogue by `make docs`. Do not edit. -->

`reportgen methods ID` prints one of these entries. Any input, step or particular of a method can
be given by its name: `{{method: watson, K: 0.038, E: 8729}}`. `L` is Lpp. Power is always given in
kW, or with its unit; a formula fitted in horsepower converts it in a printed step. A required input
whose name has two or more letters is taken from the entry of `values` of that name, if any.

Each entry says how far its formula was checked. The books by Junco, by Alvariño, Azpíroz and
Meizoso, and by Parsons were not consulted. Where both Spanish books are named, the formula comes
from design projects of the school that teaches from them, and we do not know which book holds it.
Once you have checked a formula in its book, list its id under `checked` in your file.
Graphs are not imitated: give the reading, with `origin: graph`.
"""


class Reference:
    introduction = Wording(_INTRODUCTION)
    headings = Wording("| Subject | Methods |")
    curve = Wording(
        "`curve`: a list of [x, area], or of areas at equal steps from AP to FP. Required."
    )
    particulars = Wording("Particulars: {names}.")
    valid = Wording("Valid for: {spans}.")
    source = Wording("Source: {works}.")
    no_source = Wording("Source: no published work is named.")
    check = Wording("Check: {how}.")
    to_paste = Wording("To paste:")
    band = Wording("{value} from {low}")
    by_bands = Wording("by {entered}: {rows}")
    by_table = Wording("from the table, by {entered}")
    in_unit = Wording("{meaning}, in {unit}")
    default = Wording("Default: {values}.")
    otherwise = Wording(", else ")
    required = Wording("Required.")
    by_name = Wording("By name: {options}.")
    none = Wording("none")
    by_type = Wording("by type ({values}; other types {others})")
    method = Wording("method `{id}`")
    between = Wording("{name} from {low:g} to {high:g}")
    at_least = Wording("{name} from {low:g}")
