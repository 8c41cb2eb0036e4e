"""Lists the functions that templates call as `views.<name>()` to get a report section's data."""

from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any

from reportgen.document.views.base_ships import reference_ships
from reportgen.document.views.checks import checks
from reportgen.document.views.conclusions import conclusions
from reportgen.document.views.conditions import conditions
from reportgen.document.views.context import Context
from reportgen.document.views.deadweight import deadweight
from reportgen.document.views.groups import group_chapters
from reportgen.document.views.introduction import introduction
from reportgen.document.views.lightship import has_group_tables, lightship
from reportgen.document.views.other_ships import judgement
from reportgen.document.views.positions import above, across, along
from reportgen.document.views.provenance import common_equations, common_works
from reportgen.document.views.results import result
from reportgen.document.views.studies import distribution, uncertainty_view
from reportgen.document.views.symbols import nomenclature
from reportgen.document.views.verdict import verdict_sentences
from reportgen.estimate.studies.declaration import Study
from reportgen.estimate.studies.offered import STUDIES

# A study with no view here passes its result to its template unchanged.
_STUDY_VIEWS: dict[str, Callable[[Context, Any], object]] = {
    "uncertainty": uncertainty_view,
    "conditions": conditions,
    "weight_curve": distribution,
}
_VIEWS: dict[str, Callable[..., object]] = {
    "introduction": introduction,
    "reference_ships": reference_ships,
    "groups": group_chapters,
    "has_group_tables": has_group_tables,
    "lightship": lightship,
    "deadweight": deadweight,
    "checks": checks,
    "conclusions": conclusions,
    "nomenclature": nomenclature,
    "common_works": common_works,
    "common_equations": common_equations,
    "annexed": lambda context: context.annexed,
    "height": lambda context: context.height,
    "verdict": verdict_sentences,
    "judgement": judgement,
    "result": result,
}


def views_for(context: Context) -> SimpleNamespace:
    """Return the functions that the Jinja templates call to get each report section's data."""
    # Each runs only when called, because its result depends on what was printed before.
    views: dict[str, Callable[..., object]] = {
        name: partial(view, context) for name, view in _VIEWS.items()
    }
    views |= {study.chapter.id: partial(_study_view, context, study) for study in STUDIES}
    return SimpleNamespace(**views, along=along, above=above, across=across)


def _study_view(context: Context, study: Study[Any]) -> object:
    result, view = study.of(context.estimate), _STUDY_VIEWS.get(study.chapter.id)
    return view(context, result) if view and result is not None else result
