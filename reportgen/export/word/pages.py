"""Word's sections: paper, margins, running header and footer."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.export.blocks.model import Block, Blocks, Figure, Picture, Report, Section, plain
from reportgen.export.word.body import Body
from reportgen.export.word.markup import TAB, field, paragraph, run, tab_stops, tag, twips
from reportgen.export.word.package import WordFile
from reportgen.export.word.place import Place
from reportgen.export.word.styles import MM

_LONGEST_RUNNING_TITLE = 95


@dataclass(frozen=True)
class _Paper:
    """In millimetres. `edge` is from the paper's to the header and the footer."""

    width: float
    height: float
    top: float
    side: float
    bottom: float
    edge: float
    tallest_picture: float

    @property
    def place(self) -> Place:
        width = (self.width - 2 * self.side) * MM
        return Place(width, self.tallest_picture * MM, crowded=self.width > self.height)


_PORTRAIT = _Paper(210, 297, top=25, side=25, bottom=23, edge=13, tallest_picture=215)
# The sketch shares its page with a heading, a caption and a legend.
_LANDSCAPE = _Paper(297, 210, top=20, side=20, bottom=17, edge=9, tallest_picture=142)


_BARE = _Paper(210, 297, top=3, side=3, bottom=3, edge=0, tallest_picture=284)


def pages(report: Report, body: Body, file: WordFile) -> str:
    # A section that names no header or footer has those of the one before: the cover has none.
    cover, sections = report.cover, []
    if cover and cover.sheets:
        sections += [(body.sheet(each, _BARE.place), _settings(_BARE, "")) for each in cover.sheets]
    elif cover:
        sections.append((body.cover(cover), _settings(_PORTRAIT, "")))
    for role, blocks in _page_runs(report.blocks):
        wide = role == "sheet" and any(
            isinstance(b, Figure) and isinstance(b.art, Picture) and b.art.width > b.art.height
            for b in blocks
        )
        paper = _LANDSCAPE if role == "landscape" or wide else _PORTRAIT
        paper = replace(paper, tallest_picture=paper.height - 57) if role == "sheet" else paper
        margins = _running(report, paper, file, in_chapter=role != "front")
        sections.append((body.blocks(blocks, paper.place), _settings(paper, margins)))
    *earlier, last = sections or [(paragraph("BodyText"), _settings(_PORTRAIT, ""))]
    ended = (content + paragraph("ThinGap", "", settings) for content, settings in earlier)
    return "".join((*ended, *last))


def _page_runs(blocks: Blocks) -> Iterator[tuple[str, Blocks]]:
    """The stretches that each start a page, with their roles."""
    pending: list[Block] = []
    for block in blocks:
        if not isinstance(block, Section):
            pending.append(block)
            continue
        yield from [("front" * (block.role == "front"), tuple(pending))] if pending else ()
        yield block.role, block.blocks
        pending = []
    if pending:
        yield "", tuple(pending)


def _running(report: Report, paper: _Paper, file: WordFile, in_chapter: bool) -> str:
    kind, title = ("", report.title)
    if report.cover:
        kind, title = plain(report.cover.kind), plain(report.cover.title)
    if len(title) > _LONGEST_RUNNING_TITLE:
        title = title[:_LONGEST_RUNNING_TITLE].rsplit(" ", 1)[0] + "…"
    # The level, as the style's name depends on Word's language. The subject stands in for the
    # chapter in programs that lack this field.
    chapter = field("STYLEREF 1", report.subject) if in_chapter else run(report.subject)
    stops = tab_stops(("right", paper.place.width))
    header = paragraph("Header", run(kind) + TAB + chapter, stops)
    footer = paragraph("Footer", run(title) + TAB + field("PAGE", ""), stops)
    return "".join(
        f'<w:{name}Reference w:type="default" r:id="{file.add_part(name, root, content)}"/>'
        for name, root, content in (("header", "w:hdr", header), ("footer", "w:ftr", footer))
    )


def _settings(paper: _Paper, running: str) -> str:
    orientation = "landscape" if paper.width > paper.height else "portrait"
    size = tag("w:pgSz", w=twips(paper.width * MM), h=twips(paper.height * MM), orient=orientation)
    margins = {
        "top": paper.top,
        "right": paper.side,
        "bottom": paper.bottom,
        "left": paper.side,
        "header": paper.edge,
        "footer": paper.edge,
        "gutter": 0,
    }
    lengths = {name: twips(millimetres * MM) for name, millimetres in margins.items()}
    return tag("w:sectPr", running, size, tag("w:pgMar", **lengths))
