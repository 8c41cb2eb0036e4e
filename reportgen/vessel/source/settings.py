"""Changes given on the command line."""

from reportgen.messages import say
from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.problems import InputError, Place, Problem
from reportgen.spelling import closest, fold
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.shapes import Section
from reportgen.vessel.source.decoding import tidy
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar
from reportgen.vessel.source.overrides import homes, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml


def apply_setting(root: Node, setting: str, known_keys: Section, problems: list[Problem]) -> Node:
    """Apply one `--set path=value`. `known_keys` are those at the top of a file."""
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
    if fold(steps[0]) == "extends":
        problems.append(Problem(place, "", say.changes.extends_in_a_setting()))
        return root
    if fold(steps[0]) not in known_keys:
        items = homes(root)
        if found := items.get(fold(steps[0])):
            steps[:0] = found[0][:2]  # A path may start at an item's id, as in formulas.
        else:
            known = (*known_keys, *items)
            particular = fold(steps[0]) in map(fold, (*PARTICULARS, *ALIASES))
            guess = english_for(steps[0], known_keys) or closest(steps[0], known)
            guess = f"vessel.{steps[0]}" if particular else guess
            hint = (
                say.keys.guess(guess=guess)
                if guess
                else say.keys.known(known=", ".join(known_keys))
            )
            problems.append(Problem(place, steps[0], say.changes.unknown_start(hint=hint)))
            return root
    for step in reversed(steps):
        change = Mapping((Entry(step, place, change),), place)
    return overlay(root, change, problems)
