"""Renders the report that compares design iterations."""

from functools import partial
from pathlib import Path
from types import SimpleNamespace

from markupsafe import Markup

from reportgen.compare.comparison import Comparison
from reportgen.compare.shares import delta
from reportgen.document.environment import environment, errors_in_overrides
from reportgen.document.illustrations import MOST_BARS
from reportgen.document.macros import Macros
from reportgen.document.model import Document
from reportgen.document.numbering import Numbering
from reportgen.document.scenes import ship_from
from reportgen.document.views import changes
from reportgen.document.views.changed_inputs import stated, subject
from reportgen.document.views.reworks import figure_of, reworks
from reportgen.estimate.model import Mass
from reportgen.figures.changes import across_iterations, waterfall
from reportgen.figures.drawing import Drawing
from reportgen.figures.overlay import Shift, overlay
from reportgen.methods.published import PUBLISHED
from reportgen.vessel.model.vessel import Project

_MAX_CENTRES = 7


def comparison_report(comparison: Comparison, templates: Path | None = None) -> Document:
    numbering = Numbering()
    new = comparison.new
    details = {
        key: text
        for key in ("number", "author", "tutor", "institution", "course", "revision")
        if (text := new.text("project", key))
    }
    env = environment(templates)
    macros = Macros(env)
    views = (
        changes.summary,
        changes.inputs,
        changes.items,
        changes.moves,
        changes.shares,
        changes.causes,
        changes.reserve,
        changes.reservations,
        changes.iterations,
        changes.texts,
        reworks,
        subject,
        stated,
    )
    bound_views = {view.__name__: partial(view, comparison) for view in views}
    title = new.text("project", "title") or new.label
    env.globals.update(
        c=comparison,
        METHODS=PUBLISHED,
        doc=numbering,
        views=SimpleNamespace(figure_of=figure_of, **bound_views),
        draw=_Illustrations(comparison),
        project=Project(title, details, cuaderno=new.text("project", "cuaderno") or "2"),
    )
    with macros.in_use(), errors_in_overrides(templates):
        chapters = Markup(env.get_template("comparison/chapters.html").render())
        html = env.get_template("comparison.html").render(chapters=chapters)
    return numbering.document(html)


class _Illustrations:
    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison

    def waterfall(self, start: str, end: str, others: str, margin: str, axis: str) -> Drawing:
        comparison = self._comparison
        steps = [
            (c.item.name, c.share.weight) for c in comparison.items if c.share and c.share.weight
        ]
        if len(steps) > MOST_BARS + 1:
            steps[MOST_BARS:] = [(others, sum(weight for _, weight in steps[MOST_BARS:]))]
        if comparison.margin.weight:
            steps.append((margin, comparison.margin.weight))
        before, after = (side.weight("lightship") for side in (comparison.old, comparison.new))
        return waterfall((start, before), steps, (end, after), axis)

    def overlay(self, lightship: str, labels: tuple[str, str]) -> Drawing:
        old, new = self._comparison.old, self._comparison.new
        assert old.shape and new.shape
        shifts = [_shift(lightship, old.totals["lightship"], new.totals["lightship"])]
        for key, (name, after) in new.groups.items():
            if key[0] == "lightship" and key in old.groups:
                _, before = old.groups[key]
                if before.weight and after.weight:
                    shifts.append(_shift(name, before, after))
        return overlay(ship_from(old.shape), ship_from(new.shape), shifts[:_MAX_CENTRES], labels)

    def series(self, lightship: str, height: str, reserve: str) -> Drawing:
        sides = self._comparison.iterations
        panels: list[tuple[str, list[float | None]]] = [
            (lightship, [side.weight("lightship") for side in sides]),
            (height, [side.totals["lightship"].kg for side in sides]),
            (reserve, [side.reserve for side in sides]),
        ]
        known = [panel for panel in panels if any(value is not None for value in panel[1])]
        return across_iterations([side.label for side in sides], known)


def _shift(name: str, old: Mass, new: Mass) -> Shift:
    before, after, change = ((each.xg or 0, each.kg or 0) for each in (old, new, delta(old, new)))
    return Shift(name, before, after, change)
