"""Recognises a table's column headings, in Spanish or English."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.formula.units import AREA, MASS, VOLUME, find_unit, is_moment_unit
from reportgen.messages.problems import Place
from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.grid import GridCell
from reportgen.vessel.tables.particular_names import particular_named
from reportgen.vessel.tables.rich_text import without_footnote

IGNORED = "ignored"
Headings = Mapping[str, str]


def _vocabulary(**fields: str) -> Headings:
    return {word.strip(): field for field, words in fields.items() for word in words.split(",")}


_NOTE = "nota, notas, observaciones, comentario, comentarios, note, notes, remarks, comments"
_NUMBER_HEADINGS = ("n", "no", "num", "numero")
_ROW_NUMBER = ", ".join((*_NUMBER_HEADINGS, "pos", "orden", "ref", "n ref", "referencia"))
ITEMS = _vocabulary(
    id="id, codigo, clave, code",
    code=f"{_ROW_NUMBER}, cod, swbs, eswbs, wbs, sfi, item no, n item, n partida",
    name="nombre, partida, elemento, concepto, denominacion, equipo, local, espacio, "
    "compartimento, tanque, name, item, room, space, element, tank, designacion, componente, "
    "partidas, conceptos, elementos, items, component, designation, item name, weight item, "
    "tank name, nombre del tanque, compartment",
    description="descripcion, description, item description",
    part="capitulo, part",
    group="grupo, group, grupo de pesos, weight group, categoria, category",
    deck="cubierta, zona, deck, zone",
    count="cantidad, cant, unidades, uds, ud, numero de unidades, count, quantity, qty, units",
    weight="peso, pesos, masa, p, w, weight, mass, wt, wgt, parcial, peso parcial, peso estimado, "
    "peso neto, net weight, peso seco, dry weight",
    each="peso unitario, peso unit, peso ud, peso por unidad, unitario, unit weight, weight each, "
    "p unit, p unitario, masa unitaria, unit wt, unit mass",
    whole="peso total, total, total weight, p total, masa total, total wt, total mass",
    subtotal="subtotal, sub total, total grupo, total del grupo, peso grupo, peso del grupo, "
    "group total, group weight",
    gross="peso con margen, peso mas margen, weight with margin, weight incl margin",
    included="incluir, incluido, incluida, include, included",
    unit="unidad, unit, uom",
    area="area, superficie, sup",
    rate="ratio, tipo, tipo de local, uso, densidad, peso especifico, rate, kind, type",
    volume="volumen, capacidad, vol, volume, capacity",
    density="densidad del liquido, density, dens, ρ, sg, specific gravity",
    content="liquido, contenido, fluido, liquid, content, contents",
    role="funcion, rol, role",
    fill="llenado, grado de llenado, porcentaje de llenado, fill, filling, lleno, full",
    bottom="fondo, z fondo, z min, zmin, bottom",
    top="techo, z techo, z max, zmax, top",
    free_surface="superficie libre, superficies libres, sup libre, msl, fsm, total fsm, max fsm, "
    "free surface",
    frame="cuaderna, cuad, cna, frame",
    xg="xg, lcg, x, abscisa, xcg",
    yg="yg, tcg, y, ycg",
    kg="kg, vcg, zg, z, zcg",
    aft="desde, x popa, x inicio, extremo de popa, from, x from, aft, aft end",
    forward="hasta, x proa, x fin, extremo de proa, to, x to, forward, forward end",
    origin="origen, origin",
    source="fuente, source",
    place="ubicacion, lugar, place, location",
    note=_NOTE,
    moment="momento, mt, mx, my, mz",  # Its own figures tell its axis.
    moment_xg="ml",
    moment_kg="mv",
    ignored="porcentaje, percent, share",
)
CURVE = _vocabulary(
    x="x, abscisa, posicion, distancia, position, distance",
    area="area, a, superficie, area de la seccion, area seccion, sectional area, section area",
    ignored=f"{_ROW_NUMBER}, {_NOTE}, seccion, cuaderna, station, section, frame",
)
SHIPS = _vocabulary(
    name="nombre, buque, barco, nombre del buque, name, ship, vessel, ship name, vessel name",
    Lpp="lpp, l, lbp, eslora, eslora entre perpendiculares, length",
    Loa="loa, eslora total",
    B="b, manga, beam, breadth",
    D="d, puntal, depth",
    T="t, calado, draught, draft",
    Cb="cb, coeficiente de bloque",
    displacement="desplazamiento, displacement, δ",
    deadweight="peso muerto, pm, tpm, dwt, deadweight",
    lightship="peso en rosca, rosca, pr, peso rosca, desplazamiento en rosca, lightship, "
    "lightweight, light ship, lightship weight",
    power="potencia, power",
    speed="velocidad, speed",
    range="autonomia, range",
    crew="tripulacion, tripulantes, crew",
    passengers="pasajeros, pasaje, passengers",
    ignored=f"{_ROW_NUMBER}, {_NOTE}",
)
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]\W*")
_AXIS_WORDS = {
    "xg": r"long(itudinale?s?|it|l)?|lcg|xg|xcg|abscisa",
    "yg": r"trans(v|versale?s?|verse)?|tcg|yg|ycg",
    "kg": r"vert(icale?s?)?|vcg|kg|zg|zcg",
}
_AXIS_LETTERS = {"xg": "x|l", "yg": "y|t", "kg": "z|v"}
_MOMENT = re.compile(
    r"\b(momentos?|moments?|[lvt]?mom|mtos?|mmt)\b|^m (long|vert|trans|[xyzlvt]$)|"
    r"^(p|w|peso|weight|masa) ?(x |por )?([xyzk]g|[lvt]cg|[xyz]$)|^m[xyzk]g$"
)
_ARM = (
    r"brazos?|arms?|levers?|cdg|cg|cog|centros?( de gravedad)?|cent(re|er)s?( of gravity)?|pos\w*"
)
_FROM_WHERE = r" (desde|from|sobre|above|abv|respecto|ref|a|de|aft of|fwd of|forward of) .*"
_LENGTHS = ("m", "cm", "mm", "ft")
_FREE_SURFACE = re.compile(
    r"(momentos?|mto|mom|m)( de| por)? (sup|superficies?|s) (libres?|l)( t m| tm)?|"
    r"(free surface( moment)?|fs moment|(total )?fsm)( tonne m| t m| tm)?"
)


@dataclass(frozen=True)
class Column:
    """A table column: its heading, and the field and unit it names. `field` is "" if unknown."""

    heading: GridCell
    field: str
    words: str
    unit: str = ""
    is_stated: bool = False  # The vessel file says what it is.

    @property
    def is_numbering(self) -> bool:
        return self.words in _NUMBER_HEADINGS


def read_heading(cell: GridCell, vocabulary: Headings) -> Column:
    """Parse a table's column heading into what it holds and its unit: "Peso kg" → weight, kg."""
    # `KG` alone is the height of the centre of gravity; after a name it is a unit.
    words, unit = _split_unit(without_footnote(cell.text[:200]), vocabulary)
    field = vocabulary.get(words, "")
    known = find_unit(unit)
    if vocabulary is ITEMS:
        if _FREE_SURFACE.fullmatch(words) or field == "free_surface":
            field, unit = "free_surface", "t·m" if is_moment_unit(unit) else unit
        elif unit and known and known.dimension == MASS / AREA:
            field = "rate"
        elif unit and known and known.dimension == MASS / VOLUME:
            field = "density"
        elif not words and known and known.dimension == AREA:
            field = "area"
        elif unit == "%" and field != "fill":
            field = IGNORED
        elif "%" in cell.text and field in ("", "whole", "weight", "group"):
            field, unit = IGNORED, "%"
        elif cell.text == "#":
            field = "code"
        elif not words and known and known.symbol == "t":
            field = "weight"
        elif not field:
            field = _arm_or_moment(words, unit)
        if field in _AXIS_WORDS and unit and not known:  # As in "XG (m desde Ppp)".
            unit = next((word for word in re.findall(r"\w+", unit) if word in _LENGTHS), "")
    elif vocabulary is SHIPS and not field:
        field, own_unit = particular_named(cell.text)
        unit = own_unit if field else unit
    return Column(cell, field, words, unit)


def _arm_or_moment(words: str, unit: str) -> str:
    """Return the field of a heading such as "Brazo vertical", "L.C.G." or "Mto. long.", or ""."""
    initials_joined = re.sub(r"\b(\w) (\w) g\b|\b([xyzk]) g\b", r"\1\2\3g", words)
    words = re.sub(_FROM_WHERE, "", re.sub(r" de gravedad| of gravity", "", initials_joined))
    is_moment = _MOMENT.search(initials_joined) or (is_moment_unit(unit) and unit.lower() != "tm")
    for axis, names in _AXIS_WORDS.items():
        if is_moment and re.search(rf"\b({names})\b", re.sub(r" kg m$", "", initials_joined)):
            return f"moment_{axis}"
        either = f"{names}|{_AXIS_LETTERS[axis]}"
        arm = rf"({names})|({_ARM}) ({either})|({either}) ({_ARM})"
        if not is_moment and re.fullmatch(f"({arm})( m)?", words):
            return axis
    return "moment" if is_moment else ""


def _split_unit(text: str, vocabulary: Headings) -> tuple[str, str]:
    if bracketed := _BRACKETED.fullmatch(text):
        unit = bracketed[2].strip()
        return plain_words(bracketed[1]), "" if unit == "-" else unit
    if plain_words(text) in vocabulary:
        return plain_words(text), ""
    if find_unit(text):
        return "", text
    for gap in re.finditer(r"[\s_,/]+(?:(?:en|in)\s+)?", text):
        name, unit = plain_words(text[: gap.start()]), text[gap.end() :]
        if name in vocabulary and unit and find_unit(unit):
            return name, unit
    return plain_words(text), ""


def is_header(vocabulary: Headings, texts: list[str]) -> bool:
    fields = {vocabulary.get(_split_unit(text[:200], vocabulary)[0], IGNORED) for text in texts}
    return len(fields - {IGNORED, "code", "moment"}) > 1


def is_known(heading: str) -> bool:
    """Return whether a heading names a column of any kind of table."""
    cell = GridCell(heading, Place(""))
    return any(read_heading(cell, each).field for each in (ITEMS, CURVE, SHIPS))
