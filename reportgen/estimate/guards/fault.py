"""What a guard finds: the cell to point at, and why."""

from reportgen.estimate.keys import Key
from reportgen.messages import Message

Fault = tuple[Key, Message]
