"""Collect every text that the user wrote in the vessel file, with its path in the file."""

import hashlib
from collections.abc import Iterator

from reportgen.estimate.equations import operand
from reportgen.estimate.keys import QUOTES
from reportgen.estimate.model import Estimate
from reportgen.pictures.model import Picture
from reportgen.record.inputs import by_name, parts_by_key
from reportgen.text.digits import fixed, spanish_digits
from reportgen.vessel.model.items import Item
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Adjusted, Adopted, Value, inner_values
from reportgen.vessel.read.prose import INLINE_VALUE

_Texts = Iterator[tuple[tuple[str, ...], Prose | str | None]]


def quoted_value(estimate: Estimate, formula: str, decimals: int | None) -> tuple[str, str]:
    """Return the Spanish-formatted value and the unit of a `{= formula}` in the user's prose."""
    key = QUOTES[formula]
    source = estimate.cells[key].alias or key
    if decimals is None:
        digits = operand(estimate.cells, source, estimate[key]).digits()
    else:
        digits = fixed(estimate[key], decimals)
    return spanish_digits(digits), estimate.cells[source].label.unit


def texts_of(estimate: Estimate) -> list[dict[str, object]]:
    """List every text that the user wrote in the vessel file, each with its path in the file."""
    texts = []
    for path, content in _all_texts(estimate):
        text = " ".join((content.text if isinstance(content, Prose) else content or "").split())
        if not text:
            continue
        entry: dict[str, object] = {"path": list(path), "text": text}
        if isinstance(content, Prose) and "{=" in text:
            shown = INLINE_VALUE.sub(
                lambda q: " ".join(
                    quoted_value(estimate, q[1], int(q[2]) if q[2] else None)
                ).strip(),
                content.text,
            )
            entry["shown"] = shown.replace("\n", " ")
        if isinstance(content, Prose) and content.pictures:
            entry["pictures"] = list(map(_fingerprint, content.pictures.values()))
        if isinstance(content, Prose) and content.pages:
            entry["pictures"] = [_fingerprint(content.pages[0])]
        texts.append(entry)
    return texts


def _fingerprint(picture: Picture) -> str:
    return hashlib.sha256(picture.content).hexdigest()[:12]


def _all_texts(estimate: Estimate) -> _Texts:
    vessel, project = estimate.vessel, estimate.vessel.project
    yield ("project", "title"), project.title
    yield from ((("project", key), text) for key, text in project.details.items())
    yield ("project", "cuaderno"), "" if project.cuaderno == "2" else project.cuaderno
    for view, plan in vessel.drawings.items():
        art = plan.art.content if isinstance(plan.art, Picture) else repr(plan.art.lines).encode()
        where = repr([point for point, _, _ in plan.points] + list(plan.crop)).encode()
        yield ("drawing", view), hashlib.sha256(art + where).hexdigest()[:12]
    yield ("project", "cover"), _fingerprint(project.cover[0]) if project.cover else ""
    yield ("vessel", "source"), vessel.source
    yield ("project", "date"), str(project.date or "")
    yield ("project", "logo"), _fingerprint(project.logo) if project.logo else ""
    for section, pairs in (
        ("requirements", vessel.requirements),
        ("text", vessel.text.items()),
        ("annexes", vessel.annexes),
        ("bibliography", vessel.bibliography.items()),
        ("methods", vessel.method_texts.items()),
        ("sources", vessel.documents.items()),
    ):
        named: dict[str, Prose | str] = by_name(pairs)
        yield from (((section, name), content) for name, content in named.items())
    for section, values in (("vessel", vessel.particulars), ("values", vessel.values)):
        for name, value in values.items():
            yield from _value_texts((section, name), value)
    for method in (each for each in vessel.catalogue.values() if each.own):
        yield ("methods", method.id, "name"), method.title
        yield ("methods", method.id, "source"), method.own.source if method.own else ""
        for term in method.inputs:
            yield ("methods", method.id, "inputs", term.name), term.meaning
    yield from ((("accept", f"{a.code} {a.item}".strip()), a.reason) for a in vessel.accepted)
    for key, working in estimate.margins.items():
        if working.value:
            yield from _value_texts(("margins", key), working.value)
    yield ("margins", "reason"), vessel.margins.reason
    yield from ((("earlier_estimates", each.name), each.note) for each in vessel.earlier_estimates)
    for group in vessel.groups:
        yield ("groups", group.id, "name"), group.name
        yield ("groups", group.id, "note"), group.note
        for item in group.items:
            yield from _item_texts(("items", item.id), item)


def _item_texts(path: tuple[str, ...], item: Item) -> _Texts:
    yield (*path, "name"), item.name
    content: dict[str, Prose | str | None] = dict.fromkeys(("description", "placement", "note"))
    for field, text in {**content, **item.prose, **item.words}.items():
        yield (*path, field), text
    for field, value in item.figures.items():
        yield from _value_texts((*path, field), value)
    for index, value in enumerate(item.alternatives, 1):
        yield from _value_texts((*path, "alternatives", str(index)), value)
    for key, part in parts_by_key(item).items():
        yield from _item_texts((*path, "parts", key), part)


def _value_texts(path: tuple[str, ...], value: Value) -> _Texts:
    """Yield (path, text) for a value's name, symbol, origin, source and note, nested ones too."""
    values = [value]
    for each in values:
        values += inner_values(each)
    for field in ("name", "symbol", "origin", "source"):
        yield (*path, field), "; ".join(filter(None, (getattr(v.about, field) for v in values)))
    notes = [each.about.note for each in values]
    notes += [each.reason for each in values if isinstance(each, Adopted | Adjusted)]
    pictures = {k: picture for note in notes if note for k, picture in note.pictures.items()}
    yield (*path, "note"), Prose(" ".join(note.text for note in notes if note), pictures)
