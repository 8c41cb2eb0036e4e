"""Reads quantities estimated from other ships, by scaling one ship or by regression on several."""

from collections.abc import Iterator

from reportgen.formula import Name, names
from reportgen.formula.units import UnitError, conversion
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.lists import all_of, comma_separated
from reportgen.messages.problems import Place
from reportgen.text.spelling import fold
from reportgen.vessel.fields.spanish import bilingual_key, bilingual_path
from reportgen.vessel.fields.values import MODEL, VALUE_FIELDS
from reportgen.vessel.model.values import (
    Formula,
    Given,
    Invalid,
    MethodCall,
    Regression,
    Sample,
    Scaled,
    Value,
)
from reportgen.vessel.model.vessel import ReferenceShip
from reportgen.vessel.read.quantities import read_number, read_scalar
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.read.references import UNITS, datum_named, read_ship_data, reference_key
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, joined

FEWEST_SHIPS = 3


def read_scaled(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    node = fields["scale"]
    invalid = Invalid(place=node.place, path=path)
    by = _measure(reader, fields, path)
    base = _base(reader, fields.get("base"), node, path)
    if not by or not base:
        return invalid
    figure: Given | None
    centre = {}
    if isinstance(node, Scalar) and node.text[:1].isalpha():
        datum = datum_named(base, node.text)
        if not datum:
            hint = did_you_mean(reference_key(node.text), base.data)
            message = say.values.base_lacks_datum(datum=node.text, hint=hint)
            return reader.invalid(node.place, path, message)
        unit = _datum_unit(reader, node, unit, path)
        figure = _figure(base, datum, node.place, path, unit)
        centre = dict(_scaled_centre(base, datum, node.place, path))
    else:
        figure = read_number(reader, node, unit, joined(path, "scale"))
    needed = names(by.tree) if isinstance(by, Formula) else ()  # A method's are found later.
    if lacking := [name for name in needed if reference_key(name) not in base.data]:
        message = say.values.base_lacks(lacking=all_of(map(bilingual_path, lacking)))
        reader.complain(fields.get("base", node).place, path, message)
    if lacking or not figure:
        return invalid
    data = _data(base, by) if isinstance(by, Formula) else base.data
    return Scaled(
        figure, by, base.name, data, centre, place=node.place, path=path, unit=figure.unit
    )


def _measure(reader: Reader, fields: NodesByKey, path: str) -> Formula | MethodCall | None:
    """Read what a figure is scaled by: a formula, or a method whose result is compared."""
    from reportgen.vessel.read.values import read_value  # It is what calls this module.

    node = fields.get("by")
    if isinstance(node, Mapping) and node.get("method"):
        value = read_value(reader, node, None, joined(path, "by"))
        if isinstance(value, MethodCall | Invalid):
            return value if isinstance(value, MethodCall) else None
    return _formula(reader, fields, "by", fields["scale"], path)


def _figure(ship: ReferenceShip, key: str, place: Place, path: str, unit: str | None) -> Given:
    readings = ship.typed[key].readings if key in ship.typed else ()
    return Given(ship.data[key], place=place, path=path, unit=unit, readings=readings)


def _scaled_centre(
    ship: ReferenceShip, datum: str, place: Place, path: str
) -> Iterator[tuple[str, Value]]:
    """Yield the centre that a ship gives for one of her weights, scaled by length and by depth."""
    for axis, size in (("xg", "Lpp"), ("kg", "D")):
        spellings = [axis] if datum == "lightship" else [f"{datum}_{axis}", f"{axis}_{datum}"]
        key = next((each for each in spellings if each in ship.data), "")
        if key and size in ship.data:
            at = f"{path.rpartition('.')[0]}.{axis}"
            figure, by = (
                _figure(ship, key, place, at, "m"),
                Formula(Name(size), place=place, path=at),
            )
            yield (
                axis,
                Scaled(figure, by, ship.name, _data(ship, by), place=place, path=at, unit="m"),
            )


def read_regression(reader: Reader, fields: NodesByKey, unit: str | None, path: str) -> Value:
    node = fields["regression"]
    datum = reference_key(reader.text(node, joined(path, "regression")))
    against = _formula(reader, fields, "against", node, path)
    model = reader.word(fields.get("model"), MODEL, joined(path, "model"))
    if not against:
        return Invalid(place=node.place, path=path)
    needed = [datum, *map(reference_key, names(against.tree))]
    samples = tuple(
        Sample(ship.name, ship.data[datum], _data(ship, against))
        for ship in reader.references.values()
        if all(key in ship.data for key in needed)
    )
    if len(samples) < FEWEST_SHIPS:
        keys = comma_separated(map(bilingual_path, needed))
        message = say.values.too_few_ships(fewest=FEWEST_SHIPS, needed=keys, count=len(samples))
        return reader.invalid(node.place, path, message)
    unit = _datum_unit(reader, node, unit, path)
    power = model == "power"
    return Regression(datum, against, power, samples, place=node.place, path=path, unit=unit)


def _data(ship: ReferenceShip, formula: Formula) -> dict[str, float]:
    return {name: ship.data[reference_key(name)] for name in names(formula.tree)}


def _datum_unit(reader: Reader, node: Node, wanted: str | None, path: str) -> str | None:
    typed = reader.text(node, path)
    own = UNITS.get(reference_key(typed))
    if own is not None and wanted is not None:
        try:
            if conversion(own, wanted) != 1:
                raise UnitError(say.values.in_another_unit(own=own, wanted=wanted))
        except UnitError as error:
            reader.complain(node.place, path, say.values.wrong_unit(what=typed, error=error))
    return own if wanted is None else wanted


def _formula(reader: Reader, fields: NodesByKey, key: str, near: Node, path: str) -> Formula | None:
    node = fields.get(key)
    value = read_scalar(reader, node, None, joined(path, key)) if isinstance(node, Scalar) else None
    if isinstance(value, Formula) and names(value.tree):
        return value
    if not isinstance(value, Invalid):
        message = say.values.formula_needed(key=bilingual_key(key, VALUE_FIELDS))
        reader.complain((node or near).place, path, message)
    return None


def _base(reader: Reader, node: Node | None, near: Node, path: str) -> ReferenceShip | None:
    if node is None and len(reader.references) == 1:
        return next(iter(reader.references.values()))
    if node is None:
        reader.complain(near.place, path, say.values.base_missing())
        return None
    if not isinstance(node, Scalar):
        reader.base_ships.append(read_ship_data(reader, node, joined(path, "base")))
        return reader.base_ships[-1]
    if fold(node.text) not in reader.references:
        hint = did_you_mean(node.text, [ship.name for ship in reader.references.values()])
        reader.complain(node.place, path, say.values.unknown_reference(name=node.text, hint=hint))
    return reader.references.get(fold(node.text))
