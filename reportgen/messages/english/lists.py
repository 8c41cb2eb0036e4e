"""Words and signs that join messages into lists."""

from reportgen.messages.message import Wording


class Lists:
    both = Wording("{first} and {last}")
    either = Wording("{first} or {last}")
    followed = Wording("{start}{end}")
    spaced = Wording(" {advice}")
    chained = Wording("{first} → {last}")
    next = Wording("{first}, {last}")
