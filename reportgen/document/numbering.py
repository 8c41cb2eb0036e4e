"""Numbered headings, tables, figures, equations and citations, and the links to them."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.document.maths import equation_svg_parts
from reportgen.document.maths.tex import displayed_svg, inline_svg
from reportgen.document.model import PAGE_ADDRESS, Document, data_address
from reportgen.document.spacing import evenly_spaced
from reportgen.figures.drawing import Drawing
from reportgen.figures.renderer import FigureRenderer
from reportgen.formula import Equation
from reportgen.formula.tex import Tex
from reportgen.messages import Message
from reportgen.pictures.model import PDF, PIXELS_PER_MM, Picture

_REFERENCE = re.compile(r'<a class="ref" data-name="([0-9a-f]*)"></a>')
_ORDERED = re.compile(r'<svg data-ordered="(f\d+)"></svg>')
_FIGURE_MM, _SHEET_MM = (160, 190), (257, 297)


@dataclass(frozen=True)
class Listed:
    """A line of the contents, or of the list of tables or figures."""

    id: str
    number: str
    title: str
    level: int = 1


class Numbering:
    """Numbers things in the order in which the templates emit them.

    Anything may be given a `name`, by which `ref` prints its number, before or after it.
    """

    def __init__(self, renderer: FigureRenderer | None = None) -> None:
        self._renderer = renderer or FigureRenderer()
        self._ordered: dict[str, Callable[[str], str]] = {}
        self.contents: list[Listed] = []
        self.tables: list[Listed] = []
        self.figures: list[Listed] = []
        self.equations: dict[str, Equation] = {}
        self.drawings: dict[str, Drawing] = {}
        self.maths: dict[str, tuple[Tex, ...]] = {}
        self.pages: list[Picture] = []
        self._equations = self._footnotes = 0
        self.cited: dict[str, int] = {}
        self._sections = [0, 0, 0]
        self._held_back = 0
        self._targets: dict[str, tuple[str, str]] = {}

    def heading(
        self, level: int, title: str, name: object = "", number: str | None = None
    ) -> Markup:
        """`number` replaces the running one; "" leaves the heading unnumbered."""
        if number is None:
            self._sections[level - 1 :] = [self._sections[level - 1] + 1] + [0] * (3 - level)
            number = ".".join(map(str, self._sections[:level]))
        listed = Listed(f"s{len(self.contents) + 1}", number, title, level)
        self.contents.insert(len(self.contents) - self._held_back, listed)
        self._targets[str(name)] = listed.id, number
        label = Markup('<span class="number">{}</span> ').format(number) if number else ""
        return Markup('<h{0} id="{1}">{2}{3}</h{0}>').format(level, listed.id, label, title)

    def insert_before(self, name: str) -> None:
        """List the next headings before this one, if any, which was written ahead of its turn."""
        self._held_back = 0
        if name and name in self._targets:
            ids = [listed.id for listed in self.contents]
            self._held_back = len(ids) - ids.index(self._targets[name][0])

    def caption(self, title: str, name: str = "") -> Markup:
        """The caption of a table."""
        listed = self._listed(self.tables, "t", title, name)
        return Markup('<caption id="{}"><strong>Tabla {}.</strong> {}</caption>').format(
            listed.id, listed.number, title
        )

    def figure(self, drawing: Drawing, title: str, name: str = "", legend: str = "") -> Markup:
        """`legend` follows the title under the figure, but not in the list of figures."""
        listed = self._listed(self.figures, "f", title, name)
        self.drawings[listed.id] = drawing
        self._ordered[listed.id] = self._renderer.submit(drawing)
        return self._figure(
            listed, Markup('<svg data-ordered="{}"></svg>').format(listed.id), legend
        )

    def prepare(self, drawing: Drawing) -> None:
        """Have a slow figure drawn while the chapters before it are written."""
        self._renderer.submit(drawing)

    def picture(self, picture: Picture, title: str, name: str = "") -> Markup:
        return self._figure(
            self._listed(self.figures, "f", title, name),
            self._image(picture, title, _FIGURE_MM),
            "",
        )

    def sheets(self, pages: Sequence[Picture], title: str, cover: bool = False) -> Markup:
        """The pages of a PDF file, each on a page of its own."""
        sheet = Markup('<div class="sheet" style="{}break-after:page">{}</div>')
        return Markup().join(
            sheet.format(
                "" if cover else "break-before:page;",
                self._image(page, f"{title} ({n})", _SHEET_MM),
            )
            for n, page in enumerate(pages, 1)
        )

    def _image(self, picture: Picture, title: str, room: tuple[int, int]) -> Markup:
        scale = min(1 / PIXELS_PER_MM, room[0] / picture.width, room[1] / picture.height)
        if picture.media_type == PDF:
            self.pages.append(picture)
        address = (
            f"{PAGE_ADDRESS}{len(self.pages) - 1}"
            if picture.media_type == PDF
            else data_address(picture)
        )
        return Markup('<img src="{}" alt="{}" style="width:{:.1f}mm">').format(
            address, title, max(scale * picture.width, 0.1)
        )

    def equation(self, equation: Equation | tuple[Tex, ...], name: str = "") -> Markup:
        self._equations += 1
        number = str(self._equations)
        if isinstance(equation, Equation):
            self.equations[f"e{number}"], parts = equation, equation_svg_parts(equation)
        else:
            self.maths[f"e{number}"], parts = equation, displayed_svg(equation)
        self._targets.setdefault(name, (f"e{number}", f"({number})"))
        return Markup(
            '<div class="equation" id="e{0}"><div>{1}</div><span class="number">({0})</span></div>'
        ).format(number, Markup("".join(parts)))

    def equation_number(self, name: str) -> int | None:
        return int(self._targets[name][0][1:]) if name in self._targets else None

    def in_line(self, tex: Tex) -> Markup:
        name, (svg, depth) = f"m{len(self.maths) + 1}", inline_svg(tex)
        self.maths[name] = (tex,)
        hung = svg.replace(
            ' style="', f' style="vertical-align:-{depth:.2f}pt;margin:-2pt -0.5pt 0;', 1
        )
        return Markup('<span class="maths" id="{}">{}</span>').format(name, Markup(hung))

    def footnote(self, text: Markup) -> Markup:
        self._footnotes += 1
        return Markup(
            '<sup class="call">{0}</sup><span class="footnote"><sup class="call">{0}</sup> '
            "{1}</span>"
        ).format(self._footnotes, text)

    def cite(self, *works: str, where: str = "") -> Markup:
        """`[1, 2]`, numbered by first mention."""
        numbers = sorted({self.cited.setdefault(work, len(self.cited) + 1) for work in works})
        links = (Markup('<a href="#b{0}">{0}</a>').format(number) for number in numbers)
        return (
            Markup("[{}]").format(Markup(",\u00a0").join([*links, *filter(None, [where])]))
            if works
            else Markup()
        )

    def ref(self, name: object) -> Markup:
        return Markup('<a class="ref" data-name="{}"></a>').format(str(name).encode().hex())

    def call(self, target: str, name: str, number: object) -> None:
        """Give an unnumbered heading a name by which `ref` prints that number."""
        self._targets[name] = self._targets[target][0], str(number)

    def has(self, name: str) -> bool:
        return name in self._targets

    def with_references(self, html: str) -> str:
        """Fill in every `ref`, once the whole document is numbered."""

        def link(found: re.Match[str]) -> str:
            target = self._targets.get(bytes.fromhex(found[1]).decode())
            # An overriding template may have left the target out.
            return '<a href="#{}">{}</a>'.format(*target) if target else "??"

        return _REFERENCE.sub(link, html)

    def document(
        self, html: str, notices: Sequence[Message] = (), date: datetime.date | None = None
    ) -> Document:
        markup = evenly_spaced(self.with_references(html))
        return Document(
            _ORDERED.sub(lambda found: self._ordered[found[1]](f"{found[1]}-"), markup),
            self.equations,
            self.drawings,
            tuple(notices),
            self.maths,
            tuple(self.pages),
            date,
            {name: target[0] for name, target in self._targets.items()},
        )

    def _listed(self, series: list[Listed], prefix: str, title: str, name: str) -> Listed:
        number = str(len(series) + 1)
        series.append(Listed(prefix + number, number, title))
        self._targets[name] = prefix + number, number
        return series[-1]

    def _figure(self, listed: Listed, content: Markup, legend: str) -> Markup:
        return Markup(
            '<figure id="{}"><div class="art">{}</div>'
            "<figcaption><strong>Figura {}.</strong> {}{}</figcaption></figure>"
        ).format(listed.id, content, listed.number, listed.title, legend and Markup(". ") + legend)
