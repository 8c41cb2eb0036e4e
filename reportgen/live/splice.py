"""Changing one value of a YAML file, and no other byte."""

import json
import re
import unicodedata
from dataclasses import dataclass
from typing import Any

import yaml

from reportgen.formula.numerals import NUMERAL
from reportgen.messages import UserError, say
from reportgen.messages.problems import InputError, Place
from reportgen.vessel.source.decoding import decode, exact_encoding, tidy
from reportgen.vessel.source.in_english import REMOVALS
from reportgen.vessel.source.yaml_tree import LOADER

_LONGEST = 300
_LINE_END = re.compile("\r+\n|[\n\r\u0085\u2028\u2029]")
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+)*")  # An anchor or a tag, which stays.
_FIGURE = re.compile(
    rf"([-+−±]?\ ?(?:{NUMERAL.pattern}))(\ *(?:%|[^\W\d_][\w/·²³]{{0,11}}))?", re.VERBOSE
)


class Refused(UserError):
    """An edit that is not made."""


@dataclass(frozen=True)
class Typed:
    """A value as its file has it. A plain figure's `unit` is apart, with the space before it."""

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

    def typed(self, place: Place) -> Typed | None:
        """`None` if no value of its own starts there, as in a pasted table."""
        if (place.line, place.column) not in self._scalars:
            return None
        text = self._events[self._scalars[place.line, place.column]].value.strip()
        found = _FIGURE.fullmatch(text)
        return Typed(found[1], text[len(found[1]) :]) if found else Typed(text)

    def with_value(self, place: Place, text: str) -> bytes:
        """A bare number keeps the unit that the old one had."""
        text, old = tidy(text).strip(), self.typed(place)
        if old is None or not text or len(text) > _LONGEST or not text.isprintable():
            raise Refused(say.live.one_line())
        if (found := _FIGURE.fullmatch(text)) and found[1] == text:
            text += old.unit
        index, encoding = self._scalars[place.line, place.column], exact_encoding(self._content)
        raw, event = self._content.decode(encoding), self._events[index]
        start, end = (
            _offset(raw, event.start_mark, first=False),
            _offset(raw, event.end_mark, first=True),
        )
        start += len(_PROPERTIES.match(raw, start, end)[0])  # type: ignore[index]
        wanted = _meaning(self._events)
        wanted[index] = (*wanted[index][:2], text)
        # Quoted if it would otherwise be read as anything else, as a decimal comma is inside { }.
        special = text.lower() in ("remove", "null", "~", *REMOVALS)
        for written in (text, json.dumps(text, ensure_ascii=False))[special:]:
            try:
                content = (raw[:start] + written + raw[end:]).encode(encoding)
                if _meaning(_events(decode(content, self._file))) == wanted:
                    return content
            except (yaml.YAMLError, UnicodeError, InputError):
                continue
        raise Refused(say.live.cannot_be_written(text=text))


def _events(text: str) -> list[Any]:
    return list(yaml.parse(text, Loader=LOADER))


def _meaning(events: list[Any]) -> list[tuple[type, str | None, str | None]]:
    return [
        (type(each), getattr(each, "anchor", None), getattr(each, "value", None)) for each in events
    ]


def _offset(raw: str, mark: Any, first: bool) -> int:
    """Where a mark in the tidied text is in the raw one, which may have signs that tidying
    drops."""
    breaks = list(_LINE_END.finditer(raw))
    start = breaks[mark.line - 1].end() if mark.line else 0
    line = raw[start : breaks[mark.line].start() if mark.line < len(breaks) else len(raw)]
    if tidy(line) == line:
        return start + int(mark.column)
    fitting = [n for n in range(len(line) + 1) if len(tidy(line[:n])) == mark.column]
    whole = [n for n in fitting if not unicodedata.combining(line[n : n + 1] or " ")]
    return start + (whole[0] if first else whole[-1])
