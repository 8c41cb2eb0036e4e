"""Divides the report into Word sections, each with its paper, margins, header and footer."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.export.blocks.model import Blocks, Figure, Picture, Report, Section, plain_text
from reportgen.export.word.body import BodyWriter
from reportgen.export.word.context import Context
from reportgen.export.word.markup import TAB, field, paragraph, run, tab_stops, tag, twips
from reportgen.export.word.package import WordFile
from reportgen.export.word.styles import MM

_LONGEST_RUNNING_TITLE = 95


@dataclass(frozen=True)
class _Paper:
    """A page size and its margins, in millimetres."""

    width: float
    height: float
    top: float
    side: float
    bottom: float
    edge: float  # From the paper's edge to the header and the footer.
    tallest_picture: float

    @property
    def context(self) -> Context:
        width = (self.width - 2 * self.side) * MM
        return Context(width, self.tallest_picture * MM, compact=self.width > self.height)


_PORTRAIT = _Paper(210, 297, top=25, side=25, bottom=23, edge=13, tallest_picture=215)
# The sketch shares its page with a heading, a caption and a legend.
_LANDSCAPE = _Paper(297, 210, top=20, side=20, bottom=17, edge=9, tallest_picture=142)
_FULL_PAGE = _Paper(210, 297, top=3, side=3, bottom=3, edge=0, tallest_picture=284)


def sections_xml(report: Report, body: BodyWriter, file: WordFile) -> str:
    """Return the XML of the whole document body, with the page settings of each section."""
    # A section with no header or footer inherits the previous one's, so the cover has none.
    cover, sections = report.cover, []
    if cover and cover.own_pages:
        for picture in cover.own_pages:
            sections.append((body.full_page(picture, _FULL_PAGE.context), _settings(_FULL_PAGE)))
    elif cover:
        sections.append((body.cover(cover), _settings(_PORTRAIT)))
    for role, blocks in _split_into_sections(report.blocks):
        paper = _paper_for(role, blocks)
        header_and_footer = _header_and_footer(report, paper, file, in_chapter=role != "front")
        sections.append((body.blocks(blocks, paper.context), _settings(paper, header_and_footer)))
    *earlier, last = sections or [(paragraph("BodyText"), _settings(_PORTRAIT))]
    ended = (content + paragraph("ThinGap", "", settings) for content, settings in earlier)
    return "".join((*ended, *last))


def _paper_for(role: str, blocks: Blocks) -> _Paper:
    if role != "sheet":
        return _LANDSCAPE if role == "landscape" else _PORTRAIT
    images = (block.image for block in blocks if isinstance(block, Figure))
    is_wide = any(isinstance(each, Picture) and each.width > each.height for each in images)
    paper = _LANDSCAPE if is_wide else _PORTRAIT
    return replace(paper, tallest_picture=paper.height - 57)


def _split_into_sections(blocks: Blocks) -> Iterator[tuple[str, Blocks]]:
    """Split the report where a new page must start; yield (kind such as "annex", content) pairs."""
    pending: Blocks = ()
    for block in blocks:
        if not isinstance(block, Section):
            pending += (block,)
            continue
        if pending:
            yield "front" if block.role == "front" else "", pending
        yield block.role, block.blocks
        pending = ()
    if pending:
        yield "", pending


def _header_and_footer(report: Report, paper: _Paper, file: WordFile, in_chapter: bool) -> str:
    kind, title = ("", report.title)
    if report.cover:
        kind, title = plain_text(report.cover.kind), plain_text(report.cover.title)
    if len(title) > _LONGEST_RUNNING_TITLE:
        title = title[:_LONGEST_RUNNING_TITLE].rsplit(" ", 1)[0] + "…"
    # The field names the heading's level, because the style's name depends on Word's language.
    # Programs that lack this field show the subject instead of the chapter.
    chapter = field("STYLEREF 1", report.subject) if in_chapter else run(report.subject)
    stops = tab_stops(("right", paper.context.width))
    header = paragraph("Header", run(kind) + TAB + chapter, stops)
    footer = paragraph("Footer", run(title) + TAB + field("PAGE", ""), stops)
    return "".join(
        f'<w:{name}Reference w:type="default" r:id="{file.add_part(name, root, content)}"/>'
        for name, root, content in (("header", "w:hdr", header), ("footer", "w:ftr", footer))
    )


def _settings(paper: _Paper, header_and_footer: str = "") -> str:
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
    return tag("w:sectPr", header_and_footer, size, tag("w:pgMar", **lengths))
