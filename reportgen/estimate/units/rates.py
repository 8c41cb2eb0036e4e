"""Give a unit to the bare numbers that multiply a rate: in `40 * 2.5 kg/m`, 40 is in metres."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.estimate.units.terms import Term
from reportgen.formula.units import BASES, MASS, VOLUME, Dimension, Unit, find_unit


def completed(term: Term, wanted: Dimension) -> Term | None:
    """Return a product of a rate and bare numbers with the `wanted` dimension, or else None.

    The numbers supply what is missing, in the units that the formula itself uses.
    """
    rates = [each.unit for each in term.measured if _is_a_rate(each.unit)]
    if not (rates and term.is_loose and term.dimension) or term.dimension == wanted:
        return None
    target = wanted
    if wanted == MASS and not term.dimension.mass:
        target = VOLUME  # Of fresh water, which weighs a tonne per m³.
    # A bare weight is in tonnes, unless it stands beside a rate that shows another unit.
    if target.mass != term.dimension.mass and not term.converts_only_literals:
        return None
    pieces = [piece for rate in rates for piece in reversed(rate.split("/"))]
    sizes: dict[Dimension, float] = {}
    for symbol in (*pieces, *(each.unit for each in term.measured)):
        sizes = dict(_base_sizes(symbol)) | sizes
    size = term.size
    for base, power in zip(BASES, (target / term.dimension).powers, strict=True):
        size *= sizes.get(base, 1) ** power
    return replace(term, dimension=wanted, size=size)


def _is_a_rate(symbol: str) -> bool:
    above, slash, _ = symbol.partition("/")
    unit = find_unit(above)
    return bool(slash and unit and unit.dimension in (MASS, VOLUME))


def _base_sizes(symbol: str) -> Iterator[tuple[Dimension, float]]:
    """Yield a unit's base quantity and its size: for litres, length and 0.1 m."""
    unit: Unit | None = find_unit("CV" if symbol == "CVh" else symbol)
    for base in BASES:
        for power in (1, 2, 3):
            if unit and unit.dimension == base**power:
                yield base, float(unit.size) ** (1 / power)
