"""The method reference, for the terminal and for the docs, in the user's language."""

import re
from collections.abc import Iterator

from reportgen.messages import say
from reportgen.messages.language import figures, is_spanish, localized, translated
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.declaration import ByType, Default, Input, Method, Step, Validity
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.methods.published import SPANISH_TERMS
from reportgen.ships import SHIP_TYPES
from reportgen.text.digits import all_digits
from reportgen.text.spelling import bare


def called(method: Method) -> str:
    """Return what the user types for a method, in the current language."""
    return bare(method.spanish) if is_spanish() and not method.own else method.id


def summary_of(method: Method) -> str:
    return method.summary_es if is_spanish() else method.summary


def _names(text: str) -> str:
    """Those of inputs and particulars, in a formula or alone. Symbols stay."""

    def name(found: re.Match[str]) -> str:
        particular = PARTICULARS.get(found[0])
        words = (
            particular.spanish if particular and found[0].islower() else SPANISH_TERMS.get(found[0])
        )
        return bare(words.split()[0]) if words else found[0]

    return figures(re.sub(r"[a-z]\w+", name, text).replace(", ", "; ")) if is_spanish() else text


def _type(kind: str) -> str:
    return SHIP_TYPES[kind].name if is_spanish() else kind


def texts_of(catalogue: Catalogue) -> Iterator[str]:
    """All that the reference translates, besides its messages."""
    yield from (subject.heading for subject in catalogue.subjects)
    for method in catalogue.values():
        yield from (method.remarks, method.check.value)


def reference(catalogue: Catalogue) -> str:
    sections = [
        localized(say.reference.introduction()),
        localized(say.reference.headings()) + "\n|---|---|",
    ]
    for subject in catalogue.subjects:
        links = ", ".join(f"[{called(m)}](#{called(m)})" for m in subject.methods)
        sections.append(f"| {translated(subject.heading)} | {links} |")
    for subject in catalogue.subjects:
        sections.append(f"\n## {translated(subject.heading)}")
        sections += [f"\n### {called(method)}\n\n{entry(method)}" for method in subject.methods]
    return "\n".join(sections) + "\n"


def entry(method: Method) -> str:
    """Markdown that also reads well as plain text."""
    works = "; ".join(f"{source.surname}, {source.title}" for source in method.sources)
    facts = [_input(each) for each in method.inputs if each.name not in method.curve]
    if method.curve:
        facts.append(say.reference.curve())
    if used := [name for name in method.terms if name in PARTICULARS]:
        facts.append(say.reference.particulars(names=", ".join(map(_names, used))))
    if method.validity:
        facts.append(say.reference.valid(spans="; ".join(map(_validity, method.validity))))
    facts.append(say.reference.source(works=works) if works else say.reference.no_source())
    facts.append(say.reference.check(how=translated(method.check.value)))
    pieces = [
        f"{summary_of(method)}.",
        "\n".join(f"    {_step(step)}" for step in method.steps),
        "\n".join(f"- {localized(fact)}" for fact in facts),
        translated(method.remarks),
        f"{localized(say.reference.to_paste())}\n\n    {snippet(method)}",
    ]
    return "\n\n".join(filter(None, pieces))


def snippet(method: Method) -> str:
    """`…` marks what the user must fill in. In Spanish it has a line for each key, for the
    commas."""
    result = method.result
    key = {"XG": "xg", "KG": "kg", "W": "weight"}.get(result.name, result.name)
    required = ["curve"] if method.curve else [i.name for i in method.inputs if i.default is None]
    if not is_spanish():
        return f"{key}: {{method: {method.id}{''.join(f', {name}: …' for name in required)}}}"
    lines = [
        f"metodo: {called(method)}",
        *(f"{'curva' if method.curve else _names(n)}: …" for n in required),
    ]
    return "\n      ".join([f"{'peso' if key == 'weight' else _names(key)}:", *lines])


def _number(value: float) -> str:
    return figures(all_digits(value))


def _step(step: Step) -> str:
    formula = _names(step.formula)
    if step.bands:
        rows = [
            localized(say.reference.band(value=_number(v), low=_number(low)))
            for low, v in step.bands.rows
        ]
        formula = localized(
            say.reference.by_bands(entered=formula, rows=_listed(rows))
            if len(rows) < 4
            else say.reference.by_table(entered=formula)
        )
    return f"{_names(step.name)} = {formula}" + (f"  [{step.unit}]" if step.unit else "")


def _listed(members: list[str]) -> str:
    return ("; " if is_spanish() else ", ").join(members)


def _input(each: Input) -> str:
    meaning = (
        say.reference.in_unit(meaning=each.meaning, unit=each.unit) if each.unit else each.meaning
    )
    defaults = localized(say.reference.otherwise()).join(map(_default, each.defaults))
    said = [say.reference.default(values=defaults) if defaults else say.reference.required()]
    if each.options:
        named = [
            f"`{o.label}` {_number(o.value)}"
            if is_spanish()
            else f"`{name}` ({o.label}) {_number(o.value)}"
            for name, o in each.options.items()
        ]
        said.append(say.reference.by_name(options=_listed(named)))
    return f"`{_names(each.name)}`: {localized(meaning)}. {' '.join(map(localized, said))}"


def _default(default: Default) -> str:
    if isinstance(default, ByType):
        by_type = [f"{_type(kind)} {_default(value)}" for kind, value in default.values.items()]
        others = say.reference.none() if default.otherwise is None else _default(default.otherwise)
        return localized(say.reference.by_type(values=_listed(by_type), others=others))
    if isinstance(default, Method):
        return localized(say.reference.method(id=called(default)))
    return (
        f"`{_names(ALIASES.get(default, default))}`"
        if isinstance(default, str)
        else _number(default)
    )


def _validity(validity: Validity) -> str:
    name, low, high = _names(validity.name), float(validity.low), float(validity.high)
    span = (
        say.reference.between(name=name, low=low, high=high)
        if high < 1e99
        else say.reference.at_least(name=name, low=low)
    )
    return localized(span) + (f" ({_type(validity.ship_type)})" if validity.ship_type else "")
