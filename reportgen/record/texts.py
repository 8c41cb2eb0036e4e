"""Everything that the user says in words, by its place in the file."""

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
from reportgen.vessel.read.prose import QUOTE

_Said = Iterator[tuple[tuple[str, ...], Prose | str | None]]


def live_value(estimate: Estimate, formula: str, decimals: int | None) -> tuple[str, str]:
    """The digits of a value quoted in prose, and its unit if it is a single name."""
    key = QUOTES[formula]
    source = estimate.cells[key].alias or key
    value = estimate[key]
    digits = (
        operand(estimate.cells, source, value).digits()
        if decimals is None
        else fixed(value, decimals)
    )
    return spanish_digits(digits), estimate.cells[source].label.unit


def texts_of(estimate: Estimate) -> list[dict[str, object]]:
    """`text` is as typed, and `shown`, where it differs, has the live values filled in."""
    texts = []
    for path, said in _said(estimate):
        text = " ".join((said.text if isinstance(said, Prose) else said or "").split())
        if not text:
            continue
        entry: dict[str, object] = {"path": list(path), "text": text}
        if isinstance(said, Prose) and "{=" in text:
            shown = QUOTE.sub(
                lambda q: " ".join(live_value(estimate, q[1], int(q[2]) if q[2] else None)).strip(),
                said.text,
            )
            entry["shown"] = " ".join(shown.split(" ")).replace("\n", " ")
        if isinstance(said, Prose) and said.pictures:
            entry["pictures"] = list(map(_fingerprint, said.pictures.values()))
        if isinstance(said, Prose) and said.pages:
            entry["pictures"] = [_fingerprint(said.pages[0])]
        texts.append(entry)
    return texts


def _fingerprint(picture: Picture) -> str:
    return hashlib.sha256(picture.content).hexdigest()[:12]


def _said(estimate: Estimate) -> _Said:
    vessel, project = estimate.vessel, estimate.vessel.project
    yield ("project", "title"), project.title
    yield from ((("project", key), text) for key, text in project.details.items())
    yield ("project", "cuaderno"), project.cuaderno * (project.cuaderno != "2")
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
        yield from (((section, name), said) for name, said in named.items())
    for section, values in (("vessel", vessel.particulars), ("values", vessel.values)):
        for name, value in values.items():
            yield from _about((section, name), value)
    for method in (each for each in vessel.catalogue.values() if each.own):
        yield ("methods", method.id, "name"), method.title
        yield ("methods", method.id, "source"), method.own.source if method.own else ""
        yield from (
            (("methods", method.id, "inputs", each.name), each.meaning) for each in method.inputs
        )
    yield from ((("accept", f"{a.code} {a.item}".strip()), a.reason) for a in vessel.accepted)
    for key, working in estimate.margins.items():
        yield from _about(("margins", key), working.value) if working.value else ()
    yield ("margins", "reason"), vessel.margins.reason
    yield from ((("earlier_estimates", each.name), each.note) for each in vessel.earlier_estimates)
    for group in vessel.groups:
        yield ("groups", group.id, "name"), group.name
        yield ("groups", group.id, "note"), group.note
        for item in group.items:
            yield from _item(("items", item.id), item)


def _item(path: tuple[str, ...], item: Item) -> _Said:
    yield (*path, "name"), item.name
    said: dict[str, Prose | str | None] = dict.fromkeys(("description", "placement", "note"))
    yield from (
        ((*path, field), text) for field, text in {**said, **item.prose, **item.words}.items()
    )
    for field, value in item.figures.items():
        yield from _about((*path, field), value)
    for index, value in enumerate(item.alternatives, 1):
        yield from _about((*path, "alternatives", str(index)), value)
    for key, part in parts_by_key(item).items():
        yield from _item((*path, "parts", key), part)


def _about(path: tuple[str, ...], value: Value) -> _Said:
    """What is said anywhere inside one value, as one text of each kind."""
    values = [value]
    for each in values:
        values += inner_values(each)
    for field in ("name", "symbol", "origin", "source"):
        yield (*path, field), "; ".join(filter(None, (getattr(v.about, field) for v in values)))
    notes = [each.about.note for each in values]
    notes += [each.reason for each in values if isinstance(each, Adopted | Adjusted)]
    pictures = {k: picture for note in notes if note for k, picture in note.pictures.items()}
    yield (*path, "note"), Prose(" ".join(note.text for note in notes if note), pictures)
