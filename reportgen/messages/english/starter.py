"""`reportgen new`."""

from reportgen.messages.message import Wording


class Starter:
    not_in_new = Wording("add this to the file once it is written")
    example_as_it_is = Wording("an example is copied as it is: leave out --type and --set")
    next = Wording('Next: reportgen build "{file}"')
    ask_type = Wording("Type ({known})")
    only_particulars = Wording("it takes only particulars (vessel.…) and project.…")
    only_plain_values = Wording("it takes plain values here; add origins and notes in the file")
    particulars_missing = Wording("particulars are missing. Add {options}")
    first_estimate = Wording(
        'This is a first estimate: replace each value marked "assumed" with your own.'
    )
    choose_from = Wording("choose from: {known}.{hint}")
    exists = Wording("{path} already exists, and is never overwritten")
    cannot_write = Wording("cannot write {path}: {reason}")
