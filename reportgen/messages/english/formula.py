"""Error messages for formulas that cannot be parsed or evaluated."""

from reportgen.messages.message import Wording


class Formula:
    overflow = Wording("overflow: the result is too large (over the limit of {limit:g})")
    unknown_name = Wording('unknown name "{name}"')
    division_by_zero = Wording("division by zero")
    zero_to_a_negative_power = Wording("division by zero: 0 raised to a negative power")
    root_of_a_negative = Wording("root of a negative number: ({base:g})^{exponent:g}")
    square_root_of_a_negative = Wording("square root of a negative number ({value:g})")
    logarithm_of_a_negative = Wording("logarithm of a negative number ({value:g})")
    logarithm_of_zero = Wording("logarithm of zero")
    too_many_digits = Wording("the number {start}… has too many digits")
    exponent_out_of_range = Wording("{text} is out of range: exponents go up to {limit}")
    too_deep = Wording("the formula nests more than {limit} operations deep; split it into values")
    too_long = Wording("the formula is longer than the limit of {limit} characters")
    bad_character = Wording('"{character}" cannot be used in a formula')
    ends_early = Wording("the formula ends where a number or a name should follow")
    operand_missing = Wording('a number or a name is missing before "{sign}"')
    ambiguous_log = Wording('"log" is ambiguous: write ln or log10')
    unknown_function = Wording('"{typed}" is not a function ({known}); to multiply, write *')
    several_values = Wording("two or more values")
    one_value = Wording("one value")
    wrong_arguments = Wording("{function} takes {wanted}, not {count}")
    ambiguous_comma = Wording(
        'the comma in "{numeral}" is ambiguous inside {function}(): a decimal comma or two '
        "values? Separate the values with a semicolon, as in {function}(1,5; 2)"
    )
    bracket_not_closed = Wording('a closing bracket ")" is missing')
    bracket_not_opened = Wording('a ")" has no opening bracket')
    out_of_place = Wording('"{sign}" is out of place')
    operator_missing = Wording(
        'an operator is missing between "{before}" and "{after}" (to multiply, write *)'
    )
    no_such_angle = Wording("no angle has a sine or cosine of {first:g}")
    so_many_values = Wording("{count} values")
    comparison_out_of_place = Wording(
        "a comparison goes only at the start of if(), as in if(L < 100; 1; 2)"
    )
    bad_tex = Wording("its braces do not match, or a command lacks its argument")
    unknown_command = Wording("{text} is not a supported LaTeX command")
