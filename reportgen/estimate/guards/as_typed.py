"""Figures whose very text leaves them in doubt, with nothing calculated."""

from collections.abc import Iterator

from reportgen.messages import Message, say
from reportgen.messages.problems import Problem
from reportgen.vessel import limits
from reportgen.vessel.model.values import Adjusted, Given, Value
from reportgen.vessel.model.vessel import Vessel


def doubtful_figures(vessel: Vessel) -> list[Problem]:
    faults = [
        *_rates(vessel),
        *_fills(vessel),
        *_margins(vessel),
        *_percentages(vessel),
        *_ships(vessel),
    ]
    return [Problem(given.place, given.path, message) for given, message in faults]


def _is_a_fraction(value: Value | None) -> bool:
    return isinstance(value, Given) and 0 < value.number < 1


def _rates(vessel: Vessel) -> Iterator[tuple[Given, Message]]:
    for rate in (each.rate for item in vessel.items() for each in item.nested()):
        if isinstance(rate, Given) and _is_a_fraction(rate) and "/" not in rate.typed:
            yield rate, say.guards.bare_rate(number=rate.number)


def _fills(vessel: Vessel) -> Iterator[tuple[Given, Message]]:
    for fill in (each.figures.get("fill") for item in vessel.items() for each in item.nested()):
        if isinstance(fill, Given) and 0 < fill.number <= 1 and "%" not in fill.typed:
            yield fill, say.guards.bare_percentage(number=fill.number, percent=100 * fill.number)


def _margins(vessel: Vessel) -> Iterator[tuple[Given, Message]]:
    for margin in filter(None, (vessel.margins.weight, vessel.margins.displacement)):
        value = margin.value
        if isinstance(value, Given) and _is_a_fraction(value) and value.typed[-1].isdigit():
            yield value, say.guards.bare_fraction(number=value.number, percent=100 * value.number)


def _percentages(vessel: Vessel) -> Iterator[tuple[Given, Message]]:
    for value in (
        each.by
        for each in vessel.all_values()
        if isinstance(each, Adjusted) and each.how != "times"
    ):
        if isinstance(value, Given) and _is_a_fraction(value) and "%" not in value.typed:
            yield value, say.guards.bare_percentage(number=value.number, percent=100 * value.number)


def _ships(vessel: Vessel) -> Iterator[tuple[Given, Message]]:
    for ship in (*vessel.references, *vessel.base_ships):
        for given in ship.typed.values():
            if given.unit == "t" and abs(given.number) > limits.TONNES:
                yield given, say.guards.ship_too_heavy(weight=given.number)
