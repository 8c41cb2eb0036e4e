"""What the user is told, as data: an id and its arguments, worded in one place."""

from reportgen.messages import say
from reportgen.messages.message import NOTHING, Message, UserError, Wording

__all__ = ["NOTHING", "Message", "UserError", "Wording", "say"]
