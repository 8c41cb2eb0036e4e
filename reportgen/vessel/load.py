"""From a file to a `Vessel`."""

import re
from collections.abc import Iterable
from dataclasses import replace

from reportgen.messages import say
from reportgen.messages.problems import InputError, Problem
from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS
from reportgen.vessel.fields.file import INPUT_FORMAT
from reportgen.vessel.model.values import Value
from reportgen.vessel.model.vessel import Vessel
from reportgen.vessel.read import front_matter, geometry
from reportgen.vessel.read.acceptances import read_acceptances
from reportgen.vessel.read.drawings import read_drawings
from reportgen.vessel.read.earlier_estimates import read_earlier_estimates
from reportgen.vessel.read.items import read_groups, without_duplicates
from reportgen.vessel.read.margins import read_margins
from reportgen.vessel.read.own_methods import read_methods
from reportgen.vessel.read.prose import check_mentions
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.references import read_references
from reportgen.vessel.read.sources import read_bibliography, read_checked, read_documents
from reportgen.vessel.read.studies import read_studies
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.extends import read_nodes
from reportgen.vessel.source.files import Files
from reportgen.vessel.source.in_english import Translator
from reportgen.vessel.source.method_files import with_method_files
from reportgen.vessel.source.nodes import Mapping, Node, joined, value_identity
from reportgen.vessel.source.settings import apply_setting
from reportgen.vessel.tables.expand import with_tables


def read_vessel(
    files: Files, translator: Translator, settings: Iterable[str] = ()
) -> tuple[Vessel, list[Problem]]:
    """The vessel and its file's faults. With any, the vessel serves only to look for more."""
    reader = Reader(files, translator.vocabulary, translator.vocabulary.catalogue)

    def expanded(node: Node) -> Node:
        return with_tables(reader, translator.file(with_method_files(files, node, reader.problems)))

    root = read_nodes(files, reader.problems, expanded, translator)
    for setting in settings:
        changed = apply_setting(root, setting, translator, reader.problems)
        root = with_tables(reader, with_method_files(files, changed, reader.problems))
    if reader.unread_tables:  # Without their rows, most other complaints would be false.
        raise InputError(reader.problems)
    return replace(vessel_from(reader, root), spelt=translator.typed), reader.problems


def vessel_from(reader: Reader, root: Node) -> Vessel:
    fields = reader.fields(root, reader.vocabulary.fields, "")
    if "format" not in fields:
        reader.complain(root.place, "format", say.sections.format_missing(format=INPUT_FORMAT))
    bibliography = read_bibliography(reader, fields.get("bibliography"))
    references = read_references(reader, fields.get("references"))
    if isinstance(values := fields.get("values"), Mapping):
        reader.value_names.update(entry.key for entry in values.entries)
    reader.frames = geometry.read_frames(reader, fields.get("frames"))
    paragraphs = read_methods(reader, fields.get("methods"))
    ship_type, particulars = geometry.read_particulars(reader, fields.get("vessel"), root)
    groups = read_groups(reader, fields.get("lightship"), "lightship")
    if not groups:
        place = fields.get("lightship", root).place
        reader.complain(place, "lightship", say.sections.no_items())
    groups += read_groups(reader, fields.get("deadweight"), "deadweight")
    vessel = Vessel(
        frames=reader.frames,
        method_texts=paragraphs,
        file=reader.files.main,
        vocabulary=reader.vocabulary,
        catalogue=reader.catalogue,
        project=front_matter.read_project(reader, fields.get("project"), root),
        type=ship_type,
        particulars=particulars,
        typed_keys=frozenset(e.key for e in reader.entries(fields.get("vessel"), "vessel")),
        values=_values(reader, fields.get("values")),
        groups=without_duplicates(reader, groups),
        margins=read_margins(reader, fields.get("margins")),
        erections=geometry.read_erections(reader, fields.get("superstructures")),
        outline=geometry.read_outline(reader, fields.get("outline")),
        drawings=read_drawings(reader, fields.get("drawing")),
        references=references,
        earlier_estimates=read_earlier_estimates(reader, fields.get("earlier_estimates")),
        studies=read_studies(reader, fields, ship_type, groups),
        accepted=read_acceptances(reader, fields.get("accept")),
        requirements=front_matter.read_titled_prose(
            reader, fields.get("requirements"), "requirements"
        ),
        text=front_matter.read_chapter_texts(reader, fields.get("text")),
        annexes=front_matter.read_titled_prose(
            reader, fields.get("annexes"), "annexes", front_matter.read_annex
        ),
        bibliography=bibliography,
        documents=read_documents(reader, fields.get("sources")),
        source=reader.text(given.get("source"), "vessel.source")
        if isinstance(given := fields.get("vessel"), Mapping)
        else "",
        checked=read_checked(reader, fields.get("checked")),
        quotes=reader.quotes,
        unseen_rows=tuple(dict.fromkeys(reader.unseen_rows)),
        base_ships=tuple(reader.base_ships),
    )
    check_mentions(reader)
    return replace(
        vessel,
        values={**vessel.values, **reader.local_values},
        notices=tuple(reader.notices),
        rare_characters=reader.rare_characters,
    )


def _values(reader: Reader, node: Node | None) -> dict[str, Value]:
    values = {}
    for entry in reader.entries(node, "values", value_identity):
        name, path = re.sub(r"\s+", "_", entry.key), joined("values", entry.key)
        if name in PARTICULARS or name in ERECTION_SUMS:
            reader.complain(entry.place, path, say.sections.value_is_a_particular(name=name))
        elif not re.fullmatch(r"[^\W\d]\w*", name):
            message = say.sections.bad_value_name()
            reader.complain(entry.place, path, message)
        else:
            values[name] = read_value(reader, entry.value, None, path)
    return values
