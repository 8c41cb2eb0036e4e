"""Error messages for the keys of a weight item."""

from reportgen.messages.message import Wording


class Items:
    deviation_unit = Wording('write "%" or "t" after the number')
    negative_deviation = Wording("a standard deviation cannot be negative")
    extent_form = Wording("an extent is [aft end, forward end]")
    key_of_an_item = Wording(
        'this key belongs to an item, but "{group}" is a group. Write an item\'s id under the '
        "group, and indent this key under that id"
    )
    duplicate_id = Wording("duplicate item id: it is already at {place}. Rename one of the two")
    too_many = Wording("over the limit of {limit} items and parts")
    id_missing = Wording("an item needs an id before the colon")
    only_for_the_whole = Wording("give it for the whole item, and not for one of its parts")
    figure_or_parts = Wording("give {key} or parts, not both: the parts are added up")
    weight_or_area = Wording("give either weight, or area and rate")
    rate_missing = Wording("an area needs its rate in kg/m²")
    weight_missing = Wording("the weight is missing: give weight, parts, or area and rate")
    frame_disagrees = Wording("{frame} is at {x:g} m, but the item's XG is {xg:g} m")
    weight_or_volume = Wording("give either its weight, or its volume with density and fill")
    area_or_volume = Wording("give either its area with a rate, or its volume with a density")
    density_missing = Wording("a volume needs its density, in t/m³ or as one of: {known}")
    level_of_parts = Wording("give bottom and top for each tank, not for the whole item")
    bottom_and_top = Wording("give both its bottom and its top")
