"""The method reference, for the terminal and for `docs/methods.md`."""

from reportgen.digits import all_digits
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.declaration import ByType, Default, Input, Method, Step, Validity
from reportgen.methods.particulars import ALIASES, PARTICULARS

_INTRODUCTION = """\
# Methods

<!-- Generated from the catalogue by `make docs`. Do not edit. -->

`reportgen methods ID` prints one of these entries. Any input, step or particular of a method can
be given by its name: `{method: watson, K: 0.038, E: 8729}`. `L` is Lpp. Power is always given in
kW, or with its unit; a formula fitted in horsepower converts it in a printed step. A required input
whose name has two or more letters is taken from the entry of `values` of that name, if any.

Each entry says how far its formula was checked. The books by Junco, by Alvariño, Azpíroz and
Meizoso, and by Parsons were not consulted. Where both Spanish books are named, the formula comes
from design projects of the school that teaches from them, and we do not know which book holds it.
Once you have checked a formula in its book, list its id under `checked` in your file.
Graphs are not imitated: give the reading, with `origin: graph`.
"""


def reference(catalogue: Catalogue) -> str:
    sections = [_INTRODUCTION, "| Subject | Methods |\n|---|---|"]
    for subject in catalogue.subjects:
        links = ", ".join(f"[{m.id}](#{m.id})" for m in subject.methods)
        sections.append(f"| {subject.heading} | {links} |")
    for subject in catalogue.subjects:
        sections.append(f"\n## {subject.heading}")
        sections += [f"\n### {method.id}\n\n{entry(method)}" for method in subject.methods]
    return "\n".join(sections) + "\n"


def entry(method: Method) -> str:
    """Markdown that also reads well as plain text."""
    works = "; ".join(f"{source.surname}, {source.title}" for source in method.sources)
    facts = [_input(each) for each in method.inputs if each.name not in method.curve]
    if method.curve:
        facts.append(
            "`curve`: a list of [x, area], or of areas at equal steps from AP to FP. Required."
        )
    if used := [name for name in method.terms if name in PARTICULARS]:
        facts.append(f"Particulars: {', '.join(used)}.")
    if method.validity:
        facts.append(f"Valid for: {'; '.join(map(_validity, method.validity))}.")
    facts.append(f"Source: {works}." if works else "Source: no published work is named.")
    facts.append(f"Check: {method.check.value}.")
    return "\n\n".join(
        filter(
            None,
            [
                f"{method.summary}.",
                "\n".join(f"    {_step(step)}" for step in method.steps),
                "\n".join(f"- {fact}" for fact in facts),
                method.remarks,
                f"To paste:\n\n    {snippet(method)}",
            ],
        )
    )


def snippet(method: Method) -> str:
    """`…` marks what the user must fill in."""
    result = method.result
    key = {"XG": "xg", "KG": "kg", "W": "weight"}.get(result.name, result.name)
    required = ["curve"] if method.curve else [i.name for i in method.inputs if i.default is None]
    return f"{key}: {{method: {method.id}{''.join(f', {name}: …' for name in required)}}}"


def _step(step: Step) -> str:
    formula = step.formula
    if step.bands:
        rows = step.bands.rows
        listed = ", ".join(f"{all_digits(value)} from {all_digits(low)}" for low, value in rows)
        formula = f"by {formula}: {listed}" if len(rows) < 4 else f"from the table, by {formula}"
    return f"{step.name} = {formula}" + (f"  [{step.unit}]" if step.unit else "")


def _input(each: Input) -> str:
    text = f"`{each.name}`: {each.meaning}{f', in {each.unit}' if each.unit else ''}. "
    text += (
        f"Default: {', else '.join(map(_default, each.defaults))}."
        if each.defaults
        else "Required."
    )
    if each.options:
        named = ", ".join(
            f"`{name}` ({o.label}) {all_digits(o.value)}" for name, o in each.options.items()
        )
        text += f" By name: {named}."
    return text


def _default(default: Default) -> str:
    if isinstance(default, ByType):
        by_type = [f"{kind} {_default(value)}" for kind, value in default.values.items()]
        others = "none" if default.otherwise is None else _default(default.otherwise)
        return f"by type ({', '.join(by_type)}; other types {others})"
    if isinstance(default, Method):
        return f"method `{default.id}`"
    return f"`{ALIASES.get(default, default)}`" if isinstance(default, str) else all_digits(default)


def _validity(validity: Validity) -> str:
    span = f"from {validity.low:g}" + (f" to {validity.high:g}" if validity.high < 1e99 else "")
    return f"{validity.name} {span}" + (f" ({validity.ship_type})" if validity.ship_type else "")
