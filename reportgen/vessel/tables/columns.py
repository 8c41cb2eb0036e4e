"""Recognises a table's column headings, in Spanish or English."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.formula.units import AREA, MASS, VOLUME, find_unit, is_moment_unit
from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.grid import GridCell
from reportgen.vessel.tables.rich_text import without_footnote

IGNORED = "ignored"
Headings = Mapping[str, str]


def _vocabulary(**fields: str) -> Headings:
    return {word.strip(): field for field, words in fields.items() for word in words.split(",")}


_NOTE = "nota, notas, observaciones, comentario, comentarios, note, notes, remarks, comments"
_NUMBER_HEADINGS = ("n", "no", "num", "numero")
_ROW_NUMBER = ", ".join((*_NUMBER_HEADINGS, "pos", "orden"))
ITEMS = _vocabulary(
    id="id, codigo, clave, code",
    name="nombre, partida, elemento, concepto, denominacion, equipo, local, espacio, "
    "compartimento, tanque, name, item, room, space, element, tank",
    description="descripcion, description",
    part="capitulo, part",
    group="grupo, cubierta, zona, group, deck, zone",
    count="cantidad, cant, unidades, uds, ud, numero de unidades, count, quantity, qty, units",
    weight="peso, pesos, masa, p, w, weight, mass",
    each="peso unitario, peso unit, peso ud, peso por unidad, unitario, unit weight, weight each",
    whole="peso total, total, total weight",
    area="area, superficie, sup",
    rate="ratio, tipo, tipo de local, uso, densidad, peso especifico, rate, kind, type",
    volume="volumen, capacidad, vol, volume, capacity",
    density="densidad del liquido, density",
    content="liquido, contenido, fluido, liquid, content, contents",
    role="funcion, rol, role",
    fill="llenado, grado de llenado, porcentaje de llenado, fill, filling",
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
    ignored=f"{_ROW_NUMBER}, ml, mv, mt, mx, my, mz, porcentaje, percent, share",
)
CURVE = _vocabulary(
    x="x, abscisa, posicion, distancia, position, distance",
    area="area, a, superficie, area de la seccion, area seccion, sectional area, section area",
    ignored=f"{_ROW_NUMBER}, {_NOTE}, seccion, cuaderna, station, section, frame",
)
SHIPS = _vocabulary(
    name="nombre, buque, barco, name, ship, vessel",
    Lpp="lpp, l, lbp, eslora, eslora entre perpendiculares, length",
    Loa="loa, eslora total",
    B="b, manga, beam, breadth",
    D="d, puntal, depth",
    T="t, calado, draught, draft",
    Cb="cb, coeficiente de bloque",
    displacement="desplazamiento, displacement, δ",
    deadweight="peso muerto, pm, tpm, dwt, deadweight",
    lightship="peso en rosca, rosca, pr, lightship, lightweight",
    power="potencia, power",
    speed="velocidad, speed",
    range="autonomia, range",
    crew="tripulacion, tripulantes, crew",
    passengers="pasajeros, pasaje, passengers",
    ignored=f"{_ROW_NUMBER}, {_NOTE}",
)
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]\W*")
_MOMENT = re.compile(
    r"(momentos?|moments?|mom)\b.*|.* moment|(p|w|peso) (x )?(xg|yg|kg|zg|lcg|vcg)"
)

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
        elif _MOMENT.fullmatch(words) or (unit == "%" and field != "fill") or cell.text == "#":
            field = IGNORED
    return Column(cell, field, words, unit)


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
    return len(fields - {IGNORED}) > 1
