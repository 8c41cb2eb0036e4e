"""Fit the fleet model to a table of built ships, and write its coefficients, ranges and errors.

    python tools/fit_fleet.py ships.csv --source "Where the table comes from"

The table needs the columns type, Lpp, B, D, T, Cb and lightship. It may have displacement, and
power, speed and crew, from which `new` guesses those three. Of the candidate models, the one with
the least mean error in a cross-validation is kept, if its ships grow heavier with their size.
Near-sisters are left out together.
"""

import argparse
import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from reportgen.messages.problems import InputError
from reportgen.methods.fleet import RATIOS
from reportgen.methods.particulars import SEA_WATER
from reportgen.ships import SHIP_TYPES
from reportgen.starter.first_file import by_published_formulas, particulars_only

Vector = NDArray[np.float64]
OUTPUT = Path(__file__).parents[1] / "reportgen" / "methods" / "fleet.json"
NEEDED = ["type", "Lpp", "B", "D", "T", "Cb", "lightship"]
FEWEST = 4  # Ships of a type, below which the type is not fitted.
SISTERS = {"Lpp": 0.05, "B": 0.05, "D": 0.1}  # Ships this close in all three are one design.
HUBER_LIMIT = 0.08  # A ship further than this from the fit weighs less in it (Huber).
PRIOR_SHIPS = 6  # The scatter of all types counts as this many ships in that of each.
COVERAGE = 0.8
LEAST_GROWTH = 0.2  # The exponent of the length or the breadth, at a constant draught and Cb.
BY_TYPE = ("admiralty", "outfit")  # The ratios that differ much between the types of one family.
WITH_DEPTH = ("cargo", "work")  # In the other families, no one deck is the one that D is taken to.


@dataclass(frozen=True)
class Model:
    """The settings of one candidate regression of log(lightship / Δ) on Δ and three proportions.

    Each type has its own constant. The exponents are shared within each family, or by all ships,
    and a type may depart from them. `shared` and `own` are the ridge penalties on the two.
    """

    by_family: bool
    shared: float
    own: float

    def __str__(self) -> str:
        among = "each family" if self.by_family else "all ships"
        return f"exponents shared by {among}, penalties {self.shared:g} and {self.own:g}"


CANDIDATES = [
    Model(by_family, shared, own)
    for by_family in (False, True)
    for shared in (0.02, 0.05, 0.1, 0.3)
    for own in (0.3, 1, 3)
]


def read_ships(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path)
    if missing := [name for name in NEEDED if name not in table]:
        raise SystemExit(f"{path}: no column {', '.join(missing)}")
    table = table.reindex(columns=[*NEEDED, "displacement", "power", "speed", "crew"])
    for name in table.columns[1:]:
        table[name] = pd.to_numeric(table[name], errors="coerce").where(lambda each: each > 0)
    usable = table[NEEDED].notna().all(axis=1) & table["type"].isin(SHIP_TYPES)
    if not usable.all():
        print(f"{(~usable).sum()} rows left out: an unknown type, or a figure missing")
    ships = table[usable].reset_index(drop=True)
    form = SEA_WATER * ships.Lpp * ships.B * ships["T"] * ships.Cb
    ships["displacement"] = ships.displacement.fillna(form)
    ships["family"] = [SHIP_TYPES[each].family for each in ships["type"]]
    ships["design"] = designs(ships)
    ships["fitted"] = ships.groupby("type").Lpp.transform("count") >= FEWEST
    if ships[ships.fitted].groupby("type").design.nunique().max() < 2 or not ships.fitted.any():
        raise SystemExit(f"{path}: no type has {FEWEST} ships of two designs")
    return ships


def designs(ships: pd.DataFrame) -> NDArray[np.int_]:
    """Return a design number for each ship. Ships of one type and nearly one size share it."""
    sizes, kinds = np.log(ships[list(SISTERS)].to_numpy()), ships["type"].to_numpy()
    design = np.arange(len(ships))
    for n in range(len(ships)):
        near = (abs(sizes - sizes[n]) < list(SISTERS.values())).all(axis=1) & (kinds == kinds[n])
        design[np.isin(design, design[near])] = design[n]
    return design


def proportions(ships: pd.DataFrame) -> pd.DataFrame:
    fullness = ships.displacement / (ships.Lpp**2 * ships.B)
    return pd.DataFrame(
        {"breadth": ships.B / ships.Lpp, "depth": ships.D / ships.Lpp, "fullness": fullness}
    )


def _columns(ships: pd.DataFrame, model: Model) -> tuple[Vector, Vector]:
    """Return the regression's design matrix, and the ridge penalty of each column."""
    logs = np.log(np.column_stack([ships.displacement, proportions(ships)]))
    logs[:, 2] *= ships.family.isin(WITH_DEPTH).to_numpy()
    kinds = pd.get_dummies(ships["type"]).to_numpy(float)
    shared = np.ones((len(ships), 1))
    if model.by_family:
        shared = pd.get_dummies(ships.family).to_numpy(float)
    blocks = [
        (kinds, 1e-9),
        *((logs * member[:, None], model.shared) for member in shared.T),
        *((logs * member[:, None], model.own) for member in kinds.T),
    ]
    penalties = [np.full(block.shape[1], penalty) for block, penalty in blocks]
    return np.hstack([block for block, _ in blocks]), np.concatenate(penalties)


def _log_shares(ships: pd.DataFrame) -> Vector:
    return np.log((ships.lightship / ships.displacement).to_numpy())


def _solve(columns: Vector, penalties: Vector, observed: Vector) -> Vector:
    weights = np.ones(len(observed))
    for _ in range(8):
        weighted = columns.T * weights
        solution = np.linalg.solve(weighted @ columns + np.diag(penalties), weighted @ observed)
        weights = HUBER_LIMIT / np.maximum(abs(columns @ solution - observed), HUBER_LIMIT)
    return solution


def cross_validated(ships: pd.DataFrame, model: Model) -> pd.Series:
    """Return each ship's error, log(predicted / built), from a fit that leaves out its sisters."""
    (columns, penalties), observed = _columns(ships, model), _log_shares(ships)
    errors = pd.Series(np.nan, ships.index)
    for _, design in ships[ships.fitted].groupby("design"):
        rest = (ships.design != design.design.iloc[0]).to_numpy()
        if (ships["type"][rest] == design["type"].iloc[0]).any():
            solution = _solve(columns[rest], penalties, observed[rest])
            errors[design.index] = columns[~rest] @ solution - observed[~rest]
    return errors.dropna()


def _scatter(ships: pd.DataFrame, errors: pd.Series, kind: str) -> float:
    """Return a ship type's mean error, blended with the overall one; wider if it has few ships."""
    own = abs(errors[ships["type"][errors.index] == kind])
    mean = (own.sum() + PRIOR_SHIPS * abs(errors).mean()) / (len(own) + PRIOR_SHIPS)
    return float(mean * (1 + 1 / max(len(own), 1)) ** 0.5)


def standardised(ships: pd.DataFrame, errors: pd.Series) -> pd.Series:
    """Divide each ship's error by the typical error of the other designs of its type."""
    design = ships.design[errors.index]
    scatters = [
        _scatter(ships, errors[design != design[n]], ships["type"][n]) for n in errors.index
    ]
    return abs(errors) / scatters


def formula_of(ships: pd.DataFrame, model: Model, kind: str) -> dict[str, float]:
    """Return the rounded constant and exponents of the lightship formula for one ship type."""
    columns, penalties = _columns(ships, model)
    solution = _solve(columns, penalties, _log_shares(ships))
    own, names = (ships["type"] == kind).to_numpy(), ["Lpp", "B", "D", "displacement"]
    exponents = []
    for name in names:
        larger = _columns(ships.assign(**{name: ships[name] * np.e}), model)[0]
        exponent = float(((larger - columns) @ solution)[own][0])
        if name == "displacement":
            exponent += 1  # The model gives lightship / Δ.
        exponents.append(round(exponent, 3) + 0.0)  # Adding 0.0 turns -0.0 into 0.0.
    fitted = columns @ solution + np.log(ships.displacement.to_numpy())
    constant = np.exp(np.mean(fitted[own] - np.log(ships[own][names]) @ exponents))
    return {"K": float(f"{constant:.4g}"), **dict(zip("abcd", exponents, strict=True))}


def grows_with_size(ships: pd.DataFrame, model: Model) -> bool:
    """Return whether the model makes every type of ship heavier as it gets longer or wider."""
    formulas = (formula_of(ships, model, kind) for kind in set(ships["type"][ships.fitted]))
    return all(min(f["a"], f["b"]) + f["d"] >= LEAST_GROWTH and f["c"] >= 0 for f in formulas)


def service(ships: pd.DataFrame, quantity: str, causes: list[str]) -> dict[str, object]:
    """Fit speed, power or crew as a power law of `causes`, with a constant for each ship type."""
    known = ships[ships.fitted].dropna(subset=[quantity, *causes])
    if known.empty:
        return {"exponents": {}, "K": {}}
    kinds = pd.get_dummies(known["type"])
    columns = np.hstack([kinds.to_numpy(float), np.log(known[causes].to_numpy())])
    solution = _solve(columns, np.full(columns.shape[1], 1e-6), np.log(known[quantity].to_numpy()))
    constants, exponents = np.exp(solution[: kinds.shape[1]]), solution[kinds.shape[1] :]
    return {
        "exponents": {name: round(float(e), 3) for name, e in zip(causes, exponents, strict=True)},
        "K": {kind: float(f"{k:.3g}") for kind, k in zip(kinds, constants, strict=True)},
    }


def group_shares(ships: pd.DataFrame) -> pd.DataFrame:
    """Return each group's share of the lightship, by the published formulas that `new` uses."""
    rows = {}
    for n, ship in ships[ships.fitted].iterrows():
        known = ship[["Lpp", "B", "D", "T", "Cb", "power", "speed"]].dropna()
        settings = [f"vessel.{name}={value}e0" for name, value in known.items()]
        with suppress(InputError):
            estimate = by_published_formulas(particulars_only("-", ship["type"], settings), ())
            groups = {g.group.id: estimate[g.key.weight] for g in estimate.groups_of("lightship")}
            rows[n] = {name: weight / sum(groups.values()) for name, weight in groups.items()}
    return pd.DataFrame.from_dict(rows, orient="index")


def ranges(ships: pd.DataFrame) -> dict[str, dict[str, list[float]]]:
    """Return the least and greatest value of each ratio: in all ships, by family and by type."""
    ratios = {name: ships.eval(formula.replace("^", "**")) for name, formula in RATIOS.items()}
    found: dict[str, dict[str, list[float]]] = {}
    for name, ratio in (ratios | dict(group_shares(ships).items())).items():
        known = ratio.dropna()
        peers = [("all", known), *known.groupby(ships.family), *known.groupby(ships["type"])]
        found[name] = {
            str(among): [float(f"{x:.3g}") for x in (values.min(), values.max())]
            for among, values in peers
            if len(values) >= FEWEST and (name in BY_TYPE or among not in SHIP_TYPES)
        }
    return found


def percent_errors(errors: pd.Series) -> dict[str, float]:
    off = 100 * abs(np.exp(errors) - 1)
    return {
        "median": round(float(off.median()), 1),
        "worst_tenth": round(float(off.quantile(0.9)), 1),
    }


def fit(ships: pd.DataFrame, source: str) -> dict[str, object]:
    tried = {model: cross_validated(ships, model) for model in CANDIDATES}
    for model, errors in tried.items():
        print(f"{100 * abs(errors).mean():5.2f} % mean, {percent_errors(errors)}: {model}")
    model = min(tried, key=lambda each: (not grows_with_size(ships, each), abs(tried[each]).mean()))
    errors = tried[model]
    scores = standardised(ships, errors)
    reach = scores.quantile(min(1, COVERAGE * (1 + 1 / len(scores))), interpolation="higher")
    types = {}
    for kind, own in ships[ships.fitted].groupby("type"):
        checked = errors.index.intersection(own.index)
        if len(checked):
            types[kind] = {
                "ships": len(own),
                "formula": formula_of(ships, model, str(kind)),
                "spread": round(float(np.exp(reach * _scatter(ships, errors, str(kind)))), 3),
                "Lpp": [int(own.Lpp.min()), int(np.ceil(own.Lpp.max()))],
                **percent_errors(errors[checked]),
                "inside": int((scores[checked] <= reach).sum()),
            }
    shapes = proportions(ships).groupby(ships.family)
    return {
        "source": source,
        "model": str(model),
        "ships": len(ships),
        **percent_errors(errors),
        "too_few": ships[~ships["type"].isin(types)]["type"].value_counts().sort_index().to_dict(),
        "types": types,
        "shapes": {
            family: {name: [float(f"{x:.2g}") for x in (c.min(), c.max())] for name, c in s.items()}
            for family, s in shapes
        },
        "ranges": ranges(ships),
        "service": {
            "speed": service(ships, "speed", ["Lpp"]),
            "power": service(ships, "power", ["displacement", "speed"]),
            "crew": service(ships, "crew", ["Lpp"]),
        },
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=(__doc__ or "").splitlines()[0])
    parser.add_argument("table", type=Path)
    parser.add_argument("--source", default="", help="credit for the table")
    parser.add_argument("-o", "--output", type=Path, default=OUTPUT)
    arguments = parser.parse_args()
    fitted = fit(read_ships(arguments.table), arguments.source)
    arguments.output.write_text(json.dumps(fitted, indent=1) + "\n", "utf-8")
    print(f"Kept: {fitted['model']}. Wrote {arguments.output}")


if __name__ == "__main__":
    main()
