"""Error messages for a badly written number or formula in the vessel file."""

from reportgen.messages.message import Wording


class Values:
    negative_area = Wording("an area cannot be negative")
    wrong_unit = Wording('"{what}" {error}')
    curve_form = Wording(
        "a curve is a list of two or more [x, area] pairs, or of areas at equal steps"
    )
    curve_order = Wording("x must grow from stern to bow, but {after} follows {before}")
    missing = Wording("the value is missing: write it after the colon, or delete the line")
    not_finite = Wording('"{text}" is not a finite number')
    range = Wording(
        '"{text}" looks like a range: give one figure, or put spaces round the minus sign '
        "to subtract"
    )
    in_formula = Wording('{error}, in "{text}"')
    number_needed_not = Wording('a plain number goes here, not "{text}"')
    number_needed = Wording("a plain number goes here")
    own_unit = Wording("; this value is in {unit}")
    unknown_unit = Wording(
        '"{typed}" is not a known unit{own}. For a product write {numeral} * {typed}'
    )
    product = Wording("to multiply, write {numeral} * {name}")
    per_cent_twice = Wording(
        "this value is already a percentage: write one number, or a formula without %"
    )
    percentage_added = Wording(
        "to add a percentage, write {{value: …, plus: 10 %}} or multiply by 1.1"
    )
    base_lacks_datum = Wording('the base ship has no "{datum}".{hint}')
    base_lacks = Wording("the base ship needs its {lacking}")
    too_few_ships = Wording(
        "a regression needs {fewest} or more ships under references that state {needed}; "
        "there are {count}"
    )
    in_another_unit = Wording("is in {own}, but this value is in {wanted}")
    formula_needed = Wording('"{key}" takes a formula, such as Lpp * B * D')
    base_missing = Wording('"base" is missing: the base ship\'s data, or its name')
    unknown_reference = Wording('"{name}" is not among the references.{hint}')
    list = Wording("a list is not a value. Did you mean {{mean: [ … ]}}?")
    guess_for = Wording(' Did you mean "{guess}" for "{key}"?')
    has_forms = Wording("has {forms}")
    has_no_form = Wording("has none")
    one_form_needed = Wording("a value needs exactly one of the keys {forms}; this one {has}.")
    figure_or_option = Wording("Give a figure, or one of: {options}")
    unknown_name = Wording('unknown name "{name}".{hint}')
    no_unit = Wording("dimensionless form")
    fixed_unit = Wording("this value is in {unit}; to use another unit, write it after the number")
    too_few_members = Wording("{how} takes a list of two or more values")
    list_the_methods = Wording('"reportgen methods" lists them')
    unknown_method = Wording('"{typed}" is not a method.{hint}')
    result_unit = Wording("the result of {method} {error}")
    reason_or_note = Wording("give either a reason or a note here")
    minus_too_large = Wording("no more than 100 % can be taken off")
    no_frames = Wording('"{frame}" needs the frame spacing, as in frames: {{spacing: 600 mm}}')
    two_frames = Wording(
        'is "{typed}" a span of frames or a division? Give the frame of the centre, as in '
        "cuaderna 42,5"
    )
    frame_offset = Wording(
        'is {offset} in metres? If so, write "m" after it. For a point between two frames, use a '
        "decimal frame number, as in cuaderna 42,5"
    )
