"""Units."""

from reportgen.messages.message import Wording


class Units:
    mismatch = Wording("is {has}, but {needs} goes here")
    described = Wording("{dimension} ({unit})")
    pure_number = Wording("a pure number")
