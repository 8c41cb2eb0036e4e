"""Labels of the comparison that `reportgen diff` prints."""

from reportgen.messages.message import Wording


class Comparison:
    added = Wording("added")
    removed = Wording("removed")
    changed = Wording("changed")
    old = Wording("Old, t")
    new = Wording("New, t")
    weight = Wording("Weight")
    inputs = Wording("Inputs")
    items = Wording("Items, largest change first")
    totals = Wording("Totals")
    causes = Wording("Why the lightship and the deadweight changed")
    checks = Wording("Checks")
    now_fails = Wording("now fails: {message}")
    now_passes = Wording("now passes")
    texts = Wording("Texts")
    iterations = Wording("Iterations")
    no_change = Wording("No change.")
    none = Wording("(none)")
    moved = Wording("moved: {old} → {new}")
    margin = Wording("Margin")
    reserve = Wording("Reserve")
    not_alone = Wording("not separable")
    interaction = Wording("interaction of the changes")
    lightship_heading = Wording("Lightship, t")
    reserve_heading = Wording("Reserve, t")
    now_accepted = Wording("now accepted")
    verdict = Wording("Verdict")
