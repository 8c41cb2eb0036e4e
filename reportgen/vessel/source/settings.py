"""Applies the changes given on the command line with `--set`."""

from reportgen.declarations.fields import Field
from reportgen.messages import say
from reportgen.messages.language import bilingual
from reportgen.messages.problems import InputError, Place, Problem
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.fields.spanish import closest_key, english_for, unknown_key_hint
from reportgen.vessel.source.decoding import normalise_text
from reportgen.vessel.source.in_english import Translator
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar
from reportgen.vessel.source.overrides import item_locations, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml


def apply_setting(
    root: Node, setting: str, translator: Translator, problems: list[Problem]
) -> Node:
    """Return the YAML tree `root` with one command-line `--set path=value` override applied."""
    known_keys = translator.vocabulary.fields
    place = Place(f"--set {setting}")
    path, equals, text = (piece.strip() for piece in normalise_text(setting).partition("="))
    steps = [step.strip() for step in path.split(".")]
    if not equals or not all(steps) or not text or len(steps) > 20:
        problems.append(Problem(place, "", say.changes.setting_form()))
        return root
    try:
        change = parse_yaml(text, place.file, problems) if text[0] in "{[" else Scalar(text, place)
    except InputError as error:
        problems.extend(error.problems)
        return root
    if "extends" in (fold(steps[0]), english_for(steps[0], known_keys)):
        problems.append(Problem(place, "", say.changes.extends_in_a_setting()))
        return root
    if fold(steps[0]) not in known_keys:
        items = item_locations(root)
        by_english_id = {in_english(key): found for key, found in items.items()}
        spanish = english_for(steps[0], known_keys)
        found = items.get(fold(steps[0]))
        if not found and not spanish:
            found = by_english_id.get(in_english(fold(steps[0])))
        if found:  # A path may start at an item's id, as in formulas.
            part, group, entry = found[0]
            steps[:1] = part, group, entry.key
        elif not spanish:
            near = closest_key(steps[0], {**{key: Field(key) for key in items}, **known_keys})
            guess = near[1] if near else ""
            if fold(in_english(steps[0])) in map(fold, (*PARTICULARS, *ALIASES)):
                guess = bilingual(f"vessel.{steps[0]}", f"buque.{steps[0]}")
            hint = unknown_key_hint(guess, known_keys)
            problems.append(Problem(place, steps[0], say.changes.unknown_start(hint=hint)))
            return root
    for step in reversed(steps):
        change = Mapping((Entry(step, place, change),), place)
    change = translator.translate(change)
    assert isinstance(change, Mapping)
    return overlay(root, translator.match_names(change, root), problems)
