"""Messages about units, and the names of physical quantities."""

from reportgen.messages.message import Wording


class Units:
    mismatch = Wording("is {has}, but {needs} goes here")
    described = Wording("{dimension} ({unit})")
    pure_number = Wording("a pure number")
    weight = Wording("a weight")
    length = Wording("a length")
    area = Wording("an area")
    volume = Wording("a volume")
    power = Wording("a power")
    speed = Wording("a speed")
    force = Wording("a force")
    time = Wording("a time")
    density = Wording("a density")
    weight_per_area = Wording("a weight per area")
    weight_per_length = Wording("a weight per length")
    consumption = Wording("a specific consumption")
    flow = Wording("a flow")
    daily_weight = Wording("a daily weight")
    energy = Wording("an energy")
    heat_rate = Wording("a heat rate")
    heating_value = Wording("a heating value")
    rate_of_turn = Wording("a rotational speed")
    apparent_power = Wording("an apparent power")
    moment = Wording("a moment")
    trimming_moment = Wording("a trimming moment")
