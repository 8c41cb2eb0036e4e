"""What the review finds."""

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
    condition_with_margin = Wording('the condition "{name}", with the margin,')
    condition = Wording('the condition "{name}"')
    try_heaviest = Wording(
        '. If the ship never carries it all at once, write "design_condition: heaviest": '
        "its load conditions leave {spare:t}"
    )
    try_conditions = Wording(
        '. A fishing vessel never has a full catch with full tanks: "design_condition: '
        'heaviest" checks its load conditions instead'
    )
    required_item = Wording(
        'the requirements name "{words}", but no item weighs that. Add it, or accept this '
        "and say where it is counted"
    )
    range = Wording("the range")
    volume = Wording("the volume of the superstructures")
    height = Wording("the height above the waterline")
    area = Wording("the area of the accommodation")
    under_vessel = Wording("under vessel")
    in_the_requirements = Wording("in the requirements")
    in_the_fuel = Wording("by the hours of the fuel at the service speed")
    by_the_table = Wording("by the table of superstructures")
    in_its_item = Wording("in its own item")
    in_this_method = Wording("in the method that uses it")
    inconsistent_input = Wording(
        "{what} is {value:.6g} {unit} {here}, but {other:.6g} {unit} {there}. Correct the "
        "wrong one, or replace it with a formula that uses the other"
    )
    engine_room = Wording(
        "its floor plates put the engine room from {aft:m} to {forward:m}, but the engines "
        "are at {nearest:m}. One of the two positions is wrong"
    )
    load_matches_nothing = Wording(
        'the load "{load}" of the condition "{name}" is no group or item of the deadweight, '
        "so it changes nothing.{hint}"
    )
    empty_condition = Wording(
        'the condition "{name}" takes nothing off the ship. Under its load, name the groups '
        "or items that change, as in {{fuel: 10 %}}"
    )
    in_condition = Wording('in the condition "{name}"')
    fully_loaded = Wording("fully loaded")
    head = Wording("head")
    stern = Wording("stern")
    trim_anywhere = Wording(
        "{where}, XG is {xg:m}, and hardly any hull has its centre of buoyancy outside "
        "{low:m} to {high:m}: the ship would trim by the {end}. Check the positions, and "
        "give XB under vessel"
    )
    trim = Wording(
        "{where}, XG is {xg:m} and the centre of buoyancy {buoyancy:m}: the ship would trim "
        "by the {end}. Move weights, add ballast, or move the centre of buoyancy"
    )
    draught_mismatch = Wording(
        'in its heaviest condition, "{name}", the ship floats at {draught:m}, but T is '
        "{design:m}. Look for missing or excess weight, and check that T, Cb and the "
        "hydrostatics are of this iteration"
    )
    unit_doubt = Wording('"{formula}" ({place}) is taken to give {taken}, but {why}')
    other_reading = Wording(". The other reading gives {reading}")
    a_quantity = Wording("a quantity")
    another_unit = Wording("another unit")
    unconverted = Wording(
        "its units come to {unit}, and none of its numbers plainly converts that to {other}"
    )
    a_fraction = Wording("a fraction")
    converted_twice = Wording(
        "one of its numbers seems to convert {name}, which is already in {held}"
    )
    unlike_terms = Wording("it adds or compares {unit} and {other}")
    no_such_result = Wording("its units come to {unit}, where {other} is wanted")
    coefficient = Wording("{name} enters it in {unit}, and its numbers may be meant for {other}")
    keep_the_unit = Wording(
        ". To have {name} enter in {unit}, give it under values as {{value: …, unit: "
        "{unit}}}; or write each number with its unit, as in 5 kg/m"
    )
    write_the_units = Wording(
        ". Write each number with its unit, as in 5 kg/m, and leave the converting to the program"
    )
    hidden = Wording("hidden or filtered out")
    struck = Wording("struck through")
    hidden_row = Wording(
        'the row "{name}" ({place}) is {how} in its spreadsheet, but it is counted. If it '
        "no longer belongs, delete it"
    )
    outweighs_the_plant = Wording(
        "{weight:t} is more than the main engines weigh, {plant:t}. Check that its method "
        "suits this item"
    )
    funnel_inside = Wording(
        "KG = {value:m} is inside the hull or its superstructure: a funnel of this ship has "
        "its centre above {limit:m}"
    )
    look_for_missing = Wording("Look for an item that is missing or too light")
    look_for_excess = Wording("Look for an item counted twice, or a method outside its range")
    outside_fleet = Wording(
        "the lightship, {own:t}, is well {side} that of built ships of its type and size "
        "(four in five weigh {low:.0f} to {high:.0f} t). {advice}"
    )
    angle = Wording(
        "an angle in it is in radians, as in a spreadsheet, and may be converted twice or "
        "not at all (write degrees once, as 30° or radians(a))"
    )
