import re
from dataclasses import replace

import pytest

from reportgen.formula import names, parse
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.particulars import ALIASES
from reportgen.methods.published import PUBLISHED
from reportgen.methods.reference import reference, snippet
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import ABOUT_FIELDS, FORMS
from tests.support import ROOT, run


@pytest.mark.parametrize("method", PUBLISHED.values(), ids=PUBLISHED)
def test_a_declaration_is_sound(method):
    for step in method.steps:
        assert all(
            ALIASES.get(n, n) in method.terms or n in method.terms
            for n in names(parse(step.formula))
        )
    # Keys are read in any case, and share their mapping with the keys that every value has.
    spellings = [fold(name) for name in (*method.terms, *ABOUT_FIELDS, *FORMS)]
    assert len(spellings) == len(set(spellings))
    paragraphs = (
        ROOT / "templates" / "methods" / f"{PUBLISHED.subject_of(method).id}.html"
    ).read_text("utf-8")
    assert f"macro {method.id}(w)" in paragraphs


def test_no_two_methods_share_a_paragraph():
    texts = "".join(path.read_text("utf-8") for path in (ROOT / "templates" / "methods").iterdir())
    paragraphs = re.findall(r"\(w\) %}\n(.+?)\n{% endmacro", texts, re.DOTALL)
    assert len(set(paragraphs)) == len(PUBLISHED)


def test_the_reference_page_is_current():
    assert (ROOT / "docs" / "methods.md").read_text("utf-8") == reference(PUBLISHED), (
        "run: make docs"
    )


def test_the_command_lists_shows_and_searches():
    assert all(f"  {name} " in run("methods").stdout for name in PUBLISHED)
    shown = run("methods", "Watson").stdout
    assert "L * (B + T)" in shown
    assert "tanker 0.032" in shown
    assert "Practical Ship Design" in shown
    assert "weight: {method: watson}" in shown
    assert "not confirmed" in run("methods", "osorio").stdout
    assert "propeller" in run("methods", "hélice").stdout
    unknown = run("methods", "watsonn")
    assert (unknown.exit_code, 'Did you mean "watson"' in unknown.stderr) == (2, True)


def test_a_snippet_works_once_filled_in(estimate):
    key, value = snippet(PUBLISHED["ramp"]).replace("…", "1").split(": ", 1)
    assert estimate(f"cargo.{key}={value}").totals["deadweight"].weight == pytest.approx(0.17)


def test_a_duplicate_id_is_an_error():
    steel = PUBLISHED.subjects[0]
    with pytest.raises(ValueError, match="fleet"):
        Catalogue([steel, replace(steel, id="mine")])


def test_every_declared_method_is_in_its_subject():
    declared = "".join(
        path.read_text("utf-8") for path in (ROOT / "reportgen/methods").glob("*.py")
    )
    assert set(re.findall(r'Method\(\s+id="(\w+)"', declared)) <= set(PUBLISHED)
