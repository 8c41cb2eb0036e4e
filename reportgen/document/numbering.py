"""Numbered headings, tables, figures, equations and citations, and the links to them."""

import base64
import re
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.document.maths import equation_svg_parts
from reportgen.figures.drawing import Drawing
from reportgen.formula import Equation
from reportgen.vessel.model.prose import Picture

_REFERENCE = re.compile(r'<a class="ref" data-name="([0-9a-f]*)"></a>')
_PAGE_WIDTH_MM, _PICTURE_HEIGHT_MM, _MM_PER_PIXEL = 160, 190, 25.4 / 96


@dataclass(frozen=True)
class Listed:
    """A line of the contents, or of the list of tables or figures."""

    id: str
    number: str
    title: str
    level: int = 1


def data_address(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}"


class Numbering:
    """Numbers things in the order in which the templates emit them.

    Anything may be given a `name`, by which `ref` prints its number, before or after it.
    """

    def __init__(self) -> None:
        self.contents: list[Listed] = []
        self.tables: list[Listed] = []
        self.figures: list[Listed] = []
        self.equations: dict[str, Equation] = {}
        self.drawings: dict[str, Drawing] = {}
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
        if name in self._targets:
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
        return self._figure(listed, Markup(drawing.svg(f"{listed.id}-")), legend)

    def picture(self, picture: Picture, title: str) -> Markup:
        scale = min(
            _MM_PER_PIXEL, _PAGE_WIDTH_MM / picture.width, _PICTURE_HEIGHT_MM / picture.height
        )
        image = Markup('<img src="{}" alt="{}" style="width:{:.1f}mm">').format(
            data_address(picture), title, max(scale * picture.width, 0.1)
        )
        return self._figure(self._listed(self.figures, "f", title, ""), image, "")

    def equation(self, equation: Equation, name: str = "") -> Markup:
        number = str(len(self.equations) + 1)
        self.equations[f"e{number}"] = equation
        self._targets.setdefault(name, (f"e{number}", f"({number})"))
        return Markup(
            '<div class="equation" id="e{0}"><div>{1}</div><span class="number">({0})</span></div>'
        ).format(number, Markup("".join(equation_svg_parts(equation))))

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

    def has(self, name: str) -> bool:
        return name in self._targets

    def with_references(self, html: str) -> str:
        """Fill in every `ref`, once the whole document is numbered."""

        def link(found: re.Match[str]) -> str:
            target = self._targets.get(bytes.fromhex(found[1]).decode())
            # An overriding template may have left the target out.
            return '<a href="#{}">{}</a>'.format(*target) if target else "??"

        return _REFERENCE.sub(link, html)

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
