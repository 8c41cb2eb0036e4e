"""Bring the user's hydrostatic table to the ship's axes, and interpolate in it."""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import median

from reportgen.messages import say
from reportgen.messages.problems import InputError, Problem
from reportgen.vessel.fields.hydrostatics import ALONG_THE_SHIP, HYDROSTATIC_COLUMNS
from reportgen.vessel.model.values import Given
from reportgen.vessel.model.vessel import Hydrostatics

Columns = dict[str, tuple[float, ...]]
_ZEROS = {"aft": 0, "midship": 0.5, "forward": 1}  # Of Lpp.
_NEAR_AMIDSHIPS = 0.2  # Of Lpp. No centre of buoyancy is this near to a perpendicular.
_FRESH_WATER = 1.01  # In t/m³: the densest that counts as fresh.
_NOISE = 1e-12


@dataclass(frozen=True, eq=False)
class HydrostaticTable:
    """The level-keel hydrostatics, in order of displacement and from the aft perpendicular.

    The user's table had its zero at `zero` metres, and was positive forward if `sign` is 1.
    `derived` names the columns that were calculated from others.
    """

    columns: Mapping[str, tuple[float, ...]]
    zero: float
    sign: int
    derived: tuple[str, ...]

    def read(self, column: str, value: float, by: str = "displacement") -> float | None:
        """Interpolate a column where the column `by` has this value; None beyond the table."""
        if not self.reaches(value, by):
            return None
        ys = self.columns[column]
        if len(ys) == 1:
            return ys[0]
        xs = self.columns[by]
        row = self.row_before(value, by)
        share = (value - xs[row]) / (xs[row + 1] - xs[row]) if xs[row + 1] != xs[row] else 0
        return ys[row] + share * (ys[row + 1] - ys[row])

    def reaches(self, value: float, by: str = "displacement") -> bool:
        """Return whether a value is within a column. A lone row with no displacement fits all."""
        xs = self.columns.get(by)
        return xs is None or xs[0] * (1 - _NOISE) <= value <= xs[-1] * (1 + _NOISE)

    def row_before(self, value: float, by: str = "displacement") -> int:
        """Return the first of the two rows that are nearest to a value."""
        xs = self.columns[by]
        return max(0, min(bisect_left(xs, value) - 1, len(xs) - 2))


@dataclass(frozen=True)
class TableReading:
    """Says that a cell's value is read from a column, entering by another with its formula."""

    table: HydrostaticTable
    column: str
    by: str = "displacement"


def hydrostatic_table(typed: Hydrostatics, length: float, density: float) -> HydrostaticTable:
    """Return the table in the ship's axes, or raise `InputError` if its own cannot be told."""
    columns = {name: tuple(each.number for each in cells) for name, cells in typed.columns.items()}
    zero, sign = 0.0, 1
    if along := [name for name in ALONG_THE_SHIP if name in columns]:
        zero, sign = _axis(typed, typed.columns[along[0]], length)
    for name in along:
        columns[name] = tuple(zero + sign * x for x in columns[name])
        middle = sorted(zip(columns[name], typed.columns[name], strict=True), key=lambda p: p[0])
        x, given = middle[len(middle) // 2]
        if x < 0.1 * length:
            message = say.hydrostatics.outside_the_ship(x=x, length=length)
            raise InputError([Problem(given.place, given.path, message)])
    derived = _derived_columns(columns, length, density)
    columns |= derived
    kept = {name: columns[name] for name in HYDROSTATIC_COLUMNS if name in columns}
    return HydrostaticTable(kept, zero, sign, tuple(derived))


def _axis(typed: Hydrostatics, centres: tuple[Given, ...], length: float) -> tuple[float, int]:
    """Return where the table's zero is, and 1 if it is positive forward or else -1."""
    usual = median(each.number for each in centres)
    sign = {"forward": 1, "aft": -1}.get(typed.positive)
    if isinstance(typed.zero, Given):
        zero = typed.zero.number
    elif typed.zero:
        zero = _ZEROS[typed.zero] * length
    elif abs(usual) < _NEAR_AMIDSHIPS * length:
        zero = length / 2
    else:
        zero = 0 if usual * (sign or 1) > 0 else length
    if sign is None and abs(zero - length / 2) < _NEAR_AMIDSHIPS * length:
        if any(each.number for name in ALONG_THE_SHIP for each in typed.columns.get(name, ())):
            first = centres[0]
            raise InputError([Problem(first.place, "hydrostatics", say.hydrostatics.sign_needed())])
    elif sign is None:  # From an end of the ship, only one way leads into it.
        sign = -1 if usual * (length / 2 - zero) < 0 else 1
    return zero, sign or 1


def _derived_columns(given: Columns, length: float, density: float) -> Columns:
    derived: Columns = {}
    if "fresh_displacement" in given and (density < _FRESH_WATER or "displacement" not in given):
        derived["displacement"] = tuple(density * each for each in given["fresh_displacement"])
    elif "volume" in given and "displacement" not in given:
        derived["displacement"] = tuple(density * each for each in given["volume"])
    if "KM" not in given and "KB" in given and "BM" in given:
        derived["KM"] = tuple(kb + bm for kb, bm in zip(given["KB"], given["BM"], strict=True))
    radii = given.get("BML")
    # KB is a small part of KML, so half the draught will do for it.
    heights = given.get("KB") or tuple(draught / 2 for draught in given.get("draught", ()))
    if not radii and "KML" in given and heights:
        radii = tuple(km - kb for km, kb in zip(given["KML"], heights, strict=True))
    weights = (given | derived).get("displacement")
    if "MCT" not in given and radii and weights and min(radii) > 0:
        pairs = zip(weights, radii, strict=True)
        derived["MCT"] = tuple(weight * radius / (100 * length) for weight, radius in pairs)
    return derived
