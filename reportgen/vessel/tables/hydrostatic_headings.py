"""Recognises the headings of a hydrostatic table, as programs and booklets word them."""

import re
from dataclasses import dataclass
from functools import lru_cache

from reportgen.text.spelling import plain_words

TRIM = "trim"
_DRAUGHT = "(drafts?|draughts?|calados?)"
_MEAN = (
    "(a?midships?|mid|mld|mou?lded|mean|medio|(de )?trazado|en (la )?(seccion )?(maestra|media))"
)
_DISPLACEMENT = "(displacement|displ?|displt|dispt|desplazamiento|despl?|desplaz|δ)"
_SALT = (
    "(total|extreme|ext|full|s ?w|(in )?(salt|sea) ?water|(en )?agua (salada|de mar)|con apendices)"
)
_FRESH = "(f ?w|(in )?fresh ?water|(en )?agua dulce)"
_MOULDED = "(mld|mou?lded|(de )?trazado|sin apendices)"
_LONGITUDINAL = "(abscisa|posicion longitudinal|long(itudinal)?( position)?)( del?| of)?( the)?"
_CENTRE = "(centro de( la)?|cent(re|er) of|c)"
_ACROSS, _ALONG = "(t|tr|transv|transversal|transverse)", "(l|long|longitudinal)"
# If several columns have one meaning, that which matches the earliest pattern is read.
_PATTERNS = (
    ("draught", f"({_MEAN} )?({_DRAUGHT}|t ?m?)( {_MEAN})*"),
    ("draught", f"({_DRAUGHT} .*|.* {_DRAUGHT})"),
    ("displacement", f"{_DISPLACEMENT}( {_SALT})+|{_SALT} {_DISPLACEMENT}"),
    ("displacement", _DISPLACEMENT),
    ("displacement", f"{_DISPLACEMENT} {_MOULDED}|{_MOULDED} {_DISPLACEMENT}"),
    ("fresh_displacement", f"{_DISPLACEMENT} {_FRESH}"),
    ("volume", f"(displaced )?(volume|volumen|vol)( (displaced|de carena|desplazado|{_SALT}))?"),
    ("volume", f"{_DISPLACEMENT}( volume| vol)?|vol(umen?)? {_MOULDED}|{_MOULDED} volume"),
    ("LCB", f"(l ?c ?b|x ?c?b|x ?c|{_LONGITUDINAL} {_CENTRE} (carena|buoyancy))( .*)?"),
    ("LCF", f"(l ?c ?f|x ?c?f|{_LONGITUDINAL} {_CENTRE} (flotacion|floa?tation))( .*)?"),
    ("KB", f"k ?b|k ?c|v ?c ?b|z ?b|z ?c|(altura del|vertical) {_CENTRE} (carena|buoyancy)"),
    ("KML", f"[kz] ?m ?{_ALONG}|l ?km|(altura del )?metacentro longitudinal"),
    ("KM", f"[kz] ?m( ?{_ACROSS})?|t ?km|(altura del )?metacentro( transversal)?"),
    ("KM", "transverse metacent(re|er)( height)?( above .*)?"),
    ("BML", f"b ?m ?{_ALONG}|radio metacentrico longitudinal"),
    ("BM", f"b ?m( ?{_ACROSS})?|radio metacentrico( transversal)?"),
    ("MCT", "(m ?c ?t|m ?t ?c|mt|mtu|mcto|mtcm)( ?1)?( ?cm?)?|momento (de asiento )?unitario.*"),
    ("MCT", "(momento|mto|moment) (para|de|to) .*(asiento|trim|trimado|trimar).*"),
    ("TPC", "t ?p ?c ?m?|tci|tc|tcm|immersion|(toneladas|tonnes) (por|per) (cm|centimet).*"),
    (TRIM, "(trim|asiento|trimado)( (ve )?(by|por|positivo) .*)?"),
)
_LENGTHS = {"m": "m", "metres": "m", "meters": "m", "metros": "m", "cm": "cm", "mm": "mm"}
_LENGTHS |= {"ft": "ft", "feet": "ft", "pies": "ft"}
_TONNES = ("t", "tn", "tm", "ton", "tons", "tonne", "tonnes", "toneladas", "mt")
_WEIGHTS = dict.fromkeys(_TONNES, "t") | {"kg": "kg"}
_UNITS = {
    "displacement": _WEIGHTS,
    "fresh_displacement": _WEIGHTS,
    "volume": {"m3": "m³"},
    "MCT": {f"{t}m{per}": "t·m/cm" for t in _TONNES for per in ("", "/cm")}
    | {f"{t}m/m": "t·m/m" for t in _TONNES}
    | {"mt": "t·m/cm", "mt/cm": "t·m/cm"},
    "TPC": {f"{t}{per}": "t/cm" for t in _TONNES for per in ("", "/cm")},
}
_FOREIGN_UNITS = (
    *("lt", "longton", "longtons", "lb", "lbs", "kn", "knm", "kgm", "kgm/cm", "kg/cm"),
    *("ltft", "ltft/in", "lt/in", "ft3", "in"),
)
_ANY_UNIT = {*_LENGTHS, *_FOREIGN_UNITS, *(unit for each in _UNITS.values() for unit in each)}
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


@dataclass(frozen=True)
class Heading:
    """What a column holds, and in which unit. A lower `rank` is preferred for the same field."""

    field: str
    rank: int
    unit: str = ""
    unknown_unit: str = ""


@lru_cache(maxsize=1024)
def read_heading(text: str) -> Heading | None:
    """Return the meaning of a heading, or None if it is not that of a column that we read."""
    text = text[:200].replace("∆", "Δ").replace("∇", "volume")
    if "%" in text:
        return None
    name, notes = _BRACKETED.sub(" ", text), _BRACKETED.findall(text)
    typed_unit = next((note for note in reversed(notes) if _compact(note) in _ANY_UNIT), "")
    notes = [note for note in notes if note != typed_unit]
    readings = [(name, typed_unit)]
    if not typed_unit:
        gaps = re.finditer(r"(?<=\S)[\s_,]+(en |in )?", name)
        ends = [(name[: gap.start()], name[gap.end() :]) for gap in gaps]
        readings = [each for each in ends if _compact(each[1]) in _ANY_UNIT] + readings
    # A note may be part of the name, as in "KM (T)", or the name itself, as in "Immersion (TPc)".
    names = [(" ".join([start, *notes]), unit) for start, unit in readings] + readings
    names += [(note, readings[0][1]) for note in notes]
    if typed_unit in ("T", "t"):
        names.append((f"{name} t", ""))
    found = [heading for each in names for heading in _headings(*each)]
    return min(found, key=lambda heading: bool(heading.unknown_unit), default=None)


def _headings(name: str, typed_unit: str) -> list[Heading]:
    found = []
    for rank, (field, pattern) in enumerate(_PATTERNS):
        if re.fullmatch(pattern, plain_words(name)):
            unit = _UNITS.get(field, _LENGTHS).get(_compact(typed_unit), "")
            if unit or not typed_unit:
                found.append(Heading(field, rank, unit))
            elif _compact(typed_unit) in _FOREIGN_UNITS:  # With any other, it is another quantity.
                found.append(Heading(field, rank, "", typed_unit.strip()))
    return found


def _compact(unit: str) -> str:
    return re.sub(r"[\s.·*×^-]|(?<=\w) ?x ?(?=m)", "", unit.casefold()).replace("³", "3")
