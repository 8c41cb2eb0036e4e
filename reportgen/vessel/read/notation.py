"""Reads the `decimal` key, before any number that depends on it."""

from collections.abc import Sequence

from reportgen.text.spelling import fold
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.fields.values import DECIMAL_MARK
from reportgen.vessel.model.notation import MARKS
from reportgen.vessel.source.nodes import Mapping, Scalar


def stated_marks(chain: dict[str, Mapping], settings: Sequence[str]) -> dict[str, str]:
    """Return the decimal mark of each vessel file and `--set` change, where one is stated.

    `chain` starts with the main file. A file with no `decimal` of its own takes the ship's.
    """
    own = {}
    for file, root in chain.items():
        if isinstance(node := root.get("decimal"), Scalar):
            own[file] = _mark(node.text)
    for setting in settings:
        key, _, word = setting.partition("=")
        if fold(key).endswith("decimal") and "." not in key:
            own[next(iter(chain))] = _mark(word)
    ship = next((own[file] for file in chain if file in own), "")
    sources = [*chain, *(f"--set {setting}" for setting in settings)]
    return {source: own.get(source, ship) for source in sources if own.get(source, ship)}


def _mark(word: str) -> str:
    return MARKS.get(english_for(word, DECIMAL_MARK.choices) or fold(word), "")
