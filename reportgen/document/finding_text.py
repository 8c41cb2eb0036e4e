"""A finding as one line of plain text, in the user's language."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from reportgen.messages.language import is_spanish
from reportgen.methods.published import PUBLISHED
from reportgen.review.findings import Finding, macro_of

if TYPE_CHECKING:
    from reportgen.document.macros import Macros


def finding_text(finding: Finding) -> str:
    if not is_spanish():
        return finding.message
    return in_spanish(finding.code, finding.item, {**finding.figures, **finding.details})


def in_spanish(code: str, item: str | None, figures: Mapping[str, Any]) -> str:
    """Word a finding with the report's own macros: the fact, the advice and any hint."""
    from markupsafe import Markup

    macros, name = _macros(), f"findings.{macro_of(code)}"
    sentences = [macros.word(name, (figures, item)), macros.word(f"{name}_advice", ())]
    if macros.defines(f"{name}_hint"):
        sentences.append(macros.word(f"{name}_hint", (figures,)))
    return Markup(" ".join(sentences).replace("<sub>", "_")).striptags()


@cache
def _macros() -> Macros:
    from reportgen.document.environment import environment
    from reportgen.document.macros import Macros

    env = environment(None)
    env.globals["METHODS"] = PUBLISHED
    return Macros(env)
