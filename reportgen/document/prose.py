"""The user's Markdown as HTML, with its live values, citations and pictures."""

import re
from collections.abc import Callable

from markdown_it.token import Token
from markupsafe import Markup, escape

from reportgen.document.numbering import Numbering
from reportgen.spelling import fold
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.read.prose import CITATION, QUOTE, cited_keys, markdown

# Private-use characters keep what Markdown must not touch.
_HELD = re.compile("\ue000(\\d+)\ue001")
_PRODUCT = re.compile(r"(?<=[^\W_]|\))\*+(?=[^\W_]|\()|(?<=[\w)])\\(?=[\w\\])")
_SPECIAL = re.compile(
    f"{QUOTE.pattern}|{CITATION.pattern}|`[^`]+`|{_PRODUCT.pattern}|[\ue000\ue001]"
)
_WEB = ("http://", "https://", "mailto:")


class ProseWriter:
    """`quote` words a live value, given its formula and perhaps its decimals."""

    def __init__(self, numbering: Numbering, quote: Callable[[str, int | None], str]) -> None:
        self._numbering, self._quote = numbering, quote

    def __call__(self, prose: Prose | None) -> Markup:
        if prose is None:
            return Markup()
        held: list[Markup] = []

        def hold(found: re.Match[str]) -> str:
            if found[1]:
                shown = self._quote(found[1], int(found[2]) if found[2] else None)
                digits, _, unit = shown.rpartition("\u00a0")
                after = found.string[found.end() : found.end() + 20]
                repeated = digits and re.match(rf"\s*{re.escape(unit)}(?![\w/·])", after)
                held.append(escape(digits if repeated else shown))
            elif found[3]:
                held.append(
                    self._numbering.cite(*map(fold, cited_keys(found[3])), where=found[4] or "")
                )
            elif found[0].startswith("`"):
                return found[0]
            else:
                held.append(escape(found[0]))
            return f"\ue000{len(held) - 1}\ue001"

        def release(html: str) -> Markup:
            return Markup(_HELD.sub(lambda found: held[int(found[1])], html))

        parser = markdown()
        html, block, pictures = [], [], []
        for token in parser.parse(_SPECIAL.sub(hold, prose.text)):
            pictures += _tame(token)
            block.append(token)
            if token.level == 0 and token.nesting <= 0:
                text = parser.renderer.render(block, parser.options, {})
                html.append(release(re.sub(r"<p>\s*</p>\n?", "", text)))
                for image in pictures:
                    if picture := prose.pictures.get(str(image.attrs["src"])):
                        title = release(escape(image.content)).striptags()
                        html.append(self._numbering.picture(picture, title))
                block, pictures = [], []
        return Markup().join(html)


def _tame(token: Token) -> list[Token]:
    """Keep a token within the report's own elements; its pictures are taken out and returned."""
    if token.type in ("heading_open", "heading_close"):
        token.tag = "h4"
    elif token.type == "table_open":
        token.attrSet("class", "own")
    elif token.type in ("th_open", "td_open"):
        token.attrs = {"class": "n"} if "right" in str(token.attrs.get("style")) else {}
    children = token.children or []
    for child in children:
        if child.type == "link_open" and not str(child.attrs["href"]).startswith(_WEB):
            child.attrs = {}
    token.children = [child for child in children if child.type != "image"]
    return [child for child in children if child.type == "image"]
