"""Declares a vessel file's top-level keys, including those that optional report chapters add."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from reportgen.declarations.fields import (
    ANYTHING,
    NUMBER,
    PROSE,
    TABLE,
    TEXT,
    VALUE,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    Section,
    Word,
    one_or_list,
    section,
)
from reportgen.messages import say
from reportgen.methods.catalogue import Catalogue
from reportgen.vessel.fields import sections
from reportgen.vessel.fields.items import GROUPS
from reportgen.vessel.fields.methods import METHOD_FIELDS
from reportgen.vessel.fields.own_tables import OWN_TABLE_FIELDS
from reportgen.vessel.fields.values import DECIMAL_MARK, DOCUMENT_FIELDS, TABLE_FIELDS, reason_field

INPUT_FORMAT = 1
_METHODS = Named(Keyed(METHOD_FIELDS))
_ZONE = Keyed(sections.FRAME_FIELDS, short="spacing")
_TITLED = Either((Named(PROSE), ListOf(ANYTHING)))


@dataclass(frozen=True)
class OptionalChapter:
    """An optional chapter of the report: its names, and the top-level keys (`fields`) it adds."""

    id: str
    spanish: str
    title: str
    meaning: str
    fields: Section = field(default_factory=dict)


@dataclass(frozen=True)
class Vocabulary:
    """All keys and words valid in a vessel file, even estimation method ids and warning codes."""

    catalogue: Catalogue
    chapters: tuple[OptionalChapter, ...]
    warnings: Section

    @cached_property
    def texts(self) -> Section:
        return section(
            Field("introduction", "introducción", PROSE, "Introducción", "introducción"),
            Field("lightship", "peso_en_rosca rosca", PROSE, "Peso en rosca", "peso en rosca"),
            Field("sketch", "croquis", PROSE, "Croquis de centros de gravedad", "croquis"),
            Field("deadweight", "peso_muerto", PROSE, "Peso muerto", "peso muerto"),
            Field(
                "displacement",
                "comprobaciones desplazamiento",
                PROSE,
                "Comprobaciones",
                "desplazamiento",
            ),
            *(Field(c.id, c.spanish, PROSE, c.title, c.meaning) for c in self.chapters),
            Field("conclusions", "conclusiones", PROSE, "Conclusiones", "conclusiones"),
        )

    @cached_property
    def optional(self) -> Section:
        return {chapter.id: self.texts[chapter.id] for chapter in self.chapters}

    @cached_property
    def acceptance(self) -> Section:
        return section(
            Field(
                "code", "código", Word(self.warnings, say.keys.a_warning()), "The warning's code"
            ),
            Field(
                "item", "partida", TEXT, "The item that it is about; all of that code if left out"
            ),
            reason_field("Why it stands; the report prints this"),
        )

    @cached_property
    def fields(self) -> Section:
        return section(
            Field("format", "formato", NUMBER, f"Version of the input format: {INPUT_FORMAT}"),
            Field(
                "decimal",
                "decimal separador_decimal",
                DECIMAL_MARK,
                "The decimal mark, comma or point, which settles how 1.200 is read",
            ),
            Field("extends", "extiende basado_en", TEXT, "The vessel file that this one changes"),
            Field(
                "project", "proyecto", Keyed(sections.PROJECT_FIELDS), "What the cover page shows"
            ),
            Field(
                "requirements",
                "requisitos rpa",
                _TITLED,
                "The owner's requirements (RPA): subject → text, or a list of texts",
            ),
            Field(
                "vessel",
                "buque barco ship",
                Keyed(sections.VESSEL_FIELDS | TABLE_FIELDS),
                "Type and principal particulars",
            ),
            Field(
                "superstructures",
                "superestructuras casetas",
                ListOf(Keyed(sections.ERECTION_FIELDS)),
                "Tiers of superstructure, deckhouses, casings and funnel",
            ),
            Field(
                "frames",
                "cuadernas",
                Either((_ZONE, ListOf(_ZONE), NUMBER)),
                "The frame spacing, or its zones",
            ),
            Field(
                "methods",
                "métodos",
                Either((TEXT, _METHODS, ListOf(Either((TEXT, _METHODS))))),
                "Your own methods by id, or the files that hold them",
            ),
            Field(
                "drawing",
                "plano disposición_general",
                Either((TEXT, Keyed(sections.DRAWING_FIELDS))),
                "Your general arrangement, under the sketch's markers",
            ),
            Field(
                "outline",
                "contorno",
                Keyed(sections.OUTLINE_FIELDS),
                "Your own points for the sketch",
            ),
            Field(
                "tables",
                "tablas",
                Named(Keyed(OWN_TABLE_FIELDS)),
                "Your own tables, whose columns may be formulas",
            ),
            Field("values", "valores", Named(VALUE), "Your own quantities, usable in any formula"),
            Field("lightship", "peso_en_rosca rosca", GROUPS, "Group → item id → item"),
            Field(
                "margins",
                "márgenes margen",
                Keyed(sections.MARGIN_FIELDS | TABLE_FIELDS),
                "Margins on the lightship and on the displacement",
            ),
            Field(
                "deadweight",
                "peso_muerto",
                GROUPS,
                "Group → item id → item; positions are optional",
            ),
            Field(
                "references",
                "referencias buques_de_referencia",
                Either((TABLE, ListOf(Named(NUMBER, sections.SHIP_FIELDS)))),
                "Similar ships",
            ),
            Field(
                "earlier_estimates",
                "estimaciones_anteriores",
                ListOf(Keyed(sections.EARLIER_ESTIMATE_FIELDS)),
                "Earlier estimates of the lightship, for comparison",
            ),
            Field(
                "chapters",
                "capítulos",
                one_or_list(Word(self.optional, say.keys.a_chapter())),
                "Optional chapters",
            ),
            *(each for chapter in self.chapters for each in chapter.fields.values()),
            Field(
                "accept",
                "aceptar salvedades",
                ListOf(Keyed(self.acceptance)),
                "Warnings that you accept, each with its reason",
            ),
            Field("text", "texto", Keyed(self.texts), "Your own prose for a chapter, in Markdown"),
            Field("annexes", "anexos", _TITLED, "Annexes: title → Markdown text"),
            Field(
                "bibliography",
                "bibliografía",
                Named(Either((TEXT, Keyed(sections.WORK_FIELDS)))),
                "Your own works: key → reference, cited in prose as [@key]",
            ),
            Field(
                "sources",
                "fuentes",
                Keyed(DOCUMENT_FIELDS),
                "The document that each origin stands for",
            ),
            Field(
                "checked",
                "cotejado cotejados cotejadas",
                one_or_list(TEXT),
                "The methods, or works, whose formulas you have checked in the original",
            ),
        )
