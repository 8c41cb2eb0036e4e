"""Error messages for unknown or ambiguous names in formulas."""

from reportgen.messages.message import Wording


class Names:
    unknown_item = Wording('"{path}" is not an item.{hint}')
    is_a_part = Wording('"{name}" is a part. Did you mean "{name}.weight"?')
    group_and_item = Wording(
        '"{name}" is both a group and an item: write {group}.{field} or item.{name}.{field}'
    )
    its_fields = Wording("It has {fields}")
    unknown_field = Wording('"{name}" has no "{field}".{hint}')
    ambiguous = Wording('"{typed}" is ambiguous: write {spellings}')
    not_given = Wording('"{typed}" is not given: add {proper} under vessel')
    needs_superstructures = Wording('"{typed}" needs the table of superstructures')
    is_an_item = Wording('"{typed}" is an item. Did you mean "{typed}.weight"?')
    define_it = Wording("Define it under values")
    is_a_method = Wording(" To use that method, write {{method: {method}}}")
    unknown = Wording('unknown name "{typed}".{hint}')
    unit_or_value = Wording(
        '"{name}" is both a unit and one of your values. For the value, write the operator '
        "with spaces round it, as in 2 * {name}; for the unit, spell it out or rename the "
        "value"
    )
