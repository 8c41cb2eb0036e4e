"""Renders the page that `serve` shows: the report, under a status bar."""

import re
import zlib
from dataclasses import dataclass
from functools import cache

import jinja2
from markupsafe import Markup

from reportgen.assets.paths import TEMPLATES
from reportgen.document.environment import environment
from reportgen.document.finding_text import finding_text
from reportgen.estimate.keys import LIGHTSHIP, item_key
from reportgen.live.build import Build
from reportgen.live.session import State
from reportgen.messages import say
from reportgen.messages.language import current_language, localized, with_decimal_mark
from reportgen.review.verdict import STATUS_NAMES
from reportgen.text.digits import fixed

DOWNLOADS = {"pdf": "PDF", "docx": "Word", "xlsx": "Excel"}
_EMPTY = (
    '<!DOCTYPE html><html lang="es"><head><meta charset="utf-8"><title>reportgen</title></head>'
    "<body></body></html>"
)


@dataclass(frozen=True)
class _Figure:
    name: str
    value: str
    change: str


@cache
def _templates() -> jinja2.Environment:
    env = environment(None)
    env.globals.update(say=say, localized=localized, DOWNLOADS=DOWNLOADS)
    return env


def _render(template: str, **variables: object) -> str:
    return _templates().get_template(f"live/{template}").render(variables)


def _totals(build: Build | None) -> list[float | None]:
    if build is None:
        return [None] * 4
    lightship = build.estimate.mass(LIGHTSHIP)
    return [lightship.weight, lightship.xg, lightship.kg, build.verdict.reserve]


def _status_numbers(state: State) -> list[_Figure]:
    """Return the ship's key numbers for the status bar, each with its change since last built."""
    names = say.summary.lightship(), "XG", "KG", say.comparison.reserve()
    units = "t", "m", "m", "t"
    rows = zip(names, units, _totals(state.build), _totals(state.before), strict=True)
    shown = []
    for name, unit, now, then in rows:
        value = "—" if now is None else f"{_number(now)} {unit}"
        change = ""
        if now is not None and then is not None and float(fixed(now - then, 2)) != 0:
            change = ("+" if now > then else "") + _number(now - then)
        shown.append(_Figure(localized(name), value, change))
    return shown


def _number(value: float) -> str:
    return with_decimal_mark(fixed(value, 2)).replace("-", "−")


def _warnings(build: Build) -> list[tuple[str, str, str]]:
    """Return (HTML anchor, weight item's name, message) for each warning not waived by the user."""
    anchors, names = build.document.anchors, {each.id: each.name for each in build.estimate.items}
    fallback = anchors.get("reservations") or anchors.get("displacement", "")
    warnings = []
    for finding in build.verdict.findings:
        if not finding.reason:
            anchor = anchors.get(str(item_key(finding.item or "-"))) or fallback
            warnings.append((anchor, names.get(finding.item or "", ""), finding_text(finding)))
    return warnings


def _head_and_body(state: State) -> tuple[str, str]:
    """Split the report's HTML into what comes before the body, and the body's content."""
    whole = state.build.document.html if state.build else _EMPTY
    *head, rest = re.split(r"<body\b[^>]*>", whole, maxsplit=1)
    return "".join(head), rest.rpartition("</body>")[0] or rest


def update(state: State) -> dict[str, object]:
    """Return the JSON data that refreshes the browser's preview: report, status and warnings."""
    build = state.build
    head, body = _head_and_body(state)
    now = build.verdict.status if build else None
    was = state.before.verdict.status if state.before else None
    status = _render(
        "status.html",
        figures=_status_numbers(state),
        status=now,
        verdict=STATUS_NAMES[now] if now else None,
        was=STATUS_NAMES[was] if now and was and was != now else None,
    )
    lists = _render(
        "lists.html",
        warnings=_warnings(build) if build else [],
        notices=build.document.notices if build else [],
        errors=state.errors,
        stale=bool(build),
    )
    return {
        "version": state.version,
        "head": zlib.crc32(head.encode()),
        "body": body,
        "status": status,
        "lists": lists,
        "sound": not state.errors,
        "undoable": state.undoable,
    }


def page(state: State, nonce: str) -> str:
    first = update(state)
    pieces = {name: Markup(first.pop(name)) for name in ("body", "status", "lists")}
    return _render(
        "page.html",
        head=Markup(_head_and_body(state)[0].rpartition("</head>")[0]),
        first=first,
        script=Markup((TEMPLATES / "live" / "live.js").read_text("utf-8")),
        look=Markup((TEMPLATES / "live" / "live.css").read_text("utf-8")),
        nonce=nonce,
        language=current_language(),
        **pieces,
    )
