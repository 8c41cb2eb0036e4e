"""Renders the user's Markdown as HTML, with live values, citations, TeX, footnotes and pictures."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from markdown_it.token import Token
from markupsafe import Markup, escape

from reportgen.document.numbering import Numbering
from reportgen.document.own_tables import CAPTION, fit_table, with_captions_apart
from reportgen.document.wording import WEB_ADDRESS, web_link
from reportgen.formula import FormulaError
from reportgen.formula.tex import parse_tex
from reportgen.text.spelling import fold
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.read.prose import (
    CITATION,
    CODE,
    CROSS_REFERENCE,
    FOOTNOTE,
    FOOTNOTE_CALL,
    INLINE_VALUE,
    LABEL,
    MATHS,
    cited_keys,
    markdown_parser,
)

# What Markdown must not touch is replaced by its index between two private-use characters.
_PLACEHOLDER = re.compile("\ue000(\\d+)\ue001")
_EQUATION = re.compile('(<div class="equation".*?</span></div>)', re.DOTALL)
_LEFT, _RIGHT = r"(?:[^\W_]|[)\]%}°€$′])", r"(?:[^\W_]|[(\[{√$]|[-−]\d)"
_PRODUCT = re.compile(
    rf"(?<={_LEFT})\*+(?={_RIGHT})|(?<=[\d)%] )\*(?=\d)|(?<=\d)\*(?= [\d(])|(?<=[\w)])\\(?=[\w\\])"
)
_RAISED = re.compile(r"(?<=[\w)])\^(?P<raised>-?[\w,.]{1,8})\^(?![\d(])")
_ADDRESS = re.compile(r"\]\([^()\n]*\)")
_DELIMITER = re.compile("[\ue000\ue001]")
_KINDS = {
    "code": CODE,
    "address": _ADDRESS,
    "maths": MATHS,
    "quote": INLINE_VALUE,
    "mention": CROSS_REFERENCE,
    "citation": CITATION,
    "footnote": FOOTNOTE_CALL,
    "web": WEB_ADDRESS,
    "power": _RAISED,
    "product": _PRODUCT,
    "delimiter": _DELIMITER,
}
_SPECIAL = re.compile("|".join(f"(?P<is_{kind}>{each.pattern})" for kind, each in _KINDS.items()))
_LINK_SCHEMES = ("http://", "https://", "mailto:")
Quote = Callable[[str, int | None], str]


class ProseWriter:
    """Renders the user's Markdown texts as HTML.

    `quote` formats a value quoted in a text, given its formula and optionally its decimals.
    """

    def __init__(self, numbering: Numbering, quote: Quote) -> None:
        self._numbering, self._quote = numbering, quote

    def __call__(self, prose: Prose | None, title: str = "") -> Markup:
        """Render a user's Markdown text as HTML. `title` captions pictures that lack a caption."""
        if not prose:
            return Markup()
        if prose.pages:
            return self._numbering.sheets(prose.pages, title or prose.text)
        return _TextRenderer(self._numbering, self._quote, prose, title).html()


class _TextRenderer:
    def __init__(self, numbering: Numbering, quote: Quote, prose: Prose, title: str) -> None:
        self.numbering, self.quote, self.prose, self.title = numbering, quote, prose, title
        self.notes = {found[1]: found[2] for found in FOOTNOTE.finditer(prose.text)}
        self.protected: list[Markup] = []
        self.note_marks: dict[str, Markup] = {}

    def html(self) -> Markup:
        called = {found["note"] for found in FOOTNOTE_CALL.finditer(self.prose.text)}
        text = FOOTNOTE.sub(lambda found: "" if found[1] in called else found[0], self.prose.text)
        text = with_captions_apart(_SPECIAL.sub(self.protect, text))
        blocks = list(_blocks(markdown_parser().parse(text)))
        html: list[Markup] = []
        while blocks:
            # A table's caption is the paragraph just before or just after it.
            pair = {block[0].type: block for block in blocks[:2]}
            caption = None
            if pair.keys() == {"table_open", "paragraph_open"}:
                caption = CAPTION.fullmatch(pair["paragraph_open"][1].content)
            if caption:
                html += self.block(pair["table_open"], caption[1])
                del blocks[:2]
            else:
                html += self.block(blocks.pop(0), "")
        return Markup().join(html)

    def block(self, tokens: Sequence[Token], caption: str) -> Iterator[Markup]:
        """Yield the HTML of one Markdown paragraph, list or table, and then of each image in it."""
        pictures = []
        for token in tokens:
            _restrict(token)
            pictures += _take_pictures(token)
        parser = markdown_parser()
        html = self.restore(parser.renderer.render(tokens, parser.options, {}))
        html = _with_equations_apart(html)
        if tokens[0].type == "table_open":
            caption_html = Markup()
            if caption:
                label, title = LABEL.search(caption), self.inline(LABEL.sub("", caption))
                caption_html = self.numbering.caption(title, label[1] if label else "")
            html = fit_table(html, caption_html)
        yield html
        for image, label_name in pictures:
            if picture := self.prose.pictures.get(str(image.attrs["src"])):
                name = self.restore(escape(image.content)).striptags() or self.title
                yield self.numbering.picture(picture, name, label_name)

    def inline(self, text: str) -> Markup:
        return self.restore(markdown_parser().renderInline(text))

    def restore(self, html: str) -> Markup:
        return Markup(_PLACEHOLDER.sub(lambda found: self.protected[int(found[1])], html))

    def protect(self, whole: re.Match[str]) -> str:
        """Store a citation or formula as HTML, and return a placeholder that Markdown ignores."""
        kind = str(whole.lastgroup).removeprefix("is_")
        found = _KINDS[kind].match(whole.string, whole.start())
        if kind in ("code", "address") or not found:
            return whole[0]
        self.protected.append(self.render_special(kind, found))
        return f"\ue000{len(self.protected) - 1}\ue001"

    def render_special(self, kind: str, found: re.Match[str]) -> Markup:
        match kind:
            case "maths":
                return self.maths(found)
            case "quote":
                return escape(self.value(found))
            case "mention":
                return self.numbering.ref(found["bracketed"] or found["label"])
            case "citation":
                return self.numbering.cite(*map(fold, cited_keys(found[1])), where=found[2] or "")
            case "footnote" if text := found["own_note"] or self.notes.pop(found["note"], ""):
                # A footnote cannot contain displayed equations, pictures or other footnotes.
                text = " ".join(text.replace("$$", "$").replace("![", "[").split())
                text = FOOTNOTE_CALL.sub("", text)
                note = self.numbering.footnote(self.inline(_SPECIAL.sub(self.protect, text)))
                self.note_marks[found[0]] = note[: note.index("<span")]
                return note
            case "footnote" if found[0] in self.note_marks:
                return self.note_marks[found[0]]
            case "web":
                return web_link(found[0])
            case "power":
                return Markup("<sup>{}</sup>").format(found["raised"].replace("-", "−"))
        return escape(found[0])

    def value(self, found: re.Match[str]) -> str:
        """Evaluate a formula matched in the user's text, omitting the unit if the user wrote it."""
        shown = self.quote(found[1], int(found[2]) if found[2] else None)
        digits, _, unit = shown.rpartition("\u00a0")
        after = found.string[found.end() : found.end() + 20]
        return digits if digits and re.match(rf"\s*{re.escape(unit)}(?![\w/·])", after) else shown

    def maths(self, found: re.Match[str]) -> Markup:
        source = found["display"] or found["inline"]
        source = INLINE_VALUE.sub(lambda quote: rf"\text{{{self.value(quote)}}}", source)
        try:
            rows = parse_tex(source)
        except FormulaError:  # Already reported when the file was read.
            rows = ()
        if not rows:
            return escape(found[0])
        if found["inline"]:
            return Markup(" ").join(map(self.numbering.in_line, rows))
        return self.numbering.equation(rows, found["named"] or "")


def _blocks(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    block: list[Token] = []
    for token in tokens:
        block.append(token)
        if token.level == 0 and token.nesting <= 0:
            yield block
            block = []


def _with_equations_apart(html: str) -> Markup:
    """Split paragraphs at displayed equations, so that no equation is inside a `<p>`."""

    def split(found: re.Match[str]) -> str:
        *pieces, last = _EQUATION.split(found[1])
        result = ""
        for lead, equation in zip(pieces[::2], pieces[1::2], strict=True):
            if lead.strip(" \n.,;"):
                result += f'<p class="lead">{lead.strip()}</p>\n'
            result += equation
        if last.strip(" \n.,;") or (not pieces and last.strip()):
            result += f"<p>{last.strip()}</p>\n"
        return result

    return Markup(re.sub(r"<p>(.*?)</p>\n?", split, str(html), flags=re.DOTALL))


def _restrict(token: Token) -> None:
    """Limit a Markdown token to the tags, attributes and links that the report supports."""
    if token.type in ("heading_open", "heading_close"):
        token.tag = "h4"
    elif token.type == "ordered_list_open" and "start" in token.attrs:
        # WeasyPrint ignores the `start` attribute.
        token.attrSet("style", f"counter-reset:list-item {int(token.attrs['start']) - 1}")
    elif token.type in ("th_open", "td_open"):
        token.attrs = {"class": "right"} if "right" in str(token.attrs.get("style")) else {}
    for child in token.children or []:
        if child.type == "link_open" and not str(child.attrs["href"]).startswith(_LINK_SCHEMES):
            child.attrs = {}


def _take_pictures(token: Token) -> list[tuple[Token, str]]:
    """Remove the images from a Markdown token, and return each with its reference label."""
    children, pictures = token.children or [], []
    for child, following in zip_longest(children, children[1:]):
        if child.type == "image":
            label = LABEL.match(following.content) if following else None
            pictures.append((child, label[1] if label else ""))
            if label:
                following.content = following.content[label.end() :]
    token.children = [child for child in children if child.type != "image"]
    return pictures
