"""TODO"""

from reportgen.messages.message import Wording


class Findings:
    the_lightship_alone = Wording("the lightship alone")
    loaded = Wording("lightship plus deadweight")
    loaded_with_margin = Wording("lightship plus deadweight and margin")
    overweight = Wording(
        "the ship is overweight by {excess:t}: {what} is {weight:t}, and the design "
        "displacement {design:t}"
    )
    deadweight_short = Wording(
        "the deadweight falls short by {shortfall:t}: {available:t} is available and "
        "{required:t} is required"
    )
    electrical = Wording("electrical plant")
    accommodation = Wording("accommodation")
    mooring = Wording("mooring gear")
    structure = Wording("structure")
    machinery = Wording("machinery")
    remaining_machinery = Wording(
        "machinery besides the engines (gears, shafts, generators, auxiliaries)"
    )
    outfit = Wording("outfit")
    missing_item = Wording(
        "the lightship has no {what}. Add it, or accept this and say where it is counted"
    )
    holds_from = Wording("from {limit:g}")
    holds_up_to = Wording("up to {limit:g}")
    for_the_type = Wording("{span} for the type {ship_type}")
    method_range = Wording(
        "{method} is used with {name} = {value:.6g}, but holds {span}. Check that figure, "
        "or compare with another method"
    )
    method_spread = Wording(
        "its methods give from {low:t} to {high:t}, {spread:.0f} % of their mean apart. "
        "Check that each suits this ship and weighs the same things"
    )
    value = Wording("value")
    far_from_estimate = Wording(
        "the {what} adopted is {adopted:.6g}, but its nearest alternative is {nearest:.6g}. "
        "Give the reason, or check the figure"
    )
    displacement_mismatch = Wording(
        "the displacement is stated as {stated:t}, but the dimensions give {form:t} "
        "({off:+.1f} %). One of displacement, Lpp, B, T and Cb may be from another "
        "iteration"
    )
    coefficient_mismatch = Wording(
        "Cb is {block:g}, but Cm·Cp is {product:3}. Check that all three are of the same "
        "hull and draught"
    )
    axis_of = Wording('{axis} of "{name}"')
    outside_hull = Wording(
        "{what} = {value:m} is outside the ship, which allows {low:m} to {high:m}. Check "
        "the origin of the axes, the unit, and that XG and KG are not swapped"
    )
    unlikely_position = Wording(
        "{axis} = {value:m}, but for such an item it is usually {side} {limit:m}. Check "
        "that the position is not another item's"
    )
    the_lightship = Wording("the lightship")
    the_deadweight = Wording("the deadweight")
    a_margin_of = Wording("a margin of {margin:t}")
    none_at_all = Wording("no margin")
    no_margin = Wording(
        "the lightship has {has}. Watson advises 2 % for merchant ships, and more for novel ones"
    )
    outside_references = Wording(
        "{what}, {own:t}, is {side} that of every similar ship ({low:g} to {high:g} t). "
        "Look for what sets this one apart"
    )
    under = Wording("under")
    over = Wording("over")
    unlikely_weight = Wording(
        "{weight:t}, but in this ship it would hardly be {side} {limit:t}. Check the unit "
        "(a bare number is in t), the decimal mark and the count"
    )
    below_need = Wording(
        "{carried:t} is carried, but {need:t} is needed. Check the tank or the endurance"
    )
