"""Lists the works that methods cite, and the degrees to which a formula may be verified."""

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
    """A book, paper or standard that a method cites.

    `authors` holds a standard's designation. `within` is the book or journal that contains the
    work. Details that could not be confirmed are left out.
    """

    key: str
    authors: str
    title: str
    detail: str = ""
    year: str = ""
    publisher: str = ""
    within: str = ""
    address: str = ""

    @property
    def reference(self) -> str:
        """Return this publication's bibliography entry as plain text."""
        head = f"{self.authors} ({self.year})".strip() if self.year else self.authors
        parts = head, self.title, self.within, self.detail, self.publisher, self.address
        return ". ".join(part.rstrip(".") for part in parts if part)

    @property
    def surname(self) -> str:
        return self.authors.partition(",")[0]


WATSON = Source(
    "watson", "Watson, D. G. M.", "Practical Ship Design", "capítulo 4", "1998", "Oxford: Elsevier"
)
JUNCO = Source(
    "junco",
    "Junco Ocampo, F.",
    "Proyectos de buques y artefactos: cálculo del desplazamiento",
    publisher="Ferrol: Escola Politécnica Superior, Universidade da Coruña",
)
ALVARINO = Source(
    "alvarino",
    "Alvariño Castro, R.; Azpíroz Azpíroz, J. J. y Meizoso Fernández, M.",
    "El proyecto básico del buque mercante",
    year="1997",
    publisher="Madrid: Fondo Editorial de Ingeniería Naval, Colegio Oficial de Ingenieros Navales",
)
SCHNEEKLUTH = Source(
    "schneekluth",
    "Schneekluth, H. y Bertram, V.",
    "Ship Design for Efficiency and Economy",
    "2.ª edición, capítulo 5",
    "1998",
    "Oxford: Butterworth-Heinemann",
)
PARSONS = Source(
    "parsons",
    "Parsons, M. G.",
    "Parametric design",
    "volumen 1, capítulo 11",
    "2003",
    "Jersey City: SNAME",
    "Ship Design and Construction",
)
IACS = Source("iacs", "IACS", "Unified Requirement A1: Anchoring Equipment", "revisión 7")
STEERPROP = Source(
    "steerprop",
    "Steerprop",
    "Guía sobre remolcadores con propulsores azimutales a popa",
    address="http://www.steerprop.com/productsinfo03b.htm",
)
IMO = Source("omi", "OMI", "Código internacional de estabilidad sin avería", "partes A y B", "2008")
ISO_15748 = Source(
    "iso15748",
    "ISO 15748-2:2002",
    "Ships and marine technology. Potable water supply on ships and marine structures. "
    "Part 2: Method of calculation",
)
RINA = Source(
    "rina",
    "Royal Institution of Naval Architects",
    "Significant Ships y Significant Small Ships",
    "números anuales",
    "2001–2022",
)
HEKKENBERG = Source(
    "hekkenberg",
    "Hekkenberg",
    "Tesis doctoral sobre buques de navegación interior",
    "apéndice B",
    "2013",
)
PAPANIKOLAOU_FISHING = Source(
    "pesqueros",
    "Papanikolaou, A.",
    "Estimation of the General Characteristics of Fishing Vessels",
    "tabla 5.1",
)

# For a formula that projects quote from these two books without saying which.
SPANISH_PRACTICE = (JUNCO, ALVARINO)
# Every work declared above, by its key.
SOURCES = {each.key: each for each in list(globals().values()) if isinstance(each, Source)}
