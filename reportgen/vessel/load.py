"""Loads a vessel file into a `Vessel`."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.declarations.fields import Keyed, of_shape
from reportgen.messages import say
from reportgen.messages.problems import InputError, Problem
from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS
from reportgen.vessel.fields.file import INPUT_FORMAT
from reportgen.vessel.fields.same_names import NAME
from reportgen.vessel.model.values import Value
from reportgen.vessel.model.vessel import Vessel
from reportgen.vessel.read import sections
from reportgen.vessel.read.by_shape import read_field, read_keys
from reportgen.vessel.read.drawings import read_drawings
from reportgen.vessel.read.front_matter import project_of, read_annex, read_titled_prose
from reportgen.vessel.read.items import read_groups, without_duplicates
from reportgen.vessel.read.notation import stated_marks
from reportgen.vessel.read.own_methods import read_methods
from reportgen.vessel.read.own_tables import read_own_tables
from reportgen.vessel.read.prose import check_mentions
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.references import read_references
from reportgen.vessel.read.sources import read_bibliography, read_checked
from reportgen.vessel.read.studies import read_studies
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.extends import merged, read_chain
from reportgen.vessel.source.files import Files
from reportgen.vessel.source.in_english import Translator
from reportgen.vessel.source.method_files import with_method_files
from reportgen.vessel.source.nodes import Mapping, Node, joined, value_identity
from reportgen.vessel.source.settings import apply_setting
from reportgen.vessel.tables.expand import with_sheet_margins, with_tables


def read_vessel(
    files: Files, translator: Translator, settings: Sequence[str], marks: dict[str, str]
) -> tuple[Vessel, list[Problem]]:
    """Read a vessel's files, and return the vessel with the errors found.

    If there are errors, the vessel is incomplete and good only for finding more of them. `marks`
    gives a decimal mark to files that state none.
    """
    reader = Reader(files, translator.vocabulary, translator.vocabulary.catalogue)

    def expanded(node: Node) -> Node:
        node = with_method_files(files, node, reader.problems)
        return with_tables(reader, translator.translate(node))

    chain = read_chain(files, reader.problems, translator)
    reader.notation.states = marks | stated_marks(chain, settings)
    root = merged(chain, reader.problems, expanded, translator)
    for setting in settings:
        changed = apply_setting(root, setting, translator, reader.problems)
        root = with_tables(reader, with_method_files(files, changed, reader.problems))
    if reader.unread_tables:  # Without their rows, most other complaints would be false.
        raise InputError(reader.problems)
    vessel = vessel_from(reader, with_sheet_margins(reader, root))
    return replace(vessel, spelt=translator.typed), reader.problems


def vessel_from(reader: Reader, root: Node) -> Vessel:
    """Build a `Vessel` from the parsed YAML tree `root`, recording any errors in `reader`."""
    fields = reader.vocabulary.fields
    all_nodes = reader.fields(root, fields, "")
    # A section that is left out is read as empty, to apply its defaults and its required keys.
    nodes: dict[str, Node] = dict.fromkeys(of_shape(fields, Keyed), Mapping((), root.place))
    nodes |= all_nodes
    if nodes.pop("format", None) is None:
        reader.complain(root.place, "format", say.sections.format_missing(format=INPUT_FORMAT))

    # Sections with their own reader are popped from `nodes`, first those that others refer to.
    bibliography = read_bibliography(reader, nodes.pop("bibliography", None))
    references = read_references(reader, nodes.pop("references", None))
    if isinstance(values_node := nodes.pop("values", None), Mapping):
        reader.value_names.update(entry.key for entry in values_node.entries)
    if frames := nodes.pop("frames", None):
        zones = read_field(reader, frames, fields["frames"], "frames")
        reader.frames = sections.frames_of(reader, zones)
    read_own_tables(reader, nodes.pop("tables", None))
    method_texts = read_methods(reader, nodes.pop("methods", None))

    ship = read_field(reader, nodes.pop("vessel"), fields["vessel"], "vessel")
    ship_type = ship.get("type", "")
    groups = read_groups(reader, nodes.pop("lightship", None), "lightship", ship_type)
    if not groups:
        place = all_nodes.get("lightship", root).place
        reader.complain(place, "lightship", say.sections.no_items())
    groups += read_groups(reader, nodes.pop("deadweight", None), "deadweight", ship_type)
    values = _values(reader, values_node)
    drawings = read_drawings(reader, nodes.pop("drawing", None))
    requirements = read_titled_prose(reader, nodes.pop("requirements", None), "requirements")
    annexes = read_titled_prose(reader, nodes.pop("annexes", None), "annexes", read_annex)
    checked = read_checked(reader, nodes.pop("checked", None))
    nodes.pop("conditions", None)

    given = read_keys(reader, nodes, fields, root.place, "")
    given["vessel"] = ship
    studies = read_studies(reader, all_nodes, given, groups)
    check_mentions(reader)
    return Vessel(
        file=reader.files.main,
        vocabulary=reader.vocabulary,
        catalogue=reader.catalogue,
        given=given,
        project=project_of(reader, given["project"]),
        type=ship_type,
        source=ship.get("source", ""),
        particulars=ship.only(PARTICULARS),
        typed_keys=frozenset(e.key for e in reader.entries(all_nodes.get("vessel"), "vessel")),
        values=values | reader.local_values,
        groups=without_duplicates(reader, groups),
        margins=sections.margins_of(reader, given["margins"]),
        erections=sections.erections_of(reader, given.get("superstructures", ())),
        earlier_estimates=sections.earlier_estimates_of(reader, given.get("earlier_estimates", ())),
        accepted=sections.acceptances_of(reader, given.get("accept", ())),
        outline=given["outline"],
        text=given["text"],
        documents=given["sources"],
        studies=studies,
        drawings=drawings,
        references=references,
        requirements=requirements,
        annexes=annexes,
        bibliography=bibliography,
        checked=checked,
        method_texts=method_texts,
        frames=reader.frames,
        quotes=reader.quotes,
        declared_values=tuple(reader.declared_values),
        doubtful_rows=tuple(
            row
            for row in dict.fromkeys(reader.doubtful_rows)
            if row.why != "other_part" or row.place.row not in reader.counted_rows
        ),
        slips=tuple({slip.place: slip for slip in reader.slips}.values()),
        sheet_margins=frozenset(reader.sheet_margins),
        tables=reader.tables,
        base_ships=tuple(reader.base_ships),
        notices=tuple(reader.notices),
        rare_characters=reader.rare_characters,
        notation=reader.notation,
    )


def _values(reader: Reader, node: Node | None) -> dict[str, Value]:
    values = {}
    for entry in reader.entries(node, "values", value_identity):
        name, path = re.sub(r"\s+", "_", entry.key), joined("values", entry.key)
        if name in PARTICULARS or name in ERECTION_SUMS:
            reader.complain(entry.place, path, say.sections.value_is_a_particular(name=name))
        elif not NAME.fullmatch(name):
            reader.complain(entry.place, path, say.sections.bad_value_name())
        else:
            values[name] = read_value(reader, entry.value, None, path)
    return values
