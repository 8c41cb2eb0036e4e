"""Faults in the user's prose."""

from reportgen.messages.message import Wording


class Prose:
    quotes_no_value = Wording("{quote} quotes no value; write the number alone")
    quote_form = Wording(
        "a live value is written {{= formula}}, or {{= formula | 1}} for one decimal"
    )
    citation_form = Wording("a citation is [@key], [@key, p. 5] or [@key; @other]")
    add_to_bibliography = Wording("Add it under bibliography")
    unknown_work = Wording('"{key}" is not in the bibliography.{hint}')
    tex_as_typed = Wording('"{tex}" is printed as typed: {error}')
    note_missing = Wording('the footnote {note} has no line "{note}: …" in this text')
    label_twice = Wording("the label {label} is used twice")
    unknown_label = Wording("nothing is labelled {{#{label}}}.{hint}")
