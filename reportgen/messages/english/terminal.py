"""Messages that several commands share."""

from reportgen.messages.message import Wording


class Terminal:
    error = Wording("error: {error}")
    more = Wording("… and {count} more")
    shared_folder = Wording("two files have the same name: their outputs would clash")
    wrote = Wording("Wrote {path}")
    too_few_sides = Wording("give two or more files to compare")
    not_confirmed = Wording("* Not confirmed against its source.")
    unknown_format = Wording('"{typed}" is not a format. Choose from: {known}')
    not_rebuilt = Wording("Not rebuilt: the previous outputs are kept.")
    watching = Wording("Watching {file}. Ctrl+C stops.")
    list_methods = Wording('Run "reportgen methods" to list them.')
