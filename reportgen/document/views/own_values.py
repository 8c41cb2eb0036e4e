"""Schedules each named value of the input's `values` section to be explained at its first use."""

from collections.abc import Iterable

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate


class OwnValues:
    def __init__(self, estimate: Estimate) -> None:
        self._cells = estimate.cells
        self._unexplained = {
            working.key: working
            for working in estimate.free_values.values()
            if working.form != "given"
            or working.entry
            or (working.value and working.value.about.note)
        }

    def needed_by(self, workings: Iterable[Working]) -> list[Working]:
        """Return the user-defined variables that must be explained before these calculations.

        Each is returned only once per report, and after the variables that it depends on.
        """
        found = []
        pending = [(working, self._uses(working)) for working in workings][::-1]
        roots = {working.key for working, _ in pending}
        while pending:
            working, uses = pending[-1]
            if not uses:
                pending.pop()
                if working.key not in roots:
                    found.append(working)
            elif needed := self._unexplained.pop(uses.pop(), None):
                roots.discard(needed.key)
                pending.append((needed, self._uses(needed)))
        return found

    def unused_by_items(self) -> list[Working]:
        """Return the user-defined values that no item uses, for the introduction to explain."""
        wanted = set()
        # An item's extent is never explained, so it does not count as a use.
        pending = [k for k in self._cells if k.kind == "item" and k.field not in ("aft", "forward")]
        while pending:
            for key in self._cells[pending.pop()].needs:
                if key not in wanted and key.kind in ("value", "table"):
                    wanted.add(key)
                    pending.append(key)
        found = []
        for key in [key for key in self._unexplained if key not in wanted]:
            if working := self._unexplained.pop(key, None):
                found += [*self.needed_by([working]), working]
        return found

    def _uses(self, working: Working) -> list[Key]:
        keys = [key for each in working.nested() for key in (*each.steps, each.key)]
        return [need for key in keys for need in self._cells[key].needs][::-1]
