"""The words that join other messages."""

from reportgen.messages.message import Wording


class Lists:
    both = Wording("{first} and {last}")
    either = Wording("{first} or {last}")
    followed = Wording("{start}{end}")
    spaced = Wording(" {advice}")
    above = Wording("above")
    below = Wording("below")
    chained = Wording("{first} → {last}")
    next = Wording("{first}, {last}")
