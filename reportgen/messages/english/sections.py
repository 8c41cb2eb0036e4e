"""Faults in the file's other sections."""

from reportgen.messages.message import Wording


class Sections:
    format_missing = Wording('missing: start the file with "format: {format}"')
    no_items = Wording(
        "at least one group with one item is needed, such as the hull under structure"
    )
    value_is_a_particular = Wording('"{name}" is a particular: set it under vessel')
    bad_value_name = Wording(
        "a formula could not use this name: start with a letter, then letters, digits or _"
    )
    acceptance_incomplete = Wording("an accepted warning needs its code and the reason")
    weight_or_breakdown = Wording("give either its weight or its breakdown")
    title_missing = Wording('the title is missing: write "title: …" under project')
    bad_date = Wording('"{date}" is no date; the day comes first, as in 31/12/2025')
    particular_missing = Wording("missing: {what}. Add it under vessel")
    size_missing = Wording("the {size} is missing")
    outline_points = Wording("give three or more points, each as [x, y]")
    margin_or_lightship = Wording(
        "give either weight or lightship: an adopted lightship implies the margin"
    )
    ship_name_missing = Wording("the ship's name is missing")
    ship_listed_twice = Wording('"{name}" is already in the list: rename it or take it out')
    too_many_rows = Wording("over the limit of {limit} rows")
    load_percentage = Wording("a percentage of its weight goes here, such as 50 %")
    added_weight_incomplete = Wording(
        "an added weight needs its weight, and may have its xg and kg"
    )
    condition_name_missing = Wording("a condition of your own needs its name")
    hydrostatic_row_empty = Wording("a row gives any of draught, LCB, KM and MCT")
    hydrostatic_rows_differ = Wording("every row has its displacement and the same other keys")
    hydrostatic_order = Wording(
        "the rows go from the lightest to the heaviest: put them in that order"
    )
    stations = Wording("a whole number from 2 to 100 goes here")
    ordinates = Wording("give two or more ordinates, none negative and not all 0")
    twin_conditions = Wording('two conditions are called "{typed}": give each a name of its own')
    unknown_condition = Wording('"{typed}" is none of the load conditions.{hint}')
    spacing_missing = Wording("give its spacing, as in spacing: 600 mm")
    odd_spacing = Wording("{value:g} m is no frame spacing. Write its unit, as in 600 mm")
    zones_in_order = Wording(
        'each zone needs its "from", a frame further forward than that of the zone before'
    )
    no_methods_here = Wording('it should hold methods, each under its id, as in "escotillas:"')
    work_needs_a_title = Wording("a work needs its title")
    nothing_to_check = Wording('"{name}" is neither a method nor a work that they cite.{hint}')
