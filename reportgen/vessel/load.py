"""From a file to a `Vessel`."""

import re
from collections.abc import Iterable

from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS
from reportgen.problems import InputError, Place, Problem, input_error
from reportgen.vessel import front_matter, geometry, keys, limits
from reportgen.vessel.decoding import decode
from reportgen.vessel.earlier_estimates import read_earlier_estimates
from reportgen.vessel.files import Files, Unreadable
from reportgen.vessel.items import read_groups, without_duplicates
from reportgen.vessel.margins import read_margins
from reportgen.vessel.model import Vessel
from reportgen.vessel.nodes import Mapping, Node, Scalar
from reportgen.vessel.overrides import apply_setting
from reportgen.vessel.reader import Reader, joined
from reportgen.vessel.references import read_references
from reportgen.vessel.value_forms import Value
from reportgen.vessel.values import read_value
from reportgen.vessel.yaml_tree import parse_yaml


def read_vessel(files: Files, settings: Iterable[str] = ()) -> tuple[Vessel, list[Problem]]:
    """The vessel and its file's faults. With any, the vessel serves only to look for more."""
    reader = Reader(files)
    root: Node = read_file(files, files.main, reader.problems)
    for setting in settings:
        root = apply_setting(root, setting, reader.problems)
    return _vessel(reader, root), reader.problems


def read_file(files: Files, file: str, problems: list[Problem]) -> Mapping:
    try:
        content = files.read(file, limits.FILE_BYTES)
    except Unreadable as error:
        raise input_error(Place(file), str(error)) from None
    root = parse_yaml(decode(content, file), file, problems)
    if not isinstance(root, Mapping):
        empty = isinstance(root, Scalar) and root.is_null
        fault = "the file is empty" if empty else "this is not a vessel file"
        raise input_error(root.place, f'{fault}; one starts with "format: {keys.FORMAT}"')
    version = root.get("format")
    if version and not (
        isinstance(version, Scalar) and re.fullmatch(r"0*1([.,]0+)?", version.text)
    ):
        message = f"this release reads format {keys.FORMAT}; a later format needs a later release"
        raise InputError([*problems, Problem(version.place, "format", message)])
    return root


def _vessel(reader: Reader, root: Node) -> Vessel:
    fields = reader.fields(root, keys.FILE, "")
    if "format" not in fields:
        reader.complain(
            root.place, "format", f'missing: start the file with "format: {keys.FORMAT}"'
        )
    bibliography = front_matter.read_bibliography(reader, fields.get("bibliography"))
    references = read_references(reader, fields.get("references"))
    if isinstance(values := fields.get("values"), Mapping):
        reader.value_names.update(entry.key for entry in values.entries)
    ship_type, particulars = geometry.read_particulars(reader, fields.get("vessel"), root)
    groups = read_groups(reader, fields.get("lightship"), "lightship")
    if not groups:
        place = fields.get("lightship", root).place
        reader.complain(place, "lightship", "at least one group with one item is needed")
    groups += read_groups(reader, fields.get("deadweight"), "deadweight")
    return Vessel(
        file=reader.files.main,
        project=front_matter.read_project(reader, fields.get("project"), root),
        type=ship_type,
        particulars=particulars,
        values=_values(reader, fields.get("values")),
        groups=without_duplicates(reader, groups),
        margins=read_margins(reader, fields.get("margins")),
        erections=geometry.read_erections(reader, fields.get("superstructures")),
        outline=geometry.read_outline(reader, fields.get("outline")),
        references=references,
        earlier_estimates=read_earlier_estimates(reader, fields.get("earlier_estimates")),
        requirements=front_matter.read_titled_prose(
            reader, fields.get("requirements"), "requirements"
        ),
        text=front_matter.read_chapter_texts(reader, fields.get("text")),
        annexes=front_matter.read_titled_prose(reader, fields.get("annexes"), "annexes"),
        bibliography=bibliography,
        quotes=reader.quotes,
    )


def _values(reader: Reader, node: Node | None) -> dict[str, Value]:
    values = {}
    for entry in reader.entries(node, "values", by_case=True):
        name, path = re.sub(r"\s+", "_", entry.key), joined("values", entry.key)
        if name in PARTICULARS or name in ERECTION_SUMS:
            reader.complain(entry.place, path, f'"{name}" is a particular: set it under vessel')
        elif not re.fullmatch(r"[^\W\d]\w*", name):
            message = (
                "a formula could not use this name: start with a letter, then letters, digits or _"
            )
            reader.complain(entry.place, path, message)
        elif name in values:
            reader.complain(entry.place, path, f'duplicate key: "{name}" is already a value')
        else:
            values[name] = read_value(reader, entry.value, None, path)
    return values
