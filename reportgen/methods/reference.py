"""Writes the reference manual of the estimating methods, in the user's language."""

import re
from collections.abc import Iterator

from reportgen.messages import say
from reportgen.messages.language import is_spanish, localized, translated, with_decimal_mark
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.declaration import ByType, Default, Input, Method, Step, Validity
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.methods.published import SPANISH_TERMS
from reportgen.ships import SHIP_TYPES
from reportgen.text.digits import all_digits
from reportgen.text.spelling import normalised_key


def method_name(method: Method) -> str:
    """Return the name that selects an estimation method, in the user's language."""
    return normalised_key(method.spanish) if is_spanish() and not method.own else method.id


def summary_of(method: Method) -> str:
    return method.summary_es if is_spanish() else method.summary


def _localize(text: str) -> str:
    """Return a formula with its variable names and punctuation in the user's language."""
    if not is_spanish():
        return text
    return with_decimal_mark(re.sub(r"[a-z]\w+", _spanish_name, text).replace(", ", "; "))


def _spanish_name(found: re.Match[str]) -> str:
    name = found[0]
    spellings = SPANISH_TERMS.get(name)
    if name in PARTICULARS and name.islower():
        spellings = PARTICULARS[name].spanish
    return normalised_key(spellings.split()[0]) if spellings else name


def _type_name(kind: str) -> str:
    return SHIP_TYPES[kind].name if is_spanish() else kind


def texts_of(catalogue: Catalogue) -> Iterator[str]:
    """Yield the estimation methods' headings, remarks and verification notes, for translation."""
    yield from (subject.heading for subject in catalogue.subjects)
    for method in catalogue.values():
        yield from (method.remarks, method.check.value)


def reference(catalogue: Catalogue) -> str:
    """Return the reference manual of all the methods, as Markdown."""
    introduction, headings = say.reference.introduction(), say.reference.headings()
    sections = [localized(introduction), localized(headings), "|---|---|"]
    for subject in catalogue.subjects:
        links = ", ".join(f"[{method_name(m)}](#{method_name(m)})" for m in subject.methods)
        sections.append(f"| {translated(subject.heading)} | {links} |")
    for subject in catalogue.subjects:
        sections.append(f"\n## {translated(subject.heading)}")
        for method in subject.methods:
            sections.append(f"\n### {method_name(method)}\n\n{method_entry(method)}")
    return "\n".join(sections) + "\n"


def method_entry(method: Method) -> str:
    """Return an estimation method's manual entry in Markdown: its formulas, inputs and sources."""
    works = "; ".join(f"{source.surname}, {source.title}" for source in method.sources)
    facts = [_input_text(each) for each in method.inputs if each.name not in method.curve]
    if method.curve:
        facts.append(say.reference.curve())
    if used := [name for name in method.terms if name in PARTICULARS]:
        facts.append(say.reference.particulars(names=", ".join(map(_localize, used))))
    if method.validity:
        facts.append(say.reference.valid(spans="; ".join(map(_validity_text, method.validity))))
    facts.append(say.reference.source(works=works) if works else say.reference.no_source())
    facts.append(say.reference.check(how=translated(method.check.value)))
    pieces = [
        f"{summary_of(method)}.",
        "\n".join(f"    {_step_text(step)}" for step in method.steps),
        "\n".join(f"- {localized(fact)}" for fact in facts),
        translated(method.remarks),
        f"{localized(say.reference.to_paste())}\n\n    {snippet(method)}",
    ]
    return "\n\n".join(filter(None, pieces))


def snippet(method: Method) -> str:
    """Return example YAML that uses an estimation method, with `…` for each value to fill in."""
    key = {"XG": "xg", "KG": "kg", "W": "weight"}.get(method.result.name, method.result.name)
    required = [_localize(each.name) for each in method.inputs if each.default is None]
    if method.curve:
        required = ["curva" if is_spanish() else "curve"]
    blanks = [f"{name}: …" for name in required]
    if not is_spanish():
        return f"{key}: {{" + ", ".join([f"method: {method.id}", *blanks]) + "}"
    # A line for each key, because Spanish writes decimals with a comma.
    key = "peso" if key == "weight" else _localize(key)
    return "\n      ".join([f"{key}:", f"metodo: {method_name(method)}", *blanks])


def _number(value: float) -> str:
    return with_decimal_mark(all_digits(value))


def _step_text(step: Step) -> str:
    formula = _localize(step.formula)
    if step.bands:
        rows = [
            localized(say.reference.band(value=_number(v), low=_number(low)))
            for low, v in step.bands.rows
        ]
        if len(rows) < 4:
            formula = localized(say.reference.by_bands(entered=formula, rows=_comma_list(rows)))
        else:
            formula = localized(say.reference.by_table(entered=formula))
    unit = f"  [{step.unit}]" if step.unit else ""
    return f"{_localize(step.name)} = {formula}{unit}"


def _comma_list(members: list[str]) -> str:
    return ("; " if is_spanish() else ", ").join(members)


def _input_text(each: Input) -> str:
    meaning = each.meaning
    if each.unit:
        meaning = localized(say.reference.in_unit(meaning=meaning, unit=each.unit))
    defaults = localized(say.reference.otherwise()).join(map(_default_text, each.defaults))
    notes = [say.reference.default(values=defaults) if defaults else say.reference.required()]
    options = []
    for name, option in each.options.items():
        label = f"`{option.label}`" if is_spanish() else f"`{name}` ({option.label})"
        options.append(f"{label} {_number(option.value)}")
    if options:
        notes.append(say.reference.by_name(options=_comma_list(options)))
    return f"`{_localize(each.name)}`: {meaning}. {' '.join(map(localized, notes))}"


def _default_text(default: Default) -> str:
    if isinstance(default, ByType):
        values = [f"{_type_name(kind)} {_default_text(v)}" for kind, v in default.values.items()]
        others: str = say.reference.none()
        if default.otherwise is not None:
            others = _default_text(default.otherwise)
        return localized(say.reference.by_type(values=_comma_list(values), others=others))
    if isinstance(default, Method):
        return localized(say.reference.method(id=method_name(default)))
    if isinstance(default, str):
        return f"`{_localize(ALIASES.get(default, default))}`"
    return _number(default)


def _validity_text(validity: Validity) -> str:
    name, low, high = _localize(validity.name), float(validity.low), float(validity.high)
    span = say.reference.at_least(name=name, low=low)
    if high < float("inf"):
        span = say.reference.between(name=name, low=low, high=high)
    ship_type = f" ({_type_name(validity.ship_type)})" if validity.ship_type else ""
    return localized(span) + ship_type
