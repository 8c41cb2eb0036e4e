"""The live page: the cuaderno, under a bar that says how it stands."""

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
from reportgen.messages.language import current, figures, localized
from reportgen.review.verdict import STATUS_NAMES
from reportgen.text.digits import fixed

DOWNLOADS = {"pdf": "PDF", "docx": "Word", "xlsx": "Excel"}
_EMPTY = (
    '<!DOCTYPE html><html lang="es"><head><meta '
    'charset="utf-8"><title>reportgen</title></head><body></body></html>'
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


def _totals(build: Build | None) -> list[float | None]:
    if build is None:
        return [None] * 4
    return [
        *(build.estimate[LIGHTSHIP[field]] for field in ("weight", "xg", "kg")),
        build.verdict.reserve,
    ]


def _figures(state: State) -> list[_Figure]:
    names = say.summary.lightship(), "XG", "KG", say.comparison.reserve()
    shown = []
    for name, unit, now, then in zip(
        names, "tmmt", _totals(state.build), _totals(state.before), strict=True
    ):
        change = "" if now is None or then is None else fixed(now - then, 2)
        signed = (
            f"{'' if change.startswith('-') else '+'}{change}" if change and float(change) else ""
        )
        value = "—" if now is None else f"{fixed(now, 2)} {unit}"
        shown.append(
            _Figure(localized(name), *(figures(each).replace("-", "−") for each in (value, signed)))
        )
    return shown


def _warnings(build: Build) -> list[tuple[str, str, str]]:
    """Each open one's link, item and message."""
    anchors, names = build.document.anchors, {each.id: each.name for each in build.estimate.items}
    return [
        (
            anchors.get(str(item_key(each.item or "-")))
            or anchors.get("reservations")
            or anchors.get("displacement", ""),
            names.get(each.item or "", ""),
            finding_text(each),
        )
        for each in build.verdict.findings
        if not each.reason
    ]


def _parts(state: State) -> tuple[str, str]:
    """The document's head and what its body holds."""
    whole = state.build.document.html if state.build else _EMPTY
    *head, rest = re.split(r"<body\b[^>]*>", whole, maxsplit=1)
    return "".join(head), rest.rpartition("</body>")[0] or rest


def update(state: State) -> dict[str, object]:
    """What the script needs to bring the page to that state. With another `head`, it reloads."""
    build, (head, body) = state.build, _parts(state)
    was = state.before.verdict.status if state.before else None
    status = (
        _templates()
        .get_template("live/status.html")
        .render(
            figures=_figures(state),
            status=build and build.verdict.status,
            verdict=build and STATUS_NAMES[build.verdict.status],
            was=STATUS_NAMES[was] if build and was and was != build.verdict.status else None,
        )
    )
    lists = (
        _templates()
        .get_template("live/lists.html")
        .render(
            warnings=_warnings(build) if build else [],
            notices=build.document.notices if build else [],
            errors=state.errors,
            stale=bool(build),
        )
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
    script, style = (
        (TEMPLATES / "live" / name).read_text("utf-8") for name in ("live.js", "live.css")
    )
    return (
        _templates()
        .get_template("live/page.html")
        .render(
            head=Markup(_parts(state)[0].rpartition("</head>")[0]),
            **{name: Markup(first.pop(name)) for name in ("body", "status", "lists")},
            first=first,
            script=Markup(script),
            look=Markup(style),
            nonce=nonce,
            language=current(),
        )
    )
