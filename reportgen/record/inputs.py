"""Write a vessel's figures and formulas in one canonical form, however its file was typed.

The keys are those of the input format, so the tree can be read as a file again. Items are keyed by
id and list members by name, so that their order does not matter.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import Any, TypeVar

from reportgen.formula import Name, as_text, replace_names
from reportgen.formula.units import find_unit
from reportgen.methods.declaration import Method
from reportgen.methods.particulars import ALIASES
from reportgen.text.digits import all_digits
from reportgen.vessel.model import values as forms
from reportgen.vessel.model.items import AXES, Item
from reportgen.vessel.model.own_tables import OwnTable
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.vessel import Condition, EarlierEstimate, Margin, Studies, Vessel

Tree = dict[str, Any]
_BASE_UNITS = (None, "", "t", "m", "m²", "m³", "kW", "kn")
_WRITTEN_BY_NAME = ("name", "at", "margin", "extent", "sd", "alternatives")
# These have a form of their own, here or in `texts.py`.
_SECTIONS_RECORDED_BY_NAME = (
    *("extends", "project", "vessel", "superstructures", "outline", "margins", "earlier_estimates"),
    *("chapters", "accept", "text", "sources", "decimal"),
    *("conditions", "design_condition", "hydrostatics"),
)
_T = TypeVar("_T")


def by_name(pairs: Iterable[tuple[str, _T]]) -> dict[str, _T]:
    """Build a dict from (name, value) pairs, renaming repeats to "name (2)", "name (3)"…"""
    seen: Counter[str] = Counter()
    named = {}
    for name, member in pairs:
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} ({seen[name]})"] = member
    return named


def parts_by_key(item: Item) -> dict[str, Item]:
    return by_name((part.name if part.id.isdigit() else part.id, part) for part in item.parts)


def inputs_of(vessel: Vessel) -> Tree:
    write = _Writer(vessel)
    margins = vessel.margins
    others = write.other_keys(vessel.given, _SECTIONS_RECORDED_BY_NAME)
    return _non_empty(
        vessel={
            "type": vessel.type,
            **write.all(vessel.particulars),
            **write.other_keys(vessel.given["vessel"], ("type", "source", *vessel.particulars)),
        },
        values={name: write.free_value(value) for name, value in vessel.values.items()},
        tables={table.id: write.table(table) for table in vessel.tables.values()},
        frames=_frames(vessel),
        methods={each.id: _method(each) for each in vessel.catalogue.values() if each.own},
        superstructures=by_name(
            (e.name, {"kind": e.kind, **write.all(e.sizes)}) for e in vessel.erections
        ),
        outline={
            view: [list(map(write.value, point)) for point in points]
            for view, points in vessel.outline.items()
        },
        items={
            item.id: {"part": group.part, "group": group.id, **write.item(item)}
            for group in vessel.groups
            for item in group.items
        },
        margins=_non_empty(
            weight=write.margin(margins.weight),
            xg=write.margin(margins.xg),
            kg=write.margin(margins.kg),
            lightship=write.value(margins.lightship),
            displacement=write.margin(margins.displacement),
            **write.other_keys(vessel.given["margins"], vars(margins)),
        ),
        **write.studies(vessel.studies),
        **{key: each for key, each in others.items() if isinstance(each, dict)},
        file={key: each for key, each in others.items() if not isinstance(each, dict)},
        references={ship.name: write.all(ship.typed) for ship in vessel.references},
        earlier_estimates=by_name(
            (each.name, write.earlier(each)) for each in vessel.earlier_estimates
        ),
    )


def _non_empty(**fields: Any) -> Tree:
    return {key: value for key, value in fields.items() if value not in (None, {}, [])}


def _frames(vessel: Vessel) -> Tree:
    if not (frames := vessel.frames):
        return {}
    zones = {all_digits(first): {"spacing": spacing} for first, spacing in frames.zones}
    if frames.origin:
        zones.setdefault("0", {})["origin"] = frames.origin
    return zones


def _method(method: Method) -> Tree:
    *steps, result = method.steps
    return _non_empty(
        inputs={
            each.name: _non_empty(unit=each.unit or None, default=each.default)
            for each in method.inputs
        },
        steps={
            each.name: _non_empty(unit=each.unit or None, formula=each.formula) for each in steps
        },
        formula=result.formula,
        unit=None if method.own and method.own.any_unit else result.unit,
        range={each.name: [each.low, each.high] for each in method.validity},
    )


class _Writer:
    def __init__(self, vessel: Vessel) -> None:
        self._aliases = {a: name for a, name in ALIASES.items() if a not in vessel.values}

    def all(self, values: Mapping[Any, forms.Value]) -> Tree:
        return {name: self.value(value) for name, value in values.items()}

    def value(self, value: forms.Value | None) -> Any:
        if value is None:
            return None
        tree = self._form(value)
        if not value.about.entry:
            return tree
        fields = tree if isinstance(tree, dict) else {"value": tree}
        return fields | {"entry": self.value(value.about.entry)}

    def other_keys(self, given: Mapping[str, Any], recorded: Collection[str]) -> Tree:
        """Return a YAML mapping's entries as plain data, skipping the keys listed in `recorded`."""
        return {key: self.by_shape(given[key]) for key in sorted(given) if key not in recorded}

    def by_shape(self, content: Any) -> Any:
        """Convert a parsed YAML entry recursively to plain dicts, lists, strings and numbers."""
        if isinstance(content, Mapping):
            return {key: self.by_shape(each) for key, each in content.items()}
        if isinstance(content, tuple):
            return list(map(self.by_shape, content))
        if isinstance(content, Prose):
            return content.text
        if isinstance(content, forms.Given) and content.field:
            whole = any(each.whole for each in content.field.possible)
            return round(content.number) if whole else content.number
        return content if isinstance(content, str) else self.value(content)

    def _form(self, value: forms.Value) -> Any:
        match value:
            case forms.Given():
                return value.number
            case forms.Formula():
                return as_text(replace_names(value.tree, lambda n: Name(self._aliases.get(n, n))))
            case forms.MethodCall(method, arguments, curve):
                points: list[Any] = [area.number for area in curve.areas] if curve else []
                if curve and curve.x:
                    points = [[x, area] for x, area in zip(curve.x, points, strict=True)]
                return {"method": method.id, **self.all(arguments), **_non_empty(curve=points)}
            case forms.Combined(how, values):
                return {how: list(map(self.value, values))}
            case forms.Adopted():
                others = list(map(self.value, value.alternatives))
                return _non_empty(adopt=self.value(value.value), alternatives=others)
            case forms.Adjusted():
                by = self.value(value.by)
                amount = by if value.how == "times" else self._with_unit(by, "%")
                return {"value": self.value(value.value), value.how: amount}
            case forms.Scaled(figure, formula, _, base_data):
                return {"scale": figure.number, "by": self.value(formula), "base": dict(base_data)}
            case forms.ColumnTotal(table, column, is_integral, arm):
                total = {"integral" if is_integral else "sum": f"{table}.{column}"}
                return total | _non_empty(centre=arm or None)
            case forms.Regression(datum, against, power):
                model = "power" if power else "linear"
                return {"regression": datum, "against": self.value(against), "model": model}
        return None

    def _with_unit(self, tree: Any, unit: str) -> Any:
        """Return nested data with `unit` appended to its values: 5.0 becomes "5 %"."""
        if isinstance(tree, dict):
            same = ("value", "adopt", "alternatives", "mean", "sum", "max", "min")
            return {k: self._with_unit(v, unit) if k in same else v for k, v in tree.items()}
        if isinstance(tree, list):
            return [self._with_unit(each, unit) for each in tree]
        return f"{all_digits(tree)} {unit}" if isinstance(tree, float) else tree

    def free_value(self, value: forms.Value) -> Any:
        tree = self.value(value)
        known = None if value.unit in _BASE_UNITS else find_unit(value.unit or "")
        return self._with_unit(tree, known.symbol) if known else tree

    def margin(self, margin: Margin | None) -> Any:
        if margin is None:
            return None
        value, tree = margin.value, self.value(margin.value)
        if margin.relative:
            return self._with_unit(tree, "%")
        if isinstance(value, forms.Given) and 0 < value.number < 1 and value.unit == "t":
            return self._with_unit(tree, "t")  # With no unit, it could be read as a fraction.
        return tree

    def item(self, item: Item) -> Tree:
        figures = self.all(item.figures)
        recorded = {*figures, *item.prose, *item.words, *_WRITTEN_BY_NAME}
        deviations = {}
        for field, each in item.sd.items():
            unit = "t" if field == "weight" else "m"
            deviations[field] = self._with_unit(each.amount, "%" if each.relative else unit)
        from_its_group = {"role": item.basis.text} if item.basis.source == "key" else {}
        if item.paired:
            figures["yg"] = f"±{figures['yg']}"
        return _non_empty(
            **{key: figures.pop(key, None) for key in ("count", "weight", "area", "rate")},
            parts={key: self.item(part) for key, part in parts_by_key(item).items()},
            **{axis: figures.pop(axis, None) for axis in AXES},
            at=item.at[0].casefold() if item.at else None,
            margin="no" if item.outside_margin else None,
            extent=list(map(self.value, item.extent)),
            sd=deviations,
            **figures,
            alternatives=list(map(self.value, item.alternatives)),
            **from_its_group | self.other_keys(item.given, recorded),
        )

    def table(self, table: OwnTable) -> Tree:
        columns = table.columns.values()
        rows = [
            _non_empty(**{c.id: c.texts[n] for c in columns if c.texts})
            | _non_empty(**{c.id: self.value(c.figures[n]) for c in columns if c.figures})
            for n in range(len(table.rows))
        ]
        described = {
            c.id: _non_empty(formula=c.formula and as_text(c.formula.tree), unit=c.unit)
            for c in columns
        }
        return _non_empty(rows=rows, columns=_non_empty(**described))

    def condition(self, condition: Condition) -> Tree:
        load = {**condition.usual, **self.all(condition.load)}
        return {
            "load": {name: f"{percent:g} %" for name, percent in load.items()},
            "add": {name: self.all(fields) for name, fields in condition.added.items()},
            **_non_empty(max_draught=self.value(condition.max_draught)),
        }

    def studies(self, studies: Studies) -> Tree:
        design = studies.design
        governs = studies.conditions[design - 1].name if isinstance(design, int) else design
        table = studies.hydrostatics
        columns = table.columns if table else {}
        axis = {"zero": table.zero, "positive": table.positive} if table else {}
        return {
            "chapters": dict.fromkeys(studies.chapters, True),
            "conditions": by_name((each.name, self.condition(each)) for each in studies.conditions),
            "design_condition": _non_empty(governs=governs),
            "hydrostatics": {name: list(map(self.value, each)) for name, each in columns.items()}
            | {key: self.by_shape(each) for key, each in axis.items() if each},
        }

    def earlier(self, estimate: EarlierEstimate) -> Tree:
        return self.all(estimate.figures) | _non_empty(breakdown=self.all(dict(estimate.breakdown)))
