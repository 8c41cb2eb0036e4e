"""Runs of text as Typst code. All text goes in string literals, so none of it is markup."""

import re
from collections.abc import Container, Iterable

from reportgen.export.blocks.model import Run

_MARKS = {"em": "emph", "var": "emph", "strong": "strong", "sub": "sub", "sup": "super"}
_MARKS |= {"del": "del", "ins": "ins"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "", "\t": " "})
# Typst lets a word run past the margin sooner than break it.
_LONG_WORD = re.compile(r"[^\s]{24}(?=[^\s]{8})")


def string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def inline(runs: Iterable[Run], targets: Container[str] = ()) -> str:
    """Content. A link inside the document is kept only if its target is among `targets`."""
    return "[" + "".join(f"#{_run(run, targets)}" for run in runs) + "]"


def _run(run: Run, targets: Container[str]) -> str:
    code = string(_LONG_WORD.sub("\\g<0>\u200b", run.text))
    for function in sorted({_MARKS[mark] for mark in run.marks if mark in _MARKS}):
        code = f"{function}({code})"
    if run.link.startswith("#"):
        return f"goto(label({string(run.link[1:])}), {code})" if run.link[1:] in targets else code
    return f"goto({string(run.link)}, {code})" if run.link else code


def labelled(code: str, name: str) -> str:
    return f"[#{code}#label({string(name)})]" if name else code
