"""Where each of the user's `values` is worked: where it is first needed."""

from collections.abc import Iterable

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate


class OwnValues:
    def __init__(self, estimate: Estimate) -> None:
        self._cells = estimate.cells
        self._unworked = {
            working.key: working
            for working in estimate.free_values.values()
            if working.form != "given"
            or working.entry
            or (working.value and working.value.about.note)
        }

    def needed_by(self, workings: Iterable[Working]) -> list[Working]:
        """Those that these workings use and that are not yet worked, in order."""
        found = []
        pending = [(working, self._uses(working)) for working in workings][::-1]
        roots = {working.key for working, _ in pending}
        while pending:
            working, uses = pending[-1]
            if not uses:
                pending.pop()
                if working.key not in roots:
                    found.append(working)
            elif needed := self._unworked.pop(uses.pop(), None):
                roots.discard(needed.key)
                pending.append((needed, self._uses(needed)))
        return found

    def loose(self) -> list[Working]:
        """Those that no item uses, and so belong to the introduction."""
        wanted = set()
        # An extent is never worked.
        pending = [k for k in self._cells if k.kind == "item" and k.field not in ("aft", "forward")]
        while pending:
            for key in self._cells[pending.pop()].needs:
                if key not in wanted and key.kind == "value":
                    wanted.add(key)
                    pending.append(key)
        found = []
        for key in [key for key in self._unworked if key not in wanted]:
            if working := self._unworked.pop(key, None):
                found += [*self.needed_by([working]), working]
        return found

    def _uses(self, working: Working) -> list[Key]:
        keys = [key for each in working.nested() for key in (*each.steps, each.key)]
        return [need for key in keys for need in self._cells[key].needs][::-1]
