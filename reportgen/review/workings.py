"""Lists the calculation records of the vessel file's values, for the checks to inspect."""

from collections.abc import Iterator

from reportgen.estimate.cells import Working
from reportgen.estimate.model import Estimate


def all_workings(estimate: Estimate) -> Iterator[tuple[str | None, str, Working, bool]]:
    """Yield how each input value was calculated.

    Each is (item id, field name, calculation record, whether the user justified the item).
    """
    for working in (*estimate.particulars.values(), *estimate.free_values.values()):
        yield None, "", working, False
    for top in estimate.works():
        for work in top.nested():
            for field, working in work.fields.items():
                # A deadweight item's centre may be unknown, and then there is nothing to judge.
                if all(estimate.values[each.key] is not None for each in working.nested()):
                    yield top.item.id, field, working, bool(work.item.reason)
