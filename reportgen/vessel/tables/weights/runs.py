"""Finds the rows that each sum of a weight sheet may be meant to add up."""

from collections.abc import Callable, Sequence

from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.lines import Line


def runs_of(lines: Sequence[Line], index: int) -> list[range]:
    """Return the runs of lines that a line's sum may stand for, the likeliest first."""
    line = lines[index]
    named = labels.part_named(line.label.text)
    if line.kind == "heading" and not line.has_weight:
        return []
    if line.kind in ("summary", "item"):
        subject = line.group if line.kind == "item" else line.label.text
        runs = [_where(lines, lambda each: subject_words(each.group) == subject_words(subject))]
    elif named == "displacement":
        has_both = any(each.part == "lightship" for each in lines) and lines[-1].part != "lightship"
        has_both &= any(each.kind == "item" and each.part != "lightship" for each in lines)
        runs = [range(len(lines))] if has_both else []
    elif named:
        runs = _of_a_part(lines, index, named)
    elif line.rows:
        runs = [line.rows]
    elif line.kind == "heading":
        runs = [_where(lines, lambda each: line in each.headings)]
    else:
        runs = _opened(lines, index) if line.opens else _closed(lines, index)
    return [run for run in runs if any(lines[n].kind == "item" for n in run)]


def subject_words(label: str) -> str:
    return plain_words(labels.subject_of(label))


def _where(lines: Sequence[Line], wanted: Callable[[Line], bool]) -> range:
    """Return the run from the first item or margin that is wanted to the last."""
    found = [n for n, line in enumerate(lines) if line.kind in ("item", "margin") and wanted(line)]
    return range(found[0], found[-1] + 1) if found else range(0)


def _of_a_part(lines: Sequence[Line], index: int, part: str) -> list[range]:
    has_other = any(
        labels.part_named(e.label.text) == "lightship" for e in lines if e.kind != "item"
    )
    if part == "deadweight" and has_other and not any(each.part == part for each in lines):
        return []  # It is what the lightship leaves of the displacement.
    whole = _where(lines, lambda line: line.part in (part, ""))
    items = [n for n in whole if lines[n].kind == "item"]
    # Margins that come after it are not in it, unless it stands above the items too.
    if items and items[-1] < index < whole.stop:
        return [range(whole.start, index)]
    has_a_later = any(labels.part_named(each.label.text) == part for each in lines[index + 1 :])
    if has_a_later and items and items[0] < index:
        return [range(whole.start, index)]
    return [whole, range(whole.start, items[-1] + 1)] if items and index < items[0] else [whole]


def _is_boundary(line: Line) -> bool:
    return line.kind in ("heading", "total", "summary")


def _opened(lines: Sequence[Line], index: int) -> list[range]:
    later = range(index + 1, len(lines))
    own_end = next((n for n in later if _is_boundary(lines[n])), len(lines))
    runs = [range(index + 1, own_end)]
    if headings := lines[index].headings:
        runs.append(_where(lines, lambda each: headings[-1] in each.headings))
    # It may also stand over other subtotals, up to the next total that does.
    pairs = (n for n in later[1:-1] if lines[n].opens and _is_boundary(lines[n + 1]))
    runs.append(range(index + 1, next(pairs, len(lines))))
    return [*runs, _where(lines, lambda each: each.kind == "item"), range(len(lines))]


def _closed(lines: Sequence[Line], index: int) -> list[range]:
    line, earlier = lines[index], range(index - 1, -1, -1)
    last = next((lines[n] for n in earlier if lines[n].kind == "item"), line)
    of_the_part = [n for n in range(len(lines)) if lines[n].part == last.part]
    starts = [next((n + 1 for n in earlier if _is_boundary(lines[n])), 0)]
    has_own_rows = any(each.kind == "item" for each in lines[starts[0] : index])
    later = [lines[n].kind for n in of_the_part if n > index]
    is_grand = not subject_words(line.label.text) or labels.is_before_margins(line.label.text)
    is_grand &= not plain_words(line.label.text).startswith("sub") or not has_own_rows
    is_only = not any(each.kind == "total" for each in lines[:index])
    if (
        is_grand
        and "total" not in later
        and "heading" not in later
        and (is_only or not has_own_rows)
    ):
        end = _where(lines, lambda each: each.part == last.part and each.kind == "item").stop
        return [range(of_the_part[0], max(index, end)), range(0, max(index, end))]
    if not has_own_rows:
        starts = []
    starts.append(next((n + 1 for n in earlier if lines[n].kind == "total"), 0))
    if later or has_own_rows or not is_grand:
        starts += (lines.index(heading) for heading in reversed(last.headings))
        starts.append(_where(lines[:index], lambda each: each.group == last.group).start)
    if "item" in later or not is_grand:  # After the last total that closed other totals.
        pairs = (n for n in earlier[1:-1] if lines[n].kind == lines[n - 1].kind == "total")
        starts.append(next(pairs, 0))
    return [range(start, index) for start in (*starts, of_the_part[0], 0)]
