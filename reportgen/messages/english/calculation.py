"""Error messages for calculating the estimate."""

from reportgen.messages.message import Wording


class Calculation:
    conditions_need_a_deadweight = Wording(
        "load conditions need a deadweight: list its items under deadweight, or take the "
        "conditions out"
    )
    centre_without_effect = Wording("has no effect: every part has its {axis}. Take it out")
    input_without_effect = Wording(
        "has no effect: with the other figures given, {method} does not use it"
    )
    particular_needed = Wording("{method} needs {name}: add it under vessel, or beside the method")
    input_needed = Wording('{method} needs "{name}" ({meaning}{unit})')
    no_default = Wording("{need}: it has no default for the type {type}")
    table_of_superstructures = Wording("the table of superstructures")
    or_else = Wording("{need}, or else {lacking} to work it out")
    no_regression = Wording("no regression can be fitted: {error}")
    power_law_needs_positives = Wording("a power law needs every ship's values to be above 0")
    no_variation = Wording(
        "the formula gives the same value for every ship: add ships of other sizes"
    )
    margin_needs_a_deadweight = Wording(
        "a margin on the displacement needs a deadweight: list its items under deadweight, or"
        " put the margin on the weight"
    )
    no_such_field = Wording('"{holder}" has no {field} in this file')
    table_starts = Wording("starts at {limit:g}")
    table_ends = Wording("ends at {limit:g}")
    outside_the_table = Wording(
        "{entered} = {value:g} is outside the table, which {span}; give the figure yourself"
    )
    no_weight = Wording(
        "the lightship's items add up to 0 t. Check their signs, and that they are not all 0"
    )
    in_step = Wording("in step {step}: {error}")
    more = Wording("… ({count} more)")
    circular = Wording(
        "circular reference: {chain}. Give one of these as a figure, so that it does not "
        "depend on itself"
    )

    equipment_number = Wording("the equipment number EN")
