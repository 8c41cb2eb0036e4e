"""The load conditions and the verdict's checks, as the terminal shows them."""

from reportgen.messages.message import Wording


class Checks:
    aft_heading = Wording("T aft, m")
    forward_heading = Wording("T fwd, m")
    estimated = Wording("~ Estimated from the dimensions.")
    positive_forward = Wording(
        "The table's LCB and LCF are taken as positive forward, from {zero:g} m forward of the aft "
        "perpendicular."
    )
    positive_aft = Wording(
        "The table's LCB and LCF are taken as positive aft, from {zero:g} m forward of the aft "
        "perpendicular."
    )

    passes = Wording("Passed: {checks}.")
    warning = Wording("Doubtful: {checks}.")
    fails = Wording("Failed: {checks}.")
    not_made = Wording("Not checked: {checks}.")

    weight = Wording("weight")
    deadweight = Wording("deadweight")
    draught = Wording("draught")
    trim = Wording("trim")
    heel = Wording("heel")
    gm = Wording("initial stability")

    placeholder = Wording("the lightship is only a placeholder")
    no_full_payload = Wording("no condition has the full payload")
    no_full_consumables = Wording("no condition has full consumables")
    no_deadweight = Wording("no deadweight is listed")
    not_required = Wording("none is required")
    no_table = Wording("no hydrostatics")
    no_draughts = Wording("the table has no draughts")
    no_buoyancy = Wording("no centre of buoyancy")
    only_loaded = Wording("the centre of buoyancy is known only when loaded")
    no_metacentre = Wording("the table has no KM")
    beyond = Wording("a condition is beyond the table")
    unplaced = Wording("some loads have no position")
    unstable = Wording("the ship is unstable")
    stale = Wording("the table may be another hull's")
    at_stake = Wording("the open warnings would overload the ship")
