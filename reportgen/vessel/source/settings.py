"""Changes given on the command line."""

from reportgen.methods.particulars import ALIASES, PARTICULARS
from reportgen.problems import InputError, Place, Problem
from reportgen.spelling import closest, fold
from reportgen.vessel import keys
from reportgen.vessel.source.decoding import tidy
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar
from reportgen.vessel.source.overrides import homes, overlay
from reportgen.vessel.source.yaml_tree import parse_yaml
from reportgen.vessel.spanish_keys import english_for


def apply_setting(root: Node, setting: str, problems: list[Problem]) -> Node:
    """Apply one `--set path=value`."""
    place = Place(f"--set {setting}")
    path, equals, text = (piece.strip() for piece in tidy(setting).partition("="))
    steps = [step.strip() for step in path.split(".")]
    if not equals or not all(steps) or not text or len(steps) > 20:
        problems.append(Problem(place, "", "write it as path=value, such as vessel.Lpp=85"))
        return root
    try:
        change = parse_yaml(text, place.file, problems) if text[0] in "{[" else Scalar(text, place)
    except InputError as error:
        problems.extend(error.problems)
        return root
    if fold(steps[0]) == "extends":
        problems.append(Problem(place, "", "extends can only be written in the file"))
        return root
    if fold(steps[0]) not in keys.FILE:
        items = homes(root)
        if found := items.get(fold(steps[0])):
            steps[:0] = found[0][:2]  # A path may start at an item's id, as in formulas.
        else:
            known = (*keys.FILE, *items)
            particular = fold(steps[0]) in map(fold, (*PARTICULARS, *ALIASES))
            guess = english_for(steps[0], keys.FILE) or closest(steps[0], known)
            guess = f"vessel.{steps[0]}" if particular else guess
            hint = f'Did you mean "{guess}"?' if guess else f"Known keys: {', '.join(keys.FILE)}"
            problems.append(Problem(place, steps[0], f"unknown key or item. {hint}"))
            return root
    for step in reversed(steps):
        change = Mapping((Entry(step, place, change),), place)
    return overlay(root, change, problems)
