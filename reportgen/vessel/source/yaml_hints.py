"""Explains YAML syntax errors by looking for common mistakes in the file's lines."""

import re

import yaml

from reportgen.messages import Message, say
from reportgen.messages.problems import Place, Problem
from reportgen.text.spelling import shortened
from reportgen.vessel.limits import NESTING

_KEY = r"^\s*(?:- +)?(?P<key>[^\s:#{\[\"'][^:#]{0,200}):"
_SECOND_COLON = re.compile(_KEY + r" +(?P<text>[^\s\"'{\[|>&#][^#]*?:(?: .*)?)$")
_NO_SPACE = re.compile(r"^\s*(?P<key>\w+):(?P<text>[^\s/\\].*)")
_SPECIAL_START = re.compile(_KEY + r" +(?P<text>(?:[%@`*&!\"'{\[]|[>|].*\w\w|- ).*)$")
_BLOCK_START = re.compile(r"[:-] +[|>][-+0-9]* *(#.*)?$")


def syntax_problems(error: yaml.YAMLError, lines: list[str], file: str) -> list[Problem]:
    """Turn a YAML parser error into problems, adding the mistakes evident on other lines."""
    problems = []
    for number, line in _outside_block_texts(lines):
        if found := _sure_fault(line):
            problems.append(Problem(Place(file, number, found[0]), "", found[1]))
    marks = [getattr(error, name, None) for name in ("problem_mark", "context_mark")]
    places = [Place(file, mark.line + 1, mark.column + 1) for mark in marks if mark]
    stop = places[0] if places else Place(file, 1, 1)
    if any(problem.place.line <= stop.line for problem in problems):
        return problems
    for number in dict.fromkeys([*(place.line for place in places), stop.line - 1]):
        if 0 < number <= len(lines) and (found := _likely_fault(lines[number - 1])):
            return [*problems, Problem(Place(file, number, found[0]), "", found[1])]
    since = say.yaml.started_on(line=places[1].line) if len(places) > 1 else ""
    message = say.yaml.invalid(problem=getattr(error, "problem", error), since=since)
    return [*problems, Problem(stop, "", message)]


def _outside_block_texts(lines: list[str]) -> list[tuple[int, str]]:
    kept, block = [], None
    for number, line in enumerate(lines, 1):
        indent = len(line) - len(line.lstrip(" "))
        if line.strip() and (block is None or indent <= block):
            kept.append((number, line[:1000]))
            block = indent if _BLOCK_START.search(line[-200:]) else None
    return kept


def _sure_fault(line: str) -> tuple[int, Message] | None:
    if re.search(r"[^\s:]\t+\S", line) and ": " not in line:
        return line.index("\t") + 1, say.yaml.pasted_cells()
    if found := re.match(r" *\t", line):
        return found.end(), say.yaml.tab_indent()
    if line.startswith("```"):
        return 1, say.yaml.markdown_fence()
    if line.count("[") + line.count("{") - line.count("]") - line.count("}") > NESTING:
        return 1, say.yaml.too_deep(limit=NESTING)
    if (found := _SECOND_COLON.match(line)) and not line.rstrip().endswith(("}", ",")):
        return found.start("text") + 1, say.yaml.colon_in_text(mended=_quoted(found))
    return None


def _likely_fault(line: str) -> tuple[int, Message] | None:
    line = line[:1000]
    if found := _NO_SPACE.match(line):
        return found.start("text"), say.yaml.space_after_colon(key=found["key"], text=found["text"])
    if "\t" in line:
        return line.index("\t") + 1, say.yaml.tab()
    if (found := re.search(r'"[^"]*\\', line)) and not _is_valid(line):
        return found.end(), say.yaml.backslash()
    if (found := _SPECIAL_START.match(line)) and not _is_valid(line):
        sign = found["text"][0]
        return found.start("text") + 1, say.yaml.special_start(sign=sign, mended=_quoted(found))
    return None


def _is_valid(line: str) -> bool:
    try:
        list(yaml.parse(line.strip()))
    except yaml.YAMLError:
        return False
    return True


def _quoted(found: re.Match[str]) -> str:
    text = shortened(found["text"], 120)
    escaped = text.replace("'", "''")
    return f"{found['key']}: " + (f"'{escaped}'" if '"' in text or "\\" in text else f'"{text}"')
