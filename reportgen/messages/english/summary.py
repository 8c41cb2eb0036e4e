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
    fails = Wording("Verdict: the ship fails its weight check.")
    carries = Wording("Verdict: the ship carries its deadweight, with {spare:2} t in reserve.")
    required_met = Wording("Verdict: the required deadweight is met, with {spare:2} t to spare.")
    unchecked = Wording(
        "Verdict: {spare:2} t is left for deadweight; the file states none to check it against."
    )
