"""Error messages for impossible or ambiguous values."""

from reportgen.messages.message import Wording


class Guards:
    lightship_not_positive = Wording(
        "the lightship comes to {weight:g} t. Check the signs of its weights and of its margin"
    )
    form_coefficient = Wording("a form coefficient must be above 0 and at most 1, not {value:g}")
    persons = Wording("a number of persons must be a whole number, 0 or more, not {value:g}")
    not_positive = Wording("must be above 0, not {value:g}")
    dimension = Wording("no ship measures {value:g} m; a figure with no unit is in metres")
    density = Wording(
        "water does not weigh {value:g} t/m³. Sea water is 1.025; if it is in kg/m³, write "
        "that unit"
    )
    negative = Wording("cannot be negative, but is {value:g}")
    empty_outline = Wording("these points lie on one line, so they cannot outline a hull")
    too_long = Wording(
        "nothing in a ship measures {value:g} m. Check the unit: a bare number is in m"
    )
    too_heavy = Wording(
        "nothing in a ship weighs {value:g} t. Check the unit: a bare number is in t"
    )
    count = Wording("a count must be a whole number, 0 or more, not {value:g}")
    odd_pair = Wording("± needs an even count, half to each side, not {count:g}")
    unknown_centre = Wording(
        "uses a centre of gravity that is not known. Give xg and kg to every item that counts in it"
    )
    extent = Wording(
        "it runs from {aft:g} to {forward:g} m. The aft end must come first, and the item's XG "
        "must lie between the two ends"
    )
    weightless_parts = Wording("its parts add up to 0 t, so they have no centre of gravity")
    host_unplaced = Wording(
        'the item named by "at" has no {axis}: add {axis} to that item or to this one'
    )
    unplaced = Wording('missing: an item of the lightship needs its {axis}, or "at: another_item"')
    buoyancy_origin = Wording(
        "this is measured from the aft perpendicular, so it cannot be {value:g} m"
    )
    own_draught = Wording("a draught of {value:g} m is above the depth")
    fuel_rate = Wording("no engine burns {value:g} g/kWh. Is it {thousandfold:g}?")
    bare_margin = Wording('is this {value:g} {unit} or {value:g} %? Write "{unit}" or "%" after it')
    thousands = Wording(
        '"{numeral}" is read as a decimal, giving {small}, but only {large} fits this ship. Write '
        "{head}{tail}, or {numeral}0 if you do mean a decimal"
    )
    by_the_decimal_key = Wording('. The key "decimal" makes {typed} mean {read}')
    bare_rate = Wording("is this {value:g} t/m² or kg/m²? Write the unit after the number")
    bare_fraction = Wording('is this {value:g} t or {meant:g} %? Write "t" or "%" after the number')
    bare_percentage = Wording("is this {value:g} % or {meant:g} %? Write the % sign")
    draught_above_depth = Wording(
        "the draught T = {small:g} m is above the depth D = {large:g} m. Check that they are "
        "not swapped"
    )
    longer_than_overall = Wording(
        "Lpp = {small:g} m is more than the length overall, Loa = {large:g} m. Check that "
        "they are not swapped"
    )
    hulls_too_wide = Wording("two hulls of {small:g} m do not fit in the breadth B = {large:g} m")
    content_density = Wording("nothing weighs {value:g} t/m³. If it is in kg/m³, write that unit")
    fill = Wording("a tank is from 0 to 100 % full, not {value:g} %")
    top = Wording("the top, {top:g} m, must be above the bottom, {bottom:g} m")
    outside_the_tank = Wording(
        "{kg:g} m is outside the tank, which goes from {bottom:g} to {top:g} m"
    )
