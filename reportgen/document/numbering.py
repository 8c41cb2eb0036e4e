"""Numbers headings, tables, figures, equations and citations, and resolves the links to them."""

import datetime
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.document.maths import equation_svg_parts
from reportgen.document.maths.tex import displayed_svg, inline_svg
from reportgen.document.model import PAGE_ADDRESS, Document, data_address
from reportgen.document.spacing import normalise_spaces
from reportgen.figures.drawing import Drawing
from reportgen.figures.renderer import FigureRenderer
from reportgen.formula import Equation
from reportgen.formula.tex import Tex
from reportgen.messages import Message
from reportgen.pictures.model import PDF, PIXELS_PER_MM, Picture

_REFERENCE = re.compile(r'<a class="ref" data-name="([0-9a-f]*)"></a>')
_PENDING_SVG = re.compile(r'<svg data-pending="(f\d+)"></svg>')
_FIGURE_MM, _SHEET_MM = (160, 190), (257, 297)


@dataclass(frozen=True)
class Listed:
    """An entry in the table of contents, the list of tables or the list of figures."""

    id: str
    number: str
    title: str
    level: int = 1


class Numbering:
    """Numbers headings, tables, figures and equations in the order that templates emit them.

    Each may be given a `name`. `ref(name)` then prints its number, anywhere in the document.
    """

    def __init__(self, renderer: FigureRenderer | None = None) -> None:
        self._renderer = renderer or FigureRenderer()
        self._pending_svgs: dict[str, Callable[[str], str]] = {}
        self.contents: list[Listed] = []
        self.tables: list[Listed] = []
        self.figures: list[Listed] = []
        self.equations: dict[str, Equation] = {}
        self.drawings: dict[str, Drawing] = {}
        self.maths: dict[str, tuple[Tex, ...]] = {}
        self.pages: list[Picture] = []
        self._equation_count = self._footnote_count = 0
        self.cited: dict[str, int] = {}
        self._sections = [0, 0, 0]
        self._held_back = 0  # How many entries at the end of the contents stay after new ones.
        self._targets: dict[str, tuple[str, str]] = {}  # Name → element id and printed number.

    def heading(
        self, level: int, title: str, name: object = "", number: str | None = None
    ) -> Markup:
        """Return the HTML of a numbered heading, and add it to the table of contents.

        `number` replaces the automatic number; "" leaves the heading unnumbered.
        """
        if number is None:
            self._sections[level - 1 :] = [self._sections[level - 1] + 1] + [0] * (3 - level)
            number = ".".join(map(str, self._sections[:level]))
        listed = Listed(f"s{len(self.contents) + 1}", number, title, level)
        self.contents.insert(len(self.contents) - self._held_back, listed)
        self._targets[str(name)] = listed.id, number
        label = Markup('<span class="number">{}</span> ').format(number) if number else ""
        return Markup('<h{0} id="{1}">{2}{3}</h{0}>').format(level, listed.id, label, title)

    def insert_before(self, name: str) -> None:
        """Put the next headings before heading `name` in the table of contents, or last if ""."""
        # Needed for a chapter that is rendered earlier than it is printed.
        self._held_back = 0
        if name and name in self._targets:
            ids = [listed.id for listed in self.contents]
            self._held_back = len(ids) - ids.index(self._targets[name][0])

    def caption(self, title: str, name: str = "") -> Markup:
        """Return the HTML caption of the next table, with its number."""
        listed = self._add_entry(self.tables, "t", title, name)
        return Markup('<caption id="{}"><strong>Tabla {}.</strong> {}</caption>').format(
            listed.id, listed.number, title
        )

    def figure(self, drawing: Drawing, title: str, name: str = "", legend: str = "") -> Markup:
        """Return the HTML of a numbered figure, captioned with `title` followed by `legend`."""
        listed = self._add_entry(self.figures, "f", title, name)
        self.drawings[listed.id] = drawing
        self._pending_svgs[listed.id] = self._renderer.submit(drawing)
        placeholder = Markup('<svg data-pending="{}"></svg>').format(listed.id)
        return self._figure(listed, placeholder, legend)

    def prepare(self, drawing: Drawing) -> None:
        """Start rendering a slow figure in the background, before the chapter that shows it."""
        self._renderer.submit(drawing)

    def picture(self, picture: Picture, title: str, name: str = "") -> Markup:
        listed = self._add_entry(self.figures, "f", title, name)
        return self._figure(listed, self._image(picture, title, _FIGURE_MM), "")

    def sheets(self, pages: Sequence[Picture], title: str, cover: bool = False) -> Markup:
        """Return HTML that shows each page of a PDF file on a page of its own."""
        sheet = Markup('<div class="sheet" style="{}break-after:page">{}</div>')
        style = "" if cover else "break-before:page;"
        images = (self._image(page, f"{title} ({n})", _SHEET_MM) for n, page in enumerate(pages, 1))
        return Markup().join(sheet.format(style, image) for image in images)

    def _image(self, picture: Picture, title: str, max_mm: tuple[int, int]) -> Markup:
        scale = min(1 / PIXELS_PER_MM, max_mm[0] / picture.width, max_mm[1] / picture.height)
        if picture.media_type == PDF:
            address = f"{PAGE_ADDRESS}{len(self.pages)}"
            self.pages.append(picture)
        else:
            address = data_address(picture)
        return Markup('<img src="{}" alt="{}" style="width:{:.1f}mm">').format(
            address, title, max(scale * picture.width, 0.1)
        )

    def equation(self, equation: Equation | tuple[Tex, ...], name: str = "") -> Markup:
        self._equation_count += 1
        number = str(self._equation_count)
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
        on_baseline = f' style="vertical-align:-{depth:.2f}pt;margin:-2pt -0.5pt 0;'
        svg = svg.replace(' style="', on_baseline, 1)
        return Markup('<span class="maths" id="{}">{}</span>').format(name, Markup(svg))

    def footnote(self, text: Markup) -> Markup:
        self._footnote_count += 1
        return Markup(
            '<sup class="call">{0}</sup><span class="footnote"><sup class="call">{0}</sup> '
            "{1}</span>"
        ).format(self._footnote_count, text)

    def cite(self, *works: str, where: str = "") -> Markup:
        """Return a citation such as `[1, 2]`. Works are numbered in order of first mention."""
        if not works:
            return Markup()
        numbers = sorted({self.cited.setdefault(work, len(self.cited) + 1) for work in works})
        links = [Markup('<a href="#b{0}">{0}</a>').format(number) for number in numbers]
        return Markup("[{}]").format(Markup(",\u00a0").join([*links, where] if where else links))

    def ref(self, name: object) -> Markup:
        return Markup('<a class="ref" data-name="{}"></a>').format(str(name).encode().hex())

    def call(self, target: str, name: str, number: object) -> None:
        """Define the cross-reference `name`, shown as `number`, as a link to heading `target`."""
        self._targets[name] = self._targets[target][0], str(number)

    def point(self, names: Iterable[object], target: object) -> str:
        """Make each of these cross-references lead where `target` does. It prints nothing."""
        if str(target) in self._targets:
            self._targets |= dict.fromkeys(map(str, names), self._targets[str(target)])
        return ""

    def _link(self, placeholder: re.Match[str]) -> str:
        """Return the HTML link for a cross-reference placeholder, or "??" if it has no target."""
        target = self._targets.get(bytes.fromhex(placeholder[1]).decode())
        # An overriding template may have left the target out.
        return '<a href="#{}">{}</a>'.format(*target) if target else "??"

    def document(
        self, html: str, notices: Sequence[Message] = (), date: datetime.date | None = None
    ) -> Document:
        """Fill in the cross-references and figures of the HTML, and return the finished report."""
        markup = normalise_spaces(_REFERENCE.sub(self._link, html))
        return Document(
            _PENDING_SVG.sub(lambda found: self._pending_svgs[found[1]](f"{found[1]}-"), markup),
            self.equations,
            self.drawings,
            tuple(notices),
            self.maths,
            tuple(self.pages),
            date,
            {name: target[0] for name, target in self._targets.items()},
        )

    def _add_entry(self, series: list[Listed], prefix: str, title: str, name: str) -> Listed:
        number = str(len(series) + 1)
        series.append(Listed(prefix + number, number, title))
        self._targets[name] = prefix + number, number
        return series[-1]

    def _figure(self, listed: Listed, content: Markup, legend: str) -> Markup:
        return Markup(
            '<figure id="{}"><div class="art">{}</div>'
            "<figcaption><strong>Figura {}.</strong> {}{}</figcaption></figure>"
        ).format(listed.id, content, listed.number, listed.title, legend and Markup(". ") + legend)
