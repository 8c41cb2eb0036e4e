"""Fits a user's Markdown table to the page: in smaller type, in landscape, or split in several."""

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
_PORTRAIT, _LANDSCAPE = 453.0, 728.0  # The width of the text area, in points.
# CSS class → font size and cell padding, in points.
_STYLES = {"own": (10, 10), "own dense": (9, 10), "own tiny": (7.5, 5)}
_LONGEST_WORD = 9  # In ems. A longer word may break.
Cell = tuple[str, str]  # HTML attributes and content.


def with_captions_apart(text: str) -> str:
    """Put blank lines around each table caption, so that Markdown parses it as a paragraph."""
    return _CAPTION_LINE.sub(lambda found: f"\n{found[1] or found[2]}\n\n", text)


def fit_table(html: str, caption: Markup) -> Markup:
    rows: list[list[Cell]] = [_CELL.findall(row) for row in _ROW.findall(str(html))]
    columns = range(len(rows[0]))
    widths = [max(_min_width(row[n][1], bold=row is rows[0]) for row in rows) for n in columns]
    for page_width in (_PORTRAIT, _LANDSCAPE):
        for style, (size, padding) in _STYLES.items():
            if size * sum(widths) + padding * len(widths) <= page_width:
                table = _table(rows, columns, style, caption)
                if page_width == _PORTRAIT:
                    return table
                return Markup('<section class="landscape">{}</section>').format(table)
    # Too wide for any page: split it, and repeat the first column in each piece.
    size, padding = _STYLES["own dense"]
    pieces = [[0]]
    for column in columns[1:]:
        if sum(size * widths[n] + padding for n in (*pieces[-1], column)) > _PORTRAIT:
            pieces.append([0])
        pieces[-1].append(column)
    return Markup().join(
        _table(rows, piece, "own dense", Markup() if n else caption)
        for n, piece in enumerate(pieces)
    )


def _is_a_number(content: str) -> bool:
    return len(content) < 60 and bool(_NUMBER.fullmatch(Markup(content).striptags()))


def _min_width(content: str, bold: bool) -> float:
    """Return a table cell's narrowest width in ems, wrapping at each space outside a number."""
    svgs = [float(each) / 10 for each in re.findall(r'<svg [^>]*?width="([\d.]+)pt"', content)]
    html = re.sub(r'<svg.*?</svg>|<span class="footnote">.*</span>', " ", content, flags=re.DOTALL)
    text = Markup(html).striptags()
    words = [text] if _is_a_number(content) else text.split(" ")
    widest = max(sum(glyph(Face.UPRIGHT, letter).advance for letter in word) for word in words)
    return max([min(widest * (1.08 if bold else 1.02), _LONGEST_WORD), *svgs])


def _table(rows: list[list[Cell]], columns: Sequence[int], style: str, caption: Markup) -> Markup:
    def row(cells: Sequence[Cell], tag: str) -> str:
        html = ""
        for attributes, content in (cells[n] for n in columns):
            classes = ["right"] if attributes else []
            if tag == "td" and _is_a_number(content):
                classes.append("word")
            attribute = f' class="{" ".join(classes)}"' if classes else ""
            html += f"<{tag}{attribute}>{content}</{tag}>"
        return f"<tr>{html}</tr>"

    body = "".join(row(each, "td") for each in rows[1:])
    head = row(rows[0], "th")
    return Markup(
        f'<table class="{style}">{caption}<thead>{head}</thead><tbody>{body}</tbody></table>'
    )
