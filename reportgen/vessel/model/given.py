"""What a mapping of the file holds, once each key has been read by its shape."""

from collections.abc import Iterable
from typing import Any

from reportgen.messages.problems import Place


class GivenKeys(dict[str, Any]):
    """The content of each key that the file gives, in the file's order.

    A text or a word is a `str`, prose is `Prose`, a number is `Given`, a value is a `Value`, a list
    is a tuple, and a mapping is another `GivenKeys`. An empty or unreadable key is left out.
    """

    def __init__(self, place: Place, path: str = "") -> None:
        self.place, self.path = place, path
        self.places: dict[str, Place] = {}  # Of every key in the file, even those left out.

    def only(self, keys: Iterable[str]) -> dict[str, Any]:
        """Return the content of these keys, in this order."""
        return {key: self[key] for key in keys if key in self}
