"""Tests the views without templates, and that every phrase has a macro."""

import re

import pytest

from reportgen.document.environment import environment
from reportgen.document.ledger import Ledger
from reportgen.document.macros import Macros
from reportgen.document.numbering import Numbering
from reportgen.document.views.content import Flow, Phrase
from reportgen.document.views.context import Context
from reportgen.document.views.introduction import introduction
from reportgen.document.views.items import item_section
from reportgen.estimate.keys import item_key
from reportgen.pipeline import VOCABULARY
from reportgen.review.verdict import verdict_of
from tests.support import ROOT

TEMPLATES = ROOT / "templates"


def context_of(ship, draft=False):
    return Context(ship, verdict_of(ship), Ledger(ship, Numbering()), draft)


def phrases(content):
    """Return the names of the macros that some content calls, in order."""
    if isinstance(content, Phrase):
        return [content.macro, *phrases(content.arguments)]
    if isinstance(content, Flow):
        return phrases(content.members)
    if type(content).__module__.startswith("reportgen.document.views"):
        return phrases(tuple(vars(content).values()))
    if isinstance(content, tuple | list):
        return [name for each in content for name in phrases(each)]
    return []


def section(context, item_id):
    return phrases(item_section(context, context.works[item_key(item_id)]))


def test_a_method_is_explained_only_the_first_time(estimate):
    context = context_of(estimate("cranes.weight={method: watson, K: 0.0001}"))
    assert "methods/steel.watson" in section(context, "hull")
    again = section(context, "cranes")
    assert "working.as_before" in again
    assert "methods/steel.watson" not in again


@pytest.mark.parametrize(("need", "said"), [(100, "item.covers"), (60000, "item.short")])
def test_what_is_carried_is_judged_against_the_need(estimate, need, said):
    assert said in section(context_of(estimate(f"cargo.need={need}")), "cargo")


@pytest.mark.parametrize(
    ("changes", "purpose"),
    [
        ((), "loaded"),
        (("deadweight=remove",), "available"),
        (("deadweight=remove", "vessel.DWT=50000"), "required"),
    ],
)
def test_the_introduction_announces_the_check_that_the_file_allows(estimate, changes, purpose):
    assert introduction(context_of(estimate(*changes))).purpose == purpose


def test_a_warning_is_beside_its_item_only_in_a_draft(estimate):
    ship = estimate("cranes.xg=400")
    assert "findings.outside_hull" not in section(context_of(ship), "cranes")
    assert "findings.outside_hull" in section(context_of(ship, draft=True), "cranes")


def test_every_phrase_that_a_view_may_choose_has_its_macro():
    macros = Macros(environment(None))
    files = "|".join(path.stem for path in (TEMPLATES / "macros").iterdir())
    source = "".join(
        path.read_text("utf-8") for path in (ROOT / "reportgen/document/views").glob("*.py")
    )
    named = set(re.findall(rf'"((?:{files})\.\w+)"', source))
    named |= {f"comparison/words.{name}" for name in re.findall(r'_words\(\s*"(\w+)"', source)}
    named |= {f"findings.{code.replace('-', '_')}" for code in VOCABULARY.warnings}
    assert len(named) > 100
    assert [name for name in named if not macros.defines(name)] == []


@pytest.mark.parametrize("path", sorted(TEMPLATES.rglob("*.html")), ids=lambda path: path.stem)
def test_a_template_only_lays_out(path):
    text = path.read_text("utf-8")
    assert not re.findall(r"\.(?:append|extend|setdefault|r?partition|split)\(|namespace\(", text)
    assert max(map(len, text.splitlines())) <= 130
