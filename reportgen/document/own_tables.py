"""A table of the user's, made to fit the page: smaller, on a landscape page, or in pieces."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from reportgen.document.maths.fonts import Face, glyph

CAPTION = re.compile(r"(?:Tabla|Table|): +(.+)")
_CAPTION_LINE = re.compile(
    r"^((?:Tabla|Table|): +.+)\n(?=\s*\|)|(?<=\|\n)((?:Tabla|Table|): +.+)$", re.MULTILINE
)
_ROW = re.compile("<tr>(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[hd]([^>]*)>(.*?)</t[hd]>", re.DOTALL)
_NUMBER = re.compile(r"[-−+±≈<>≤≥]? ?\d[\d.,\s]*(?:\s?[^\W\d]{1,3}|\s?%)?")
_PORTRAIT, _LANDSCAPE = 453.0, 728.0
# Its class, with the size of its letters and the padding of its cells, in points.
_LOOKS = {"own": (10, 10), "own dense": (9, 10), "own tiny": (7.5, 5)}
_LONGEST_WORD, _BOLD = 9, 1.08  # In ems. A longer word may break.
Cell = tuple[str, str]


def with_captions_apart(text: str) -> str:
    """A caption on the line next to its table becomes a paragraph of its own."""
    return _CAPTION_LINE.sub(lambda found: f"\n{found[1] or found[2]}\n\n", text)


def own_table(html: str, caption: Markup) -> Markup:
    rows: list[list[Cell]] = [_CELL.findall(row) for row in _ROW.findall(str(html))]
    ems = [
        max(_least(row[n][1], not at) for at, row in enumerate(rows)) for n in range(len(rows[0]))
    ]
    for room in (_PORTRAIT, _LANDSCAPE):
        for look, (size, padding) in _LOOKS.items():
            if size * sum(ems) + padding * len(ems) <= room:
                table = _table(rows, range(len(ems)), look, caption)
                return (
                    table
                    if room == _PORTRAIT
                    else Markup('<section class="landscape">{}</section>').format(table)
                )
    size, padding = _LOOKS["own dense"]
    pieces = [[0]]
    for column in range(1, len(ems)):
        if sum(size * ems[n] + padding for n in (*pieces[-1], column)) > _PORTRAIT:
            pieces.append([0])
        pieces[-1].append(column)
    return Markup().join(
        _table(rows, columns, "own dense", Markup() if n else caption)
        for n, columns in enumerate(pieces)
    )


def _is_a_number(content: str) -> bool:
    return len(content) < 60 and bool(_NUMBER.fullmatch(Markup(content).striptags()))


def _least(content: str, bold: bool) -> float:
    """Its width with every space broken, but those in a number."""
    drawn = [float(each) / 10 for each in re.findall(r'<svg [^>]*?width="([\d.]+)pt"', content)]
    text = Markup(
        re.sub(r'<svg.*?</svg>|<span class="footnote">.*</span>', " ", content, flags=re.DOTALL)
    ).striptags()
    words = [text] if _is_a_number(content) else text.split(" ")
    widest = max(sum(glyph(Face.UPRIGHT, letter).advance for letter in word) for word in words)
    return max([min(widest * (_BOLD if bold else 1.02), _LONGEST_WORD), *drawn])


def _table(
    rows: Sequence[Sequence[Cell]], columns: Sequence[int], look: str, caption: Markup
) -> Markup:
    def row(cells: Sequence[Cell], tag: str) -> str:
        written = ""
        for attributes, content in (cells[n] for n in columns):
            roles = ["right"] * bool(attributes) + ["word"] * (
                tag == "td" and _is_a_number(content)
            )
            marked = ' class="{}"'.format(" ".join(roles)) if roles else ""
            written += f"<{tag}{marked}>{content}</{tag}>"
        return f"<tr>{written}</tr>"

    body = "".join(row(each, "td") for each in rows[1:])
    head = row(rows[0], "th")
    return Markup(
        f'<table class="{look}">{caption}<thead>{head}</thead><tbody>{body}</tbody></table>'
    )
