"""The user's Markdown as HTML, with its live values, citations, TeX, footnotes and pictures."""

import re
from collections.abc import Callable, Iterator, Sequence

from markdown_it.token import Token
from markupsafe import Markup, escape

from reportgen.document.numbering import Numbering
from reportgen.document.own_tables import CAPTION, own_table, with_captions_apart
from reportgen.document.wording import WEB_ADDRESS, web_link
from reportgen.formula import FormulaError
from reportgen.formula.tex import parse_tex
from reportgen.text.spelling import fold
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.read.prose import (
    CITATION,
    CODE,
    FOOTNOTE,
    FOOTNOTE_CALL,
    LABEL,
    MATHS,
    MENTION,
    QUOTE,
    cited_keys,
    markdown,
)

# Private-use characters keep what Markdown must not touch.
_HELD = re.compile("\ue000(\\d+)\ue001")
_BLOCK = re.compile('(<div class="equation".*?</span></div>)', re.DOTALL)
_LEFT, _RIGHT = r"(?:[^\W_]|[)\]%}°€$′])", r"(?:[^\W_]|[(\[{√$]|[-−]\d)"
_PRODUCT = re.compile(
    rf"(?<={_LEFT})\*+(?={_RIGHT})|(?<=[\d)%] )\*(?=\d)|(?<=\d)\*(?= [\d(])|(?<=[\w)])\\(?=[\w\\])"
)
_RAISED = re.compile(r"(?<=[\w)])\^(?P<raised>-?[\w,.]{1,8})\^(?![\d(])")
_ADDRESS = re.compile(r"\]\([^()\n]*\)")
_OURS = re.compile("[\ue000\ue001]")
_KINDS = {
    "code": CODE,
    "address": _ADDRESS,
    "maths": MATHS,
    "quote": QUOTE,
    "mention": MENTION,
    "citation": CITATION,
    "footnote": FOOTNOTE_CALL,
    "web": WEB_ADDRESS,
    "power": _RAISED,
    "product": _PRODUCT,
    "ours": _OURS,
}
_SPECIAL = re.compile("|".join(f"(?P<is_{kind}>{each.pattern})" for kind, each in _KINDS.items()))
_LEAD = ' class="lead"'
_WEB = ("http://", "https://", "mailto:")
Quote = Callable[[str, int | None], str]


class ProseWriter:
    """`quote` words a live value, given its formula and perhaps its decimals."""

    def __init__(self, numbering: Numbering, quote: Quote) -> None:
        self._numbering, self._quote = numbering, quote

    def __call__(self, prose: Prose | None, title: str = "") -> Markup:
        """`title` is that of a picture with no caption of its own."""
        if prose and prose.pages:
            return self._numbering.sheets(prose.pages, title or prose.text)
        return _Text(self._numbering, self._quote, prose, title).html() if prose else Markup()


class _Text:
    def __init__(self, numbering: Numbering, quote: Quote, prose: Prose, title: str) -> None:
        self.numbering, self.quote, self.prose, self.title = numbering, quote, prose, title
        self.notes = {found[1]: found[2] for found in FOOTNOTE.finditer(prose.text)}
        self.held: list[Markup] = []
        self.calls: dict[str, Markup] = {}

    def html(self) -> Markup:
        called = {found["note"] for found in FOOTNOTE_CALL.finditer(self.prose.text)}
        text = FOOTNOTE.sub(lambda found: "" if found[1] in called else found[0], self.prose.text)
        blocks = list(_blocks(markdown().parse(with_captions_apart(_SPECIAL.sub(self.hold, text)))))
        html: list[Markup] = []
        while blocks:
            block = blocks.pop(0)
            pair = {each[0].type: each for each in (block, *blocks[:1])}
            caption = (
                CAPTION.fullmatch(pair["paragraph_open"][1].content)
                if pair.keys() == {"table_open", "paragraph_open"}
                else None
            )
            if caption:
                blocks.pop(0)
                html += self.block(pair["table_open"], caption[1])
            else:
                html += self.block(block, "")
        return Markup().join(html)

    def block(self, tokens: Sequence[Token], caption: str) -> Iterator[Markup]:
        pictures = [picture for token in tokens for picture in _tame(token)]
        parser = markdown()
        text = _with_equations_apart(
            self.release(parser.renderer.render(tokens, parser.options, {}))
        )
        if tokens[0].type == "table_open":
            label = LABEL.search(caption)
            title = self.inline(LABEL.sub("", caption))
            text = own_table(
                text,
                self.numbering.caption(title, label[1] if label else "") if caption else Markup(),
            )
        yield text
        for image, label_name in pictures:
            if picture := self.prose.pictures.get(str(image.attrs["src"])):
                named = self.release(escape(image.content)).striptags() or self.title
                yield self.numbering.picture(picture, named, label_name)

    def inline(self, text: str) -> Markup:
        return self.release(markdown().renderInline(text))

    def release(self, html: str) -> Markup:
        return Markup(_HELD.sub(lambda found: self.held[int(found[1])], html))

    def hold(self, whole: re.Match[str]) -> str:
        kind = str(whole.lastgroup).removeprefix("is_")
        found = _KINDS[kind].match(whole.string, whole.start())
        if kind in ("code", "address") or not found:
            return whole[0]
        shown = self.shown(kind, found)
        self.held.append(shown)
        return f"\ue000{len(self.held) - 1}\ue001"

    def shown(self, kind: str, found: re.Match[str]) -> Markup:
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
                # A note holds neither blocks nor other notes.
                text = FOOTNOTE_CALL.sub(
                    "", " ".join(text.replace("$$", "$").replace("![", "[").split())
                )
                note = self.numbering.footnote(self.inline(_SPECIAL.sub(self.hold, text)))
                self.calls[found[0]] = note[: note.index("<span")]
                return note
            case "footnote" if found[0] in self.calls:
                return self.calls[found[0]]
            case "web":
                return web_link(found[0])
            case "power":
                return Markup("<sup>{}</sup>").format(found["raised"].replace("-", "−"))
        return escape(found[0])

    def value(self, found: re.Match[str]) -> str:
        """Without its unit, if the text goes on with that."""
        shown = self.quote(found[1], int(found[2]) if found[2] else None)
        digits, _, unit = shown.rpartition("\u00a0")
        after = found.string[found.end() : found.end() + 20]
        return digits if digits and re.match(rf"\s*{re.escape(unit)}(?![\w/·])", after) else shown

    def maths(self, found: re.Match[str]) -> Markup:
        source = QUOTE.sub(
            lambda quote: rf"\text{{{self.value(quote)}}}", found["display"] or found["inline"]
        )
        try:
            rows = parse_tex(source)
        except FormulaError:  # The reader has said why.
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
    """A displayed equation ends the paragraph that leads to it."""

    def split(found: re.Match[str]) -> str:
        pieces = _BLOCK.split(found[1])
        return "".join(
            piece if n % 2 else f"<p{_LEAD * (n < len(pieces) - 1)}>{piece.strip()}</p>\n"
            for n, piece in enumerate(pieces)
            if piece.strip(" \n.,;") or (len(pieces) == 1 and piece.strip())
        )

    return Markup(re.sub(r"<p>(.*?)</p>\n?", split, str(html), flags=re.DOTALL))


def _tame(token: Token) -> list[tuple[Token, str]]:
    """Keep a token within the report's own elements. Its pictures are taken out, with their
    labels."""
    if token.type in ("heading_open", "heading_close"):
        token.tag = "h4"
    elif token.type == "ordered_list_open" and (start := token.attrs.get("start")) is not None:
        token.attrSet(
            "style", f"counter-reset:list-item {int(start) - 1}"
        )  # WeasyPrint ignores start.
    elif token.type in ("th_open", "td_open"):
        token.attrs = {"class": "right"} if "right" in str(token.attrs.get("style")) else {}
    children, pictures = token.children or [], []
    for child, following in zip(children, [*children[1:], None], strict=False):
        if child.type == "link_open" and not str(child.attrs["href"]).startswith(_WEB):
            child.attrs = {}
        elif child.type == "image":
            label = LABEL.match(following.content) if following else None
            pictures.append((child, label[1] if label else ""))
            if following and label:
                following.content = following.content[label.end() :]
    token.children = [child for child in children if child.type != "image"]
    return pictures
