"""Error messages for the Markdown text that the user writes."""

from reportgen.messages.message import Wording


class Prose:
    quotes_no_value = Wording("{quote} holds only a number: write it without the braces")
    quote_form = Wording(
        "write a calculated value as {{= formula}}, or {{= formula | 1}} for one decimal"
    )
    citation_form = Wording("a citation is [@key], [@key, p. 5] or [@key; @other]")
    add_to_bibliography = Wording("Add it under bibliography")
    unknown_work = Wording('"{key}" is not in the bibliography.{hint}')
    tex_as_typed = Wording('"{tex}" is printed as typed: {error}')
    note_missing = Wording('the footnote {note} has no line "{note}: …" in this text')
    label_twice = Wording("the label {label} is used twice")
    unknown_label = Wording("nothing is labelled {{#{label}}}.{hint}")
