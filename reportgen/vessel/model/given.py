"""The parsed contents of one mapping of the input file."""

from collections.abc import Iterable
from typing import Any

from reportgen.messages.problems import Place


class GivenKeys(dict[str, Any]):
    """A dictionary of the parsed contents of one mapping of the input file, in file order.

    Text is a `str`, Markdown is `Prose`, a number is `Given`, a calculable quantity is a `Value`,
    a list is a tuple, and a mapping is another `GivenKeys`. Empty or unreadable keys are left out.
    """

    def __init__(self, place: Place, path: str = "") -> None:
        self.place, self.path = place, path
        self.places: dict[str, Place] = {}  # Of every key in the file, even those left out.

    def only(self, keys: Iterable[str]) -> dict[str, Any]:
        """Return a dictionary of just these keys, in this order, skipping any that is absent."""
        return {key: self[key] for key in keys if key in self}
