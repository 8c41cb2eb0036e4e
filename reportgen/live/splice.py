"""Changes one value of a YAML file, and leaves every other byte as it is."""

import json
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml

from reportgen.formula import FormulaError
from reportgen.formula.literals import is_arithmetic, is_one_number, split_unit, unit_of
from reportgen.messages import UserError, say
from reportgen.messages.problems import InputError, Place
from reportgen.vessel.read.quantities import with_old_unit
from reportgen.vessel.source.decoding import decode, exact_encoding, normalise_text
from reportgen.vessel.source.in_english import REMOVALS
from reportgen.vessel.source.yaml_tree import LOADER

_MAX_LENGTH = 300
_LINE_END = re.compile("\r+\n|[\n\r\u0085\u2028\u2029]")
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+)*")  # An anchor or a tag, which stays.


class Refused(UserError):
    """An edit or request was rejected. The message tells the user why."""


@dataclass(frozen=True)
class TypedValue:
    """A value as typed in the YAML file, split from its unit: "85 m" gives "85" and " m"."""

    text: str
    unit: str = ""


class YamlFile:
    def __init__(self, content: bytes, file: str) -> None:
        self._content, self._file = content, file
        self._text = decode(content, file)
        self._events = _events(self._text)
        self._scalars = {
            (each.start_mark.line + 1, each.start_mark.column + 1): index
            for index, each in enumerate(self._events)
            if getattr(each, "style", "|") not in ("|", ">")
        }

    def typed(self, place: Place) -> TypedValue | None:
        """Return the YAML value that starts at a given line and column, or None if none does."""
        if (place.line, place.column) not in self._scalars:
            return None
        text = self._events[self._scalars[place.line, place.column]].value.strip()
        figure, _ = split_unit(text)
        if not is_one_number(figure):
            return TypedValue(text)
        return TypedValue(figure, text[len(figure) :])

    def with_value(self, place: Place, text: str) -> bytes:
        """Return the YAML file's bytes with the value at position `place` replaced by `text`."""
        text, old = normalise_text(text).strip(), self.typed(place)
        if old is None or not text or len(text) > _MAX_LENGTH or not text.isprintable():
            raise Refused(say.live.one_line())
        # In a formula, a rate such as kg/m is the unit of one factor, and not of the result.
        unit = old.unit or ("" if "/" in unit_of(old.text) else f" {unit_of(old.text)}".rstrip())
        if is_one_number(text):
            text += unit
        elif unit and is_arithmetic(text):
            with suppress(FormulaError):  # Reading the file reports it.
                text = with_old_unit(text, unit.strip())
        index, encoding = self._scalars[place.line, place.column], exact_encoding(self._content)
        raw, event = self._content.decode(encoding), self._events[index]
        start = _index_of_mark(raw, event.start_mark, first=False)
        end = _index_of_mark(raw, event.end_mark, first=True)
        start += len(_PROPERTIES.match(raw, start, end)[0])  # type: ignore[index]
        wanted = _structure(self._events)
        wanted[index] = (*wanted[index][:2], text)
        # Quoted if it would otherwise be read as anything else, as a decimal comma is inside { }.
        quoted = json.dumps(text, ensure_ascii=False)
        is_keyword = text.lower() in ("remove", "null", "~", *REMOVALS)
        spellings = [quoted] if is_keyword else [text, quoted]
        for written in spellings:
            try:
                content = (raw[:start] + written + raw[end:]).encode(encoding)
                if _structure(_events(decode(content, self._file))) == wanted:
                    return content
            except (yaml.YAMLError, UnicodeError, InputError):
                continue
        raise Refused(say.live.cannot_be_written(text=text))


def _events(text: str) -> list[Any]:
    return list(yaml.parse(text, Loader=LOADER))


def _structure(events: list[Any]) -> list[tuple[type, str | None, str | None]]:
    return [
        (type(each), getattr(each, "anchor", None), getattr(each, "value", None)) for each in events
    ]


def _index_of_mark(raw: str, mark: Any, first: bool) -> int:
    """Convert the YAML parser's line and column to an index in the file's original text, `raw`."""
    breaks = list(_LINE_END.finditer(raw))
    start = breaks[mark.line - 1].end() if mark.line else 0
    line = raw[start : breaks[mark.line].start() if mark.line < len(breaks) else len(raw)]
    if normalise_text(line) == line:
        return start + int(mark.column)
    # The parser read a normalised copy, with characters dropped, so several indices may match.
    matching = [n for n in range(len(line) + 1) if len(normalise_text(line[:n])) == mark.column]
    whole = [n for n in matching if not unicodedata.combining(line[n : n + 1] or " ")]
    return start + (whole[0] if first else whole[-1])
