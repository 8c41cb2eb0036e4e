"""Error messages for the vessel file's sections other than its items."""

from reportgen.messages.message import Wording


class Sections:
    format_missing = Wording('missing: start the file with "format: {format}"')
    no_items = Wording(
        "at least one group with one item is needed, such as the hull under structure"
    )
    value_is_a_particular = Wording('"{name}" is a main particular: set it under vessel')
    bad_value_name = Wording("a name must start with a letter, and have only letters, digits or _")
    acceptance_incomplete = Wording("an accepted warning needs its code and the reason")
    weight_or_breakdown = Wording("give either its weight or its breakdown")
    title_missing = Wording('the title is missing: write "title: …" under project')
    bad_date = Wording('"{date}" is not a date. Put the day first, as in 31/12/2025')
    particular_missing = Wording("missing: {what}. Add it under vessel")
    size_missing = Wording("the {size} is missing")
    outline_points = Wording("give three or more points, each as [x, y]")
    margin_or_lightship = Wording(
        "give either weight or lightship, not both: an adopted lightship already fixes the margin"
    )
    ship_name_missing = Wording("the ship's name is missing")
    ship_listed_twice = Wording('"{name}" is already in the list: rename it or take it out')
    too_many_rows = Wording("over the limit of {limit} rows")
    load_percentage = Wording("a percentage of its weight goes here, such as 50 %")
    added_weight_incomplete = Wording(
        "an added weight needs its weight, and may have its xg and kg"
    )
    condition_name_missing = Wording("a condition of your own needs its name")
    stations = Wording("a whole number from 2 to 100 goes here")
    ordinates = Wording("give two or more ordinates, none negative and not all 0")
    twin_conditions = Wording('two conditions are called "{typed}": give each a name of its own')
    unknown_condition = Wording('"{typed}" is not one of the load conditions.{hint}')
    spacing_missing = Wording("give its spacing, as in spacing: 600 mm")
    odd_spacing = Wording("{value:g} m cannot be a frame spacing. Write its unit, as in 600 mm")
    zones_in_order = Wording(
        'list the zones from aft to forward, each with its first frame in "from"'
    )
    no_methods_here = Wording('methods go here, each under its own id, as in "escotillas:"')
    work_needs_a_title = Wording("a bibliography entry needs its title")
    nothing_to_check = Wording('"{name}" is neither a method nor a method\'s source.{hint}')
