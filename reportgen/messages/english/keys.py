"""Error messages for unknown keys or choices, and for values of the wrong kind."""

from reportgen.messages.message import Wording


class Keys:
    a_warning = Wording("a warning that can be accepted")
    a_ship_type = Wording("a ship type")
    a_choice = Wording("one of the choices")
    a_role = Wording("a role")
    a_kind = Wording("a kind of superstructure")
    an_origin = Wording("an origin")
    space_after_colon = Wording("; a space must follow each colon")
    mapping_needed = Wording('"key: value" lines go here, not {found}{hint}')
    hull_breadth = Wording(". The breadth of one hull of a catamaran is hull_breadth")
    guess = Wording('Did you mean "{guess}"?')
    known = Wording("Known keys: {known}")
    unknown = Wording("unknown key. {hint}")
    list_needed = Wording("a list goes here, not {found}")
    text_needed = Wording("text goes here, not {found}. If you meant it as text, put it in quotes")
    lost_comment = Wording(
        '"#" starts a comment, so "{comment}" would be lost. Put the text in quotes ("{whole}") '
        'or, for a comment, put a space and a word after the "#"'
    )
    choices = Wording("Choose from: {known}")
    not_one_of = Wording('"{typed}" is not {what}.{hint}')
    a_list = Wording("a list")
    a_mapping = Wording('"key: value" lines')
    a_model = Wording("a regression model")
    a_chapter = Wording("a chapter")
    a_condition = Wording("a standard condition")
    same_meaning = Wording('duplicate key: it means the same as "{key}" on line {line}')
    a_decimal_mark = Wording("a decimal mark")
    yes_or_no = Wording("yes or no")
