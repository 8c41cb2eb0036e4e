"""Changes given on the command line."""

from reportgen.declarations.fields import Field
from reportgen.messages import say
from reportgen.messages.language import in_both
from reportgen.messages.problems import InputError, Place, Problem
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.fields.spanish import english_for, listed, nearest
from reportgen.vessel.source.decoding import tidy
from reportgen.vessel.source.in_english import Translator, spelt_as
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar
from reportgen.vessel.source.overrides import homes, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml


def apply_setting(
    root: Node, setting: str, translator: Translator, problems: list[Problem]
) -> Node:
    """Apply one `--set path=value`."""
    known_keys = translator.vocabulary.fields
    place = Place(f"--set {setting}")
    path, equals, text = (piece.strip() for piece in tidy(setting).partition("="))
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
        items = homes(root)
        twins = {in_english(key): found for key, found in items.items()}
        spanish = english_for(steps[0], known_keys)
        if found := items.get(fold(steps[0])) or (
            not spanish and twins.get(in_english(fold(steps[0])))
        ):
            # A path may start at an item's id, as in formulas.
            steps[:1] = *found[0][:2], found[0][2].key
        elif not spanish:
            near = nearest(steps[0], {**{key: Field(key) for key in items}, **known_keys})
            guess = near and near[1]
            if fold(in_english(steps[0])) in map(fold, (*PARTICULARS, *ALIASES)):
                guess = in_both(f"vessel.{steps[0]}", f"buque.{steps[0]}")
            hint = (
                say.keys.guess(guess=guess) if guess else say.keys.known(known=listed(known_keys))
            )
            problems.append(Problem(place, steps[0], say.changes.unknown_start(hint=hint)))
            return root
    for step in reversed(steps):
        change = Mapping((Entry(step, place, change),), place)
    change = translator.file(change)
    assert isinstance(change, Mapping)
    return overlay(root, spelt_as(change, root) if translator.met_spanish else change, problems)
