"""Labels and sentences of the estimate's summary in the terminal."""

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
        "{spare:2} t is left for deadweight, but the file gives no deadweight to compare with"
    )
    passes = Wording("passes")
    reservations = Wording("passes with reservations")
    not_checked = Wording("unchecked")
    unballasted = Wording("{name} (with no ballast)")
    why_fails = Wording("The ship fails its weight check")
    why_unstable = Wording("The ship cannot stay upright")
    why_unproved = Wording("The reserve, {spare:2} t, proves nothing, as {why}")
    why_condition = Wording('The condition "{condition}" governs, with {spare:2} t in reserve')
    verdict = Wording("Verdict: {status}. {why}.")
    at_stake = Wording(
        "That is not firm: the open warnings would take {at_stake:t}, leaving it {short:t} short."
    )
    built = Wording(
        "Built ships of this type and size: {weight:.0f} t, and 80 % of them from {low:.0f} "
        "to {high:.0f} t ({ships} ships)."
    )
    no_fleet_size = Wording(
        "No comparison with built ships: those of this type in our data are {low} to {high} m long."
    )
    no_fleet_shape = Wording(
        "No comparison with built ships: this ship's proportions are too different from theirs."
    )
    no_fleet_type = Wording("No comparison with built ships: our data has too few of this type.")
    not_checked_in_books = Wording(
        "Formulas not checked against their books: {ids}. Once you check one, list it under "
        "`checked`."
    )
    error = Wording("error")
    warning = Wording("warning")
