"""Converts runs of text to Typst code. Text goes in string literals, so it is never markup."""

import re
from collections.abc import Container, Iterable

from reportgen.export.blocks.model import Run, Svg

_MARKS = {"em": "emph", "var": "emph", "strong": "strong", "sub": "sub", "sup": "super"}
_MARKS |= {"del": "del", "ins": "ins", "small": "muted"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "", "\t": " "})
# Typst lets a long word overflow the margin. Cut into boxes, the word can wrap with no hyphen.
_LONG_WORD = re.compile(r"(\S{32,})")
_WORD_PIECE = re.compile(r"[^/._-]{1,6}[/._-]*|[/._-]+")


def string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def inline(runs: Iterable[Run], targets: Container[str] = ()) -> str:
    """Return formatted text as Typst code. Internal links to ids not in `targets` are dropped."""
    return "[" + "".join(f"#{_run(run, targets)}" for run in runs) + "]"


def _run(run: Run, targets: Container[str]) -> str:
    if run.note:
        return f"note({string(run.text)}, {inline(run.note, targets)})"
    if run.maths:
        image = svg_image(run.maths.svg)
        return f"box(baseline: {run.maths.depth:.2f}pt, inset: (top: -2pt, x: -0.5pt), {image})"
    code = _wrappable(run.text)
    for function in sorted({_MARKS[mark] for mark in run.marks if mark in _MARKS}):
        code = f"{function}({code})"
    if run.link.startswith("#"):
        return f"goto(label({string(run.link[1:])}), {code})" if run.link[1:] in targets else code
    return f"goto({string(run.link)}, {code})" if run.link else code


def _wrappable(text: str) -> str:
    """Return Typst code for a text, with long words and URLs cut up so that lines can break."""
    parts = ["", text] if "://" in text[:8] else _LONG_WORD.split(text)
    if len(parts) == 1:
        return string(text)
    terms = []
    for index, part in enumerate(parts):
        if index % 2:  # The split leaves the long words at the odd positions.
            terms += [f"box({string(piece)})" for piece in _WORD_PIECE.findall(part)]
        else:
            terms.append(string(part))
    return f"([] + {' + '.join(terms)})"


def labelled(code: str, name: str) -> str:
    return f"[#{code}#label({string(name)})]" if name else code


def svg_image(svg: Svg) -> str:
    size = f"width: {svg.width:.2f}pt, height: {svg.height:.2f}pt"
    return f'image(bytes({string(svg.markup)}), format: "svg", {size})'
