"""Decides which items are only a row of their group's table, and have no section of their own."""

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import VESSEL, Holder
from reportgen.estimate.model import Estimate
from reportgen.vessel.model.items import AXES

_FEWEST_IN_A_SHIP = 8  # With fewer, their sections take little room.
_FEWEST_IN_A_GROUP = 3
_TABLE_FIELDS = {*AXES, "weight", "count", "area", "rate", "volume", "density", "fill"}
_TABLE_FIELDS |= {"free_surface"}  # It has a table among the loading conditions.
_LONGEST_NOTE = 200


def listed_items(estimate: Estimate) -> frozenset[Holder]:
    plain = [[each.key for each in g.items if _is_plain(estimate, each)] for g in estimate.groups]
    if sum(map(len, plain)) < _FEWEST_IN_A_SHIP:
        return frozenset()
    listed = []
    for group, keys in zip(estimate.groups, plain, strict=True):
        if len(keys) >= min(_FEWEST_IN_A_GROUP, len(group.items)):
            listed += keys
    return frozenset(listed)


def _is_plain(estimate: Estimate, work: ItemWorking) -> bool:
    """Return whether a table's row says all that is known of an item."""
    item = work.item
    has_prose = item.description or item.placement or item.reason
    if has_prose or work.parts or work.at or item.paired or work.fields.keys() - _TABLE_FIELDS:
        return False
    if item.note and len(item.note.text) > _LONGEST_NOTE:
        return False
    for field, working in work.fields.items():
        about = working.value.about if working.value else None
        if working.entry or (about and about.note):
            return False
        # A position by its frame, or one that a sheet measures from midships, is as good as given.
        needs = estimate.cells[working.key].needs
        is_from_midships = item.place.file != estimate.vessel.file and needs == (VESSEL["Lpp"],)
        is_converted = field == "xg" and (item.by_frame or is_from_midships)
        if working.form != "given" and not is_converted:
            return False
    return True
