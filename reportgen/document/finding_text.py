"""Formats a warning or error about the ship as one line of plain text, in the user's language."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING

from reportgen.messages.language import is_spanish
from reportgen.methods.published import PUBLISHED
from reportgen.review.findings import Finding, macro_of

if TYPE_CHECKING:
    from reportgen.compare.comparison import CheckChange
    from reportgen.document.macros import Macros


def finding_text(finding: Finding) -> str:
    """Return a warning or error as plain text: what is wrong, what to do, and any hint."""
    if not is_spanish():
        return finding.message
    macros, name = _macros(), f"findings.{macro_of(finding.code)}"
    figures = {**finding.figures, **finding.details}
    sentences = [macros.word(name, (figures, finding.item)), macros.word(f"{name}_advice", ())]
    if macros.defines(f"{name}_hint"):
        sentences.append(macros.word(f"{name}_hint", (figures,)))
    return _without_tags(" ".join(sentences))


def recorded_finding_text(check: CheckChange) -> str:
    """Return the text of a warning or error saved in `results.json`, in the user's language."""
    from jinja2 import UndefinedError

    name = f"findings.{macro_of(check.code)}"
    if is_spanish() and _macros().defines(name):
        with suppress(UndefinedError):  # Another release may have kept other figures.
            return _without_tags(_macros().word(name, (check.figures, check.item)))
    return check.message


def _without_tags(html: str) -> str:
    from markupsafe import Markup

    return Markup(html.replace("<sub>", "_")).striptags()


@cache
def _macros() -> Macros:
    from reportgen.document.environment import environment
    from reportgen.document.macros import Macros

    env = environment(None)
    env.globals["METHODS"] = PUBLISHED
    return Macros(env)
