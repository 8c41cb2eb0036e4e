"""Makes one slip at a time in a ship's file, and sees whether the product says anything."""

import re
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import reportgen
from reportgen.pipeline import open_vessel
from reportgen.review.review import review

NOTATION = ("thousands point", "unit left out", "kg for t", "mm for m", "fraction for percentage")
OTHERS = ("zero more", "zero less", "sign", "wrong unit")
_NUMBER = re.compile(r"(?<![\w.^])(\d+(?:[.,]\d+)?)( ?(?:%|[a-zA-Z][\w/²³í]*))?")


@dataclass(frozen=True)
class Slip:
    kind: str
    line: int
    before: str
    after: str
    text: str


@dataclass(frozen=True)
class _InMemory:
    text: str
    main: str = "ship.yaml"

    def read(self, file, limit):
        return self.text.encode()


def calculated(text):
    return reportgen.calculate(open_vessel(_InMemory(text)))


def _digits(value):
    # Four decimals keep 1.235 from being a slip of its own.
    digits = f"{value:.10f}".rstrip("0").rstrip(".")
    return digits + "0" if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits) else digits


def _mistyped(numeral, unit, field_unit):
    """Yields each kind of slip that can be made in a number, and the text that it leaves."""
    value = float(numeral.replace(",", "."))
    yield "zero more", _digits(value * 10) + unit
    yield "zero less", _digits(value / 10) + unit
    yield "sign", f"-{numeral}{unit}"
    if numeral.isdecimal() and 1000 <= value < 10**6:
        yield "thousands point", f"{numeral[:-3]}.{numeral[-3:]}{unit}"
    if unit:
        yield "unit left out", numeral
    if unit.strip() == "%":
        yield "fraction for percentage", _digits(value / 100)
        yield "fraction for percentage", _digits(value / 100) + unit
    for standard, small in (("t", "kg"), ("m", "mm")):
        if (unit.strip() or field_unit) == standard:
            yield f"{small} for {standard}", _digits(value * 1000) + unit
            yield "wrong unit", f"{numeral} {small}"


def slips_in(text):
    """Yields every slip in every number that the calculation uses."""
    lines = text.splitlines(keepends=True)
    values = [cell.given or cell.typed for cell in calculated(text).cells.values()]
    for place, value in {each.place: each for each in values if each and each.place.line}.items():
        line, start = lines[place.line - 1], place.column - 1
        scalar = re.match(r"([^,}\]#\n]|(?<=\d),(?=\d))*", line[start:])[0]
        for found in _NUMBER.finditer(scalar):
            alone = found[0] == scalar.strip(' "±')
            for kind, typed in _mistyped(found[1], found[2] or "", value.unit if alone else None):
                changed = line[: start + found.start()] + typed + line[start + found.end() :]
                whole = "".join([*lines[: place.line - 1], changed, *lines[place.line :]])
                yield Slip(kind, place.line, found[0], typed, whole)


def matters(sound, slipped):
    """Whether the lightship or its KG moves 5 %, its XG 2 % of Lpp, or the deadweight 10 %."""
    before, after = sound.totals["lightship"], slipped.totals["lightship"]
    carried = [each.totals["deadweight"].weight or 0 for each in (sound, slipped)]
    return (
        abs(after.weight / before.weight - 1) >= 0.05
        or abs(after.kg / before.kg - 1) >= 0.05
        or abs(after.xg - before.xg) >= 0.02 * sound.particular("Lpp")
        or abs(carried[1] - carried[0]) >= 0.1 * carried[0] > 0
    )


def findings_of(estimate):
    return {(each.code, each.item, each.figures.get("quantity")) for each in review(estimate)}


def outcome(sound, known, slip):
    """The findings that a slip adds to the `known` ones; or "refused", or "harmless"."""
    try:
        slipped = calculated(slip.text)
    except reportgen.InputError:
        return "refused"
    return findings_of(slipped) - known if matters(sound, slipped) else "harmless"


def main():
    """Prints how each kind of slip fares in the ships of a folder."""
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).with_name("sound_ships")
    counts = {kind: Counter() for kind in (*NOTATION, *OTHERS)}
    for path in sorted(folder.glob("*.yaml")):
        text = path.read_text("utf-8")
        sound = calculated(text)
        known = findings_of(sound)
        for slip in slips_in(text):
            added = outcome(sound, known, slip)
            result = added if isinstance(added, str) else "said" if added else "unsaid"
            counts[slip.kind][result] += 1
    print("| Slip | Tried | Refused | Matter, and are said | Matter, and go unsaid |")
    print("|---|--:|--:|--:|--:|")
    for kind, n in counts.items():
        print(f"| {kind} | {n.total()} | {n['refused']} | {n['said']} | {n['unsaid']} |")


if __name__ == "__main__":
    main()
