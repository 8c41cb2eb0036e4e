"""Reads the content of a `results.json` into a `Snapshot` of one design iteration."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, get_args

from reportgen.estimate.model import TOTALS, Estimate, ItemResult, Mass
from reportgen.messages import say
from reportgen.messages.problems import Place, input_error
from reportgen.record.inputs import Tree
from reportgen.record.results import FORMAT, results
from reportgen.review.verdict import Status, status_of, verdict_of
from reportgen.ships import SHIP_TYPES
from reportgen.text.spelling import fold

_MASS_FIELDS = ("weight", "xg", "yg", "kg")


@dataclass(frozen=True)
class Text:
    typed: str
    shown: str
    pictures: tuple[str, ...] = ()


@dataclass(frozen=True)
class StoredEquation:
    """An equation as stored in `results.json`. In `formula`, x1, x2… stand for the `symbols`."""

    path: str
    symbol: str
    formula: str
    symbols: tuple[str, ...]
    substituted: str
    result: str
    unit: str


@dataclass(frozen=True)
class StoredFinding:
    severity: str
    message: str
    figures: Mapping[str, Any]


@dataclass(frozen=True)
class Snapshot:
    """The inputs, results and findings of one design iteration, ready to be compared.

    Results stored by an earlier release may lack the inputs, texts, equations and shape.
    """

    label: str
    items: Mapping[str, ItemResult]  # By folded id.
    totals: Mapping[str, Mass]
    groups: Mapping[tuple[str, str], tuple[str, Mass]]  # (part, id) → name and mass.
    reserve: float | None
    findings: Mapping[tuple[str, str | None, str], StoredFinding]  # By code, item and subject.
    accepted: frozenset[tuple[str, str | None, str]]
    inputs: Tree | None
    units: Mapping[str, str]
    texts: Mapping[tuple[str, ...], Text]
    equations: tuple[StoredEquation, ...]
    shape: Tree | None
    status: Status
    condition: str | None
    judged: bool  # False for results from before there was a verdict, which knew fewer warnings.
    cells: int = 0  # The size of the calculation; 0 for stored results.

    def weight(self, total: str) -> float:
        return self.totals[total].weight or 0.0

    @property
    def design(self) -> float:
        return self.weight("lightship") + self.weight("deadweight_available")

    @property
    def margin(self) -> float:
        return self.weight("lightship") - self.weight("lightship_net")

    def text(self, *path: str) -> str:
        return self.texts[path].shown if path in self.texts else ""


def snapshot_of(estimate: Estimate, label: str) -> Snapshot:
    return _snapshot(results(estimate, verdict_of(estimate)), label, len(estimate.cells))


def read_snapshot(text: str, file: str, label: str) -> Snapshot:
    """Parse the text of a stored `results.json`, raising an input error if it is invalid."""
    try:
        content = json.loads(text)
    except json.JSONDecodeError as error:
        place = Place(file, error.lineno, error.colno)
        raise input_error(place, say.files.invalid_json(reason=error.msg)) from None
    except (RecursionError, ValueError):
        raise input_error(Place(file), say.files.not_results()) from None
    if isinstance(content, dict) and content.get("format", FORMAT) != FORMAT:
        raise input_error(Place(file), say.files.later_results(format=FORMAT))
    try:
        return _snapshot(content, label, 0)
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError) as error:
        fault = say.files.key_missing(key=error) if isinstance(error, KeyError) else error.args[0]
        raise input_error(Place(file), say.files.not_results_because(fault=fault)) from None


def _number(value: Any) -> float | None:
    if value is not None and (isinstance(value, str) or not abs(value) < 1e100):
        raise ValueError(say.files.not_a_number(value=repr(value)))
    return None if value is None else float(value)


def _mass(entry: Mapping[str, Any]) -> Mass:
    return Mass(*(_number(entry.get(field)) for field in _MASS_FIELDS))


def _item(entry: Mapping[str, Any]) -> ItemResult:
    mass = _mass(entry)
    if mass.weight is None:
        raise KeyError(f"items.{entry['id']}.weight")
    names = entry["id"], entry["part"], str(entry["group"]), str(entry["name"])
    return ItemResult(*names, mass.weight, mass.xg, mass.yg, mass.kg)


def _inputs(tree: Mapping[str, Any]) -> Tree:
    # Copying these keys raises KeyError now, and not mid-comparison, if one is missing.
    items = {
        key: each | {"part": each["part"], "group": each["group"]}
        for key, each in tree["items"].items()
    }
    return {section: dict(content) for section, content in tree.items()} | {"items": items}


def _shape(shape: Mapping[str, Any]) -> Tree:
    has_size = all(shape[name] > 0 for name in ("Lpp", "B", "D", "T", "Cb"))
    if not has_size or shape["type"] not in SHIP_TYPES:
        raise ValueError(say.files.not_a_shape())
    for key in ("Loa", "hull_breadth", "superstructures", "outline"):
        if key not in shape:
            raise KeyError(key)
    return dict(shape)


def _finding_key(finding: Mapping[str, Any]) -> tuple[str, str | None, str]:
    """Return a tuple that identifies the same warning or error in different design versions."""
    figures = finding.get("figures", {})
    subject = figures.get("quantity") or figures.get("total") or ""
    return finding["code"], finding.get("item"), str(subject)


def _text(entry: Mapping[str, Any]) -> Text:
    return Text(entry["text"], entry.get("shown", entry["text"]), tuple(entry.get("pictures", ())))


def _equation(entry: Mapping[str, Any]) -> StoredEquation:
    symbolic = entry["path"], entry["symbol"], entry["formula"], tuple(entry["symbols"])
    return StoredEquation(*symbolic, entry["substituted"], entry["result"], entry["unit"])


def _snapshot(content: Mapping[str, Any], label: str, cells: int) -> Snapshot:
    totals = {
        name: _mass(entry or {})
        for name, entry in (dict.fromkeys(TOTALS) | content["totals"]).items()
    }
    for name in ("lightship_net", "lightship"):
        if not (totals[name].weight or 0) > 0 or None in (totals[name].xg, totals[name].kg):
            raise KeyError(f"totals.{name}")
    available, deadweight = totals["deadweight_available"].weight, totals["deadweight"].weight
    implied = None if available is None or deadweight is None else available - deadweight
    reserve = _number(content.get("reserve", implied))
    if reserve is None:
        reserve = _number(content.get("deadweight_surplus"))
    # Results from before there was a verdict get one from their findings.
    severities = {each["severity"] for each in content.get("findings", ())}
    earlier = status_of("error" in severities, reserve is not None, "warning" in severities)
    verdict = content.get("verdict", {"status": earlier, "condition": None, "reserve": reserve})
    if verdict["status"] not in get_args(Status):
        raise KeyError("verdict.status")
    return Snapshot(
        label,
        items={fold(entry["id"]): _item(entry) for entry in content["items"]},
        totals=totals,
        groups={
            (g["part"], g["id"]): (str(g["name"]), _mass(g)) for g in content.get("groups", ())
        },
        reserve=_number(verdict["reserve"]),
        status=verdict["status"],
        condition=verdict["condition"] and str(verdict["condition"]),
        judged="verdict" in content,
        findings={
            _finding_key(f): StoredFinding(f["severity"], f["message"], dict(f.get("figures", {})))
            for f in content.get("findings", ())
        },
        accepted=frozenset(map(_finding_key, content.get("accepted", ()))),
        inputs=_inputs(content["inputs"]) if "inputs" in content else None,
        units=dict(content.get("units", {})),
        texts={tuple(map(str, t["path"])): _text(t) for t in content.get("texts", ())},
        equations=tuple(_equation(e) for e in content.get("equations", ()) if "formula" in e),
        shape=_shape(content["shape"]) if "shape" in content else None,
        cells=cells,
    )
