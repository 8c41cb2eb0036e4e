"""Error messages for methods that the user defines."""

from reportgen.messages.message import Wording


class Methods:
    taken = Wording("a built-in method has this id: choose another")
    formula_missing = Wording('give its "formula"')
    name_twice = Wording("an input already has this name: choose another")
    bad_name = Wording(
        "the name must be one word, and not a reserved one such as name, source or max"
    )
    declare_it = Wording(' Declare it under "inputs", or as an earlier step.')
    default_order = Wording("the default of {name} may use only the inputs above it")
    range_form = Wording("write the lowest and the highest value, as in [50, 200]")
