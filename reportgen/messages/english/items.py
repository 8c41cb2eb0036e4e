"""Faults in an item's keys."""

from reportgen.messages.message import Wording


class Items:
    deviation_unit = Wording('write "%" or "t" after the number')
    negative_deviation = Wording("a standard deviation cannot be negative")
    extent_form = Wording("an extent is [aft end, forward end]")
    key_of_an_item = Wording('"{group}" is a group, so its items go one level further in')
    duplicate_id = Wording("duplicate item id: it is already at {place}")
    too_many = Wording("over the limit of {limit} items and parts")
    id_missing = Wording("an item needs an id before the colon")
    only_for_the_whole = Wording("give it for the whole item")
    figure_or_parts = Wording("give either {key} or parts: the parts add up to it")
    weight_or_area = Wording("give either weight, or area and rate")
    rate_missing = Wording("an area needs its rate in kg/m²")
    weight_missing = Wording("the weight is missing: give weight, parts, or area and rate")
