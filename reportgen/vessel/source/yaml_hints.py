"""The cause of a YAML syntax error, told from the lines themselves."""

import re

import yaml

from reportgen.problems import Place, Problem
from reportgen.spelling import shortened
from reportgen.vessel.limits import NESTING

_KEY = r"^\s*(?:- +)?(?P<key>[^\s:#{\[\"'][^:#]{0,200}):"
_SECOND_COLON = re.compile(_KEY + r" +(?P<text>[^\s\"'{\[|>&#][^#]*?:(?: .*)?)$")
_NO_SPACE = re.compile(r"^\s*(?P<key>\w+):(?P<text>[^\s/\\].*)")
_SPECIAL_START = re.compile(_KEY + r" +(?P<text>(?:[%@`*&!\"'{\[]|[>|].*\w\w|- ).*)$")
_BLOCK_START = re.compile(r"[:-] +[|>][-+0-9]* *(#.*)?$")


def syntax_problems(error: yaml.YAMLError, lines: list[str], file: str) -> list[Problem]:
    """The parser stops at the first fault; those that one line shows are all reported."""
    problems = [
        Problem(Place(file, number, found[0]), "", found[1])
        for number, line in _outside_block_texts(lines)
        if (found := _sure_fault(line))
    ]
    marks = [getattr(error, name, None) for name in ("problem_mark", "context_mark")]
    places = [Place(file, mark.line + 1, mark.column + 1) for mark in marks if mark]
    stop = places[0] if places else Place(file, 1, 1)
    if any(problem.place.line <= stop.line for problem in problems):
        return problems
    for number in dict.fromkeys([*(place.line for place in places), stop.line - 1]):
        if 0 < number <= len(lines) and (found := _likely_fault(lines[number - 1])):
            return [*problems, Problem(Place(file, number, found[0]), "", found[1])]
    since = f" (in what starts on line {places[1].line})" if len(places) > 1 else ""
    message = (
        f"not valid YAML: {getattr(error, 'problem', error)}{since}. Check the indentation, and "
        "that brackets and quotes are closed"
    )
    return [*problems, Problem(stop, "", message)]


def _outside_block_texts(lines: list[str]) -> list[tuple[int, str]]:
    kept, block = [], None
    for number, line in enumerate(lines, 1):
        indent = len(line) - len(line.lstrip(" "))
        if line.strip() and (block is None or indent <= block):
            kept.append((number, line[:1000]))
            block = indent if _BLOCK_START.search(line[-200:]) else None
    return kept


def _sure_fault(line: str) -> tuple[int, str] | None:
    if found := re.match(r" *\t", line):
        return found.end(), "a tab indents this line; YAML takes only spaces"
    if line.startswith("```"):
        return 1, "this line marks a block of code in Markdown, and is no part of the file"
    if line.count("[") + line.count("{") - line.count("]") - line.count("}") > NESTING:
        return 1, f"nested deeper than the limit of {NESTING} levels"
    if (found := _SECOND_COLON.match(line)) and not line.rstrip().endswith(("}", ",")):
        return found.start("text") + 1, f"a text with a colon in it needs quotes: {_quoted(found)}"
    return None


def _likely_fault(line: str) -> tuple[int, str] | None:
    line = line[:1000]
    if found := _NO_SPACE.match(line):
        return found.start(
            "text"
        ), f"a space must follow the colon: {found['key']}: {found['text']}"
    if "\t" in line:
        return line.index("\t") + 1, "a tab stands here; YAML takes only spaces"
    if (found := re.search(r'"[^"]*\\', line)) and not _is_valid(line):
        return found.end(), "a backslash has a meaning inside double quotes; use / or 'single' ones"
    if (found := _SPECIAL_START.match(line)) and not _is_valid(line):
        sign = found["text"][0]
        return found.start("text") + 1, (
            f"YAML gives a meaning to the {sign} that starts this value. Close what it opens or, "
            f"if this is text, quote it: {_quoted(found)}"
        )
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
