"""Faults in `extends` and `--set`."""

from reportgen.messages.message import Wording


class Changes:
    base_name_needed = Wording("the name of one vessel file goes here")
    circular = Wording("circular: {chain}")
    too_many_bases = Wording("over the limit of {limit} files")
    nothing_given = Wording('nothing is given here; to take the old value out, write "remove"')
    nothing_to_remove = Wording("there is nothing of this name to remove")
    twin_members = Wording(
        "members {first} and {second} both have this name. Use the number instead, as in "
        "superstructures.2"
    )
    no_such_position = Wording("the list has members 1 to {count}")
    no_such_member = Wording("the list has members 1 to {count}, none of this name.{hint}")
    setting_form = Wording("write it as path=value, such as vessel.Lpp=85")
    extends_in_a_setting = Wording("extends can only be written in the file")
    unknown_start = Wording("unknown key or item. {hint}")
