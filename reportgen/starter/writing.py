"""Write plain data, with comments, as YAML that is easy to edit."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import yaml

from reportgen.assets.paths import TEMPLATES
from reportgen.messages.language import localized
from reportgen.text.digits import all_digits

Data = dict[str, Any]
# The Spanish names and prose that go into a new file.
WORDS: dict[str, str] = yaml.safe_load((TEMPLATES / "starter" / "words.yaml").read_text("utf-8"))
_WIDTH, _COMMENT_COLUMN = 110, 26
_RESERVED = ("null", "remove")


@dataclass(frozen=True)
class Noted:
    """Holds a value and the YAML comment to write beside its key."""

    value: Any
    comment: str


def assumed(value: object, **more: object) -> Data:
    return {"value": value, "origin": "assumed", **more}


def assumed_position(xg: object, kg: object) -> Data:
    return {"position_origin": "assumed", "xg": xg, "kg": kg}


def as_yaml(heading: str, data: Data, block: bool = False) -> str:
    """Return the data as YAML under a heading comment. With `block`, each key gets its own line."""
    sections = ("\n".join(_entry(key, value, 0, block)) for key, value in data.items())
    comments = (f"# {line}\n" for line in textwrap.wrap(heading, _WIDTH - 2))
    return "".join(comments) + "\n\n".join(sections) + "\n"


def _entry(key: str, value: Any, depth: int, block: bool) -> Iterator[str]:
    comment = localized(value.comment) if isinstance(value, Noted) else ""
    value = value.value if isinstance(value, Noted) else value
    head = f"{'  ' * depth}{_flow(key)}:"
    nested = isinstance(value, Mapping | list)
    line = "" if _has_comment(value) or (block and nested) else f"{head} {_flow(value, block)}"
    may_be_inline = depth > 1 or not nested or "value" in value or "method" in value
    if line and len(line) <= _WIDTH and may_be_inline:
        yield _with_comment(line, comment)
    elif isinstance(value, str):
        yield _with_comment(f"{head} >-", comment)
        yield from ("  " * (depth + 1) + each for each in _folded(value, _WIDTH - 2 * depth - 2))
    else:
        yield _with_comment(head, comment)
        yield from _block(value, depth + 1, block)


def _block(value: Any, depth: int, block: bool) -> Iterator[str]:
    if isinstance(value, Mapping):
        for key, member in value.items():
            yield from _entry(key, member, depth, block)
        return
    for member in value:
        line = f"{'  ' * depth}- {_flow(member)}"
        if isinstance(member, Mapping) and (block or len(line) > _WIDTH):
            first, *rest = _block(member, depth + 1, block)
            yield from (f"{'  ' * depth}- {first.lstrip()}", *rest)
        else:
            yield line


def _folded(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _with_comment(line: str, comment: str) -> str:
    return f"{line + '  ':<{_COMMENT_COLUMN}}# {comment}" if comment else line


def _has_comment(value: Any) -> bool:
    if isinstance(value, Mapping):
        value = list(value.values())
    return any(map(_has_comment, value)) if isinstance(value, list) else isinstance(value, Noted)


def _flow(value: Any, block: bool = False) -> str:
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{key}: {_flow(member)}' for key, member in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, float | int):
        return all_digits(value)
    comma = "," if block else ""  # Inside braces, a decimal comma would end the value.
    plain = re.fullmatch(rf"\w[\w .*/+^%;(){comma}-]*(?<! )", value)
    return str(value) if plain and value not in _RESERVED else json.dumps(value, ensure_ascii=False)
