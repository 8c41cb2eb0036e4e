"""The user's own methods."""

from reportgen.messages.message import Wording


class Methods:
    taken = Wording("a built-in method has this id: choose another")
    formula_missing = Wording('give its "formula"')
    name_twice = Wording("an input has this name too")
    bad_name = Wording(
        "its name must be one word, and none of the keys of a value, such as name, source or max"
    )
    declare_it = Wording(' Declare it under "inputs", or as an earlier step.')
    default_order = Wording("the default of {name} may use only the inputs above it")
    range_form = Wording("write the lowest and the highest value, as in [50, 200]")
