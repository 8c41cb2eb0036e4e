"""Works out a weight sheet's outline: which rows are sums, and each item's part and group."""

from collections.abc import Sequence
from itertools import pairwise, takewhile

from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.weights import labels
from reportgen.vessel.tables.weights.figures import Figure
from reportgen.vessel.tables.weights.lines import Line
from reportgen.vessel.tables.weights.unmarked import mark_sums

_NEAR_ALL = 0.25  # A first row of the lightship's name is its total, if it is this near to it.


def settle_outline(lines: Sequence[Line], part: str, has_margins: bool) -> None:
    """Set each line's kind, part and group. `part` is the one that the table is read for."""
    for line in lines:
        if line.kind == "margin" and not has_margins and not line.is_stated:
            line.kind = "item"
    _mark_summaries(lines)
    mark_sums(lines)
    _settle_first_total(lines, part)
    _settle_nameless(lines)
    _settle_directions(lines)
    _settle_parts(lines)
    _settle_headings(lines)
    _settle_groups(lines)


def weight_of(lines: Sequence[Line]) -> Figure:
    return sum((line.weight for line in lines if line.kind == "item"), Figure(0))


def _run(lines: Sequence[Line]) -> list[Line]:
    """Return the items that these lines start with."""
    passed = takewhile(lambda line: line.kind in ("item", "left_out"), lines)
    return [line for line in passed if line.kind == "item"]


def _settle_first_total(lines: Sequence[Line], part: str) -> None:
    """Take a row named for a whole part as an item, if it has no rows to be the total of."""
    for index, line in enumerate(lines):
        if line.kind == "item":
            return
        named = labels.part_named(line.label.text)
        if line.kind != "total" or not named or line.is_stated or line.adds:
            continue
        if named == "lightship" and part == "deadweight":
            rest = list(
                takewhile(lambda e: not labels.part_named(e.label.text), lines[index + 1 :])
            )
            if not line.stated.agrees_with(weight_of(rest)):
                line.kind, line.part, line.is_stated = "item", "lightship", True
        elif not labels.is_total(line.label.text):
            gap = abs(weight_of(lines[index + 1 :]).value - line.stated.value)
            later = [e for e in lines[index + 1 :] if labels.part_named(e.label.text)]
            has_rows = any(e.kind == "item" and not e.load for e in lines)
            if not gap <= _NEAR_ALL * line.stated.value and not (later and has_rows):
                line.kind, line.is_stated = "item", True
                line.may_be_total = 0 < gap < line.stated.value / 2


def _subject(line: Line) -> str:
    return plain_words(labels.subject_of(line.label.text))


def _mark_summaries(lines: Sequence[Line]) -> None:
    """Mark a list of the groups' sums that stands before or after the groups themselves."""
    followed = [a for a, b in pairwise(lines) if b.kind in ("item", "heading")]
    names = {_subject(line) for line in followed if line.kind == "heading"}
    names |= {plain_words(labels.without_code(line.record.text("group"))) for line in lines}
    names |= {_subject(line) for line in lines if line.kind == "total"}
    has_sections = any(line.kind == "heading" for line in followed)

    detailed = {plain_words(line.record.text("group")) for line in lines if line.is_named} - {""}

    def names_a_group(line: Line) -> bool:
        is_in_a_group = line.has("group") or (
            not has_sections and any(e.has("group") for e in lines)
        )
        is_only_a_group = not line.is_named and plain_words(line.record.text("group")) in detailed
        is_apart = is_only_a_group or not is_in_a_group
        return line.kind == "item" and _subject(line) in names - {""} and is_apart

    found = [
        not line.is_stated and _subject(line) in names and names_a_group(line) for line in lines
    ]
    for index, line in enumerate(lines):
        if found[index] and sum(found[max(index - 1, 0) : index + 2]) > 1:
            line.kind = "summary"
    if any(line.kind == "summary" for line in lines):
        seen = set()
        for line in (each for each in lines if each.kind == "margin"):
            if line.stated.value in seen:
                line.kind = "left_out"
            seen.add(line.stated.value)


def _settle_nameless(lines: Sequence[Line]) -> None:
    """Take a row with no name for a total, if it is about the sum of all the rows above it."""
    above = 0.0
    for line in lines:
        if (
            line.kind == "item"
            and not line.label.text
            and 0.8 * above < line.weight.value < 1.2 * above
        ):
            line.kind = "total"
        elif line.kind in ("item", "margin") and line.weight.is_known:
            above += line.weight.value


def _settle_directions(lines: Sequence[Line]) -> None:
    """Decide for each total whether it closes the rows above it, or opens those below."""
    is_habit = has_items = False
    everything = weight_of(lines)
    for index, line in enumerate(lines):
        has_items |= line.kind == "item"
        if line.kind != "total" or line.rows:
            continue
        above, below = _run(lines[:index][::-1]), _run(lines[index + 1 :])
        fits_above, fits_below = (line.stated.agrees_with(weight_of(run)) for run in (above, below))
        if line.adds:
            line.opens = line.adds == "below"
        elif not has_items:
            line.opens = True
        elif not below or labels.part_named(line.label.text):
            line.opens = bool(below) and fits_below and not fits_above
        elif fits_above != fits_below:
            line.opens = fits_below or is_habit
        else:
            line.opens = is_habit or (not above and lines[index - 1].kind == "heading")
        if line.opens and below:
            is_habit = fits_below or not line.stated.agrees_with(everything)


def _settle_parts(lines: Sequence[Line]) -> None:
    """Tell lightship from deadweight by a column, a heading, or the total that ends each."""
    current = ""
    for index, line in enumerate(lines):
        named = labels.part_named(line.label.text)
        if line.has("part") and line.kind != "total":
            current = labels.part_named(line.record.text("part")) or "unknown"
        elif named in ("lightship", "deadweight") and (line.kind == "heading" or line.opens):
            current = named
        line.part = line.part or current
        ends_the_lightship = named == "lightship" and line.kind == "total" and not line.opens
        if ends_the_lightship and _are_loads(lines[index + 1 :]):
            current = "deadweight"
            for each in lines[: index + 1]:
                each.part = each.part or "lightship"


def _are_loads(lines: Sequence[Line]) -> bool:
    """Return whether the rows that follow the lightship's total are those of the deadweight."""
    parts = [labels.part_named(line.label.text) for line in lines if line.kind != "item"]
    items = [line for line in lines if line.kind == "item"]
    if "lightship" in parts or not items:
        return False
    loads = [line for line in items if line.is_a_load]
    return any(parts) or 2 * len(loads) > len(items)


def _settle_headings(lines: Sequence[Line]) -> None:
    """Give each line the headings that it is under, and leave out those that head nothing."""
    stack: list[Line] = []
    has_items = has_headings = False
    for index, line in enumerate(lines):
        if line.kind == "heading" and not line.rows and not line.is_stated:
            following = next((e for e in lines[index + 1 :] if e.kind != "left_out"), None)
            is_empty = not following or (following.kind != "item" and not _heads(line, following))
            # Where the first items had no heading of its kind, it is an item with no weight.
            is_first = not any(not e.outranks(line) for e in stack) and (has_items or not stack)
            is_plain = following and line.prominence[:-2] <= following.prominence[:-2]
            is_stray = has_items and is_first and is_plain and (stack or not has_headings)
            if is_empty or (
                is_stray and not (line.code and following and line.outranks(following))
            ):
                line.kind = "left_out"
        if line.kind == "heading":
            while stack and not _heads(stack[-1], line, index):
                stack.pop()
            has_items, has_headings = False, True
        line.headings = [each for each in stack if not each.rows or index in each.rows]
        has_items |= line.kind == "item"
        if line.kind == "heading":
            stack.append(line)


def _heads(heading: Line, other: Line, index: int | None = None) -> bool:
    """Return whether a heading holds another heading, or a total that comes right under it."""
    if other.kind != "heading":
        return other.opens
    if heading.rows and index is not None:
        return index in heading.rows
    if labels.part_named(other.label.text):
        return False
    return heading.outranks(other) or bool(labels.part_named(heading.label.text))


def _settle_groups(lines: Sequence[Line]) -> None:
    """Give each item its group, from the first of the ways that the sheet has."""
    items = [line for line in lines if line.kind == "item"]
    in_column, by_deck = _filled_down(lines, "group"), _filled_down(lines, "deck")
    by_heading, by_total = _by_heading(items), _by_total(lines)
    codes = {line.code[0] for line in items if line.code}
    has_group_codes = 1 < len(codes) < len(items) and all(len(e.code) > 1 for e in items)
    has_group_codes &= all(map(str.isdecimal, codes))
    for line in items:
        typed = in_column.get(line, "")
        if labels.is_code(typed) and line in by_heading:
            typed = ""
        line.group = (
            typed or by_heading.get(line, "") or by_deck.get(line) or by_total.get(line, "")
        )
        if not line.group and has_group_codes:
            line.group = f"Grupo {line.code[0]}"


def _filled_down(lines: Sequence[Line], field: str) -> dict[Line, str]:
    """Return each line's text in a column where it is often written once for several rows."""
    found, above = {}, ""
    for line in lines:
        if line.kind != "total" or line.opens:
            above = line.record.text(field) or above
        found[line] = labels.subject_of(above) if labels.is_total(above) else above
    return found


def _by_heading(items: Sequence[Line]) -> dict[Line, str]:
    """Return each item's outermost heading, but for a part's name or a title over all of them."""
    chains = {e: [h for h in e.headings if not labels.part_named(h.label.text)] for e in items}
    headed = [chain for chain in chains.values() if chain]
    while headed and all(len(c) > 1 and c[0] is headed[0][0] for c in headed):
        for chain in headed:
            del chain[0]
    return {item: chain[0].label.text for item, chain in chains.items() if chain}


def _by_total(lines: Sequence[Line]) -> dict[Line, str]:
    """Return the name of the subtotal that closes, or opens, each item's run of rows."""
    found: dict[Line, str] = {}
    for index, line in enumerate(lines):
        is_whole = labels.part_named(line.label.text) or labels.is_before_margins(line.label.text)
        if line.kind == "total" and labels.subject_of(line.label.text) and not is_whole:
            run = _run(lines[index + 1 :] if line.opens else lines[:index][::-1])
            found |= dict.fromkeys(run, labels.as_a_name(line.label.text))
    return found
