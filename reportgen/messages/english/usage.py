"""Texts of --help, and errors in a command line."""

from reportgen.messages.message import Wording


class Usage:
    unknown_language = Wording('"{typed}" is not a language. Choose es or en')
    aborted = Wording("Aborted.")
    error = Wording("error: {fault}\nFor help: {command} --help")
    missing = Wording("{name} is missing")
    no_such_option = Wording("there is no option {name}.{hint}")
    bad_value = Wording("the value of {name} is missing or wrong. {takes}")
    which_command = Wording("name one of the commands: {known}")
    one_of = Wording("One of: {known}.")
    too_many = Wording("there are too many arguments. A name with spaces goes in quotes")
    default = Wording(" By default, {default}.")
    command = Wording("COMMAND")
    arguments = Wording("Arguments")
    options = Wording("Options")
    help = Wording("Show this help.")
    commands = Wording("Commands")
    usage = Wording("Usage: {path} [OPTIONS] {rest}")
