"""The works that methods cite, and how far each formula was checked against its source."""

from dataclasses import dataclass
from enum import Enum


class Check(Enum):
    TEXT = "confirmed in the source's own text"
    SECONDARY = "confirmed in a secondary account; the original was not read"
    PARTLY = "confirmed only in part; the remarks say what is not"
    QUOTED = "not confirmed: quoted in Spanish design projects; the book was not consulted"
    SECOND_HAND = "not confirmed: read at second hand, in one account only"
    SEEN = "not confirmed: seen in a public program with no citable address"
    RECALLED = "not confirmed: recalled, with no text to check it against"
    FITTED = "our own fit to the source's ships, with its error measured by cross-validation"
    OWN = "declared in the vessel's file, by whoever wrote it"
    DEFINITION = "follows from its definition; it has no empirical coefficient"

    @property
    def confirmed(self) -> bool:
        return self in (Check.TEXT, Check.SECONDARY, Check.FITTED, Check.OWN, Check.DEFINITION)


@dataclass(frozen=True)
class Source:
    key: str
    authors: str
    title: str
    detail: str = ""


WATSON = Source("watson", "Watson", "Practical Ship Design", "capítulo 4")
JUNCO = Source("junco", "Junco", "Proyectos de buques y artefactos", "Cálculo del desplazamiento")
ALVARINO = Source(
    "alvarino", "Alvariño, Azpíroz y Meizoso", "El proyecto básico del buque mercante"
)
SCHNEEKLUTH = Source(
    "schneekluth",
    "Schneekluth y Bertram",
    "Ship Design for Efficiency and Economy",
    "capítulo 5",
)
PARSONS = Source("parsons", "Parsons", "Parametric Design", "capítulo 11")
IACS = Source("iacs", "IACS", "Unified Requirement A1", "revisión 7")
STEERPROP = Source(
    "steerprop",
    "Steerprop",
    "Guía sobre remolcadores con propulsores azimutales a popa",
)
IMO = Source("omi", "OMI", "Código internacional de estabilidad sin avería, 2008", "parte B")
ISO_15748 = Source("iso15748", "UNE-EN ISO", "Norma 15748-2")

RINA = Source(
    "rina",
    "Royal Institution of Naval Architects",
    "Significant Ships y Significant Small Ships",
    "números anuales de 2001 a 2022",
)
HEKKENBERG = Source(
    "hekkenberg", "Hekkenberg", "Tesis doctoral sobre buques de navegación interior", "apéndice B"
)
PAPANIKOLAOU_FISHING = Source(
    "pesqueros",
    "Papanikolaou",
    "Estimation of the General Characteristics of Fishing Vessels",
    "tabla 5.1",
)

# The projects that quote these formulas name both books, not which of them holds each formula.
SPANISH_PRACTICE = (JUNCO, ALVARINO)
SOURCES = {
    source.key: source
    for source in (
        WATSON,
        JUNCO,
        ALVARINO,
        SCHNEEKLUTH,
        PARSONS,
        IACS,
        STEERPROP,
        IMO,
        ISO_15748,
        RINA,
        HEKKENBERG,
        PAPANIKOLAOU_FISHING,
    )
}
