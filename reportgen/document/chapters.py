"""The views that the templates of a cuaderno may ask for. They know them as `views`."""

from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any

from reportgen.document.views.checks import checks
from reportgen.document.views.conclusions import conclusions
from reportgen.document.views.conditions import conditions
from reportgen.document.views.context import Context
from reportgen.document.views.deadweight import deadweight
from reportgen.document.views.groups import group_chapters
from reportgen.document.views.introduction import introduction
from reportgen.document.views.lightship import lightship
from reportgen.document.views.other_ships import judgement
from reportgen.document.views.positions import above, across, along
from reportgen.document.views.provenance import common_equations, common_works
from reportgen.document.views.results import result
from reportgen.document.views.studies import distribution, doubt
from reportgen.document.views.symbols import nomenclature
from reportgen.document.views.verdict import verdict_sentences
from reportgen.estimate.studies.declaration import Study
from reportgen.estimate.studies.offered import STUDIES

# A study with no view here gives its template its result as it stands.
_STUDY_VIEWS: dict[str, Callable[[Context, Any], object]] = {
    "uncertainty": doubt,
    "conditions": conditions,
    "weight_curve": distribution,
}
_VIEWS: dict[str, Callable[..., object]] = {
    "introduction": introduction,
    "groups": group_chapters,
    "lightship": lightship,
    "deadweight": deadweight,
    "checks": checks,
    "conclusions": conclusions,
    "nomenclature": nomenclature,
    "common_works": common_works,
    "common_equations": common_equations,
    "annexed": lambda context: context.annexed,
    "verdict": verdict_sentences,
    "judgement": judgement,
    "result": result,
}


def views_for(context: Context) -> SimpleNamespace:
    """Each is made when a template calls it, as it depends on what the reader has been told."""
    views: dict[str, Callable[..., object]] = {
        name: partial(view, context) for name, view in _VIEWS.items()
    }
    views |= {study.chapter.id: partial(_of_study, context, study) for study in STUDIES}
    return SimpleNamespace(**views, along=along, above=above, across=across)


def _of_study(context: Context, study: Study[Any]) -> object:
    result, view = study.of(context.estimate), _STUDY_VIEWS.get(study.chapter.id)
    return view(context, result) if view and result is not None else result
