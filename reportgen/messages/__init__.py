"""The messages shown to the user. Each keeps its id and arguments, so it can be translated."""

from reportgen.messages import say
from reportgen.messages.message import NOTHING, Message, UserError, Wording

__all__ = ["NOTHING", "Message", "UserError", "Wording", "say"]
