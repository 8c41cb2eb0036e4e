"""Runs of text as Typst code. All text goes in string literals, so none of it is markup."""

import re
from collections.abc import Container, Iterable

from reportgen.export.blocks.model import Run, Svg

_MARKS = {"em": "emph", "var": "emph", "strong": "strong", "sub": "sub", "sup": "super"}
_MARKS |= {"del": "del", "ins": "ins", "small": "muted"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "", "\t": " "})
# Typst lets a word run past the margin sooner than break it. Between boxes it may, and adds
# nothing.
_LONG_WORD = re.compile(r"(\S{32,})")
_PIECE = re.compile(r"[^/._-]{1,6}[/._-]*|[/._-]+")


def string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def inline(runs: Iterable[Run], targets: Container[str] = ()) -> str:
    """Content. A link inside the document is kept only if its target is among `targets`."""
    return "[" + "".join(f"#{_run(run, targets)}" for run in runs) + "]"


def _run(run: Run, targets: Container[str]) -> str:
    if run.note:
        return f"note({string(run.text)}, {inline(run.note, targets)})"
    if run.maths:
        return (
            f"box(baseline: {run.maths.depth:.2f}pt, inset: (top: -2pt, x: -0.5pt), "
            f"{svg_image(run.maths.svg)})"
        )
    pieces = _LONG_WORD.split(run.text) if "://" not in run.text[:8] else ["", run.text]
    boxed = (
        " + ".join(f"box({string(p)})" for p in _PIECE.findall(each)) if n % 2 else string(each)
        for n, each in enumerate(pieces)
    )
    code = f"([] + {' + '.join(boxed)})" if len(pieces) > 1 else string(run.text)
    for function in sorted({_MARKS[mark] for mark in run.marks if mark in _MARKS}):
        code = f"{function}({code})"
    if run.link.startswith("#"):
        return f"goto(label({string(run.link[1:])}), {code})" if run.link[1:] in targets else code
    return f"goto({string(run.link)}, {code})" if run.link else code


def labelled(code: str, name: str) -> str:
    return f"[#{code}#label({string(name)})]" if name else code


def svg_image(svg: Svg) -> str:
    size = f"width: {svg.width:.2f}pt, height: {svg.height:.2f}pt"
    return f'image(bytes({string(svg.markup)}), format: "svg", {size})'
