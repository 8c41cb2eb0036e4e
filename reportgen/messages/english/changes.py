"""Error messages for overriding input data, with the `extends` key or the `--set` option."""

from reportgen.messages.message import Wording


class Changes:
    base_name_needed = Wording("the name of one vessel file goes here")
    circular = Wording("these files extend each other in a circle: {chain}")
    too_many_bases = Wording("more than {limit} files extend one another")
    nothing_given = Wording('nothing is given here; to take the old value out, write "remove"')
    nothing_to_remove = Wording("there is nothing of this name to remove")
    twin_members = Wording(
        "entries {first} and {second} of the list both have this name. Use the number instead, as "
        "in superstructures.2"
    )
    no_such_position = Wording("the list's entries are numbered 1 to {count}")
    no_such_member = Wording("none of the list's entries (1 to {count}) has this name.{hint}")
    setting_form = Wording("write it as path=value, such as vessel.Lpp=85")
    extends_in_a_setting = Wording("extends can only be written in the file")
    unknown_start = Wording("unknown key or item. {hint}")
