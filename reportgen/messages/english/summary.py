"""An estimate on the terminal."""

from reportgen.messages.message import Wording


class Summary:
    lightship_net = Wording("Lightship before margins")
    lightship = Wording("Lightship")
    deadweight = Wording("Deadweight")
    displacement = Wording("Lightship + deadweight")
    with_margin = Wording("With its margin")
    available = Wording("Deadweight available")
    design = Wording("Design displacement")
    weight_heading = Wording("Weight, t")
    accepted = Wording("accepted [{code}] {item}")
    fails = Wording("fails")
    carries = Wording("The ship carries its deadweight, with {spare:2} t in reserve")
    required_met = Wording("The required deadweight is met, with {spare:2} t to spare")
    unchecked = Wording(
        "{spare:2} t is left for deadweight; the file states none to check it against"
    )
    passes = Wording("passes")
    reservations = Wording("passes with reservations")
    not_checked = Wording("unchecked")
    unballasted = Wording("{name} (with no ballast)")
    why_fails = Wording("The ship fails its weight check")
    why_condition = Wording('The condition "{condition}" governs, with {spare:2} t in reserve')
    verdict = Wording("Verdict: {status}. {why}.")
    at_stake = Wording(" The open warnings could add {at_stake:t}, which is more than that.")
    built = Wording(
        "Built ships of this type and size: {weight:.0f} t, and 80 % of them from {low:.0f} "
        "to {high:.0f} t ({ships} ships)."
    )
    no_fleet_size = Wording(
        "The built ships cannot speak for this one: those of its type are {low} to {high} m long."
    )
    no_fleet_shape = Wording(
        "The built ships cannot speak for this one: its proportions are unlike theirs."
    )
    no_fleet_type = Wording("The built ships cannot speak for this one: too few are of its type.")
    not_checked_in_books = Wording(
        "Formulas not checked against their books: {ids}. List those that you check under "
        "`checked`."
    )
    error = Wording("error")
    warning = Wording("warning")
