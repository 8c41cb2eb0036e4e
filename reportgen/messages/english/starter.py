"""Messages of `reportgen new`, and the comments in the file that it writes."""

from reportgen.messages.message import Wording


class Starter:
    not_in_new = Wording("create the file first, and then add this to it")
    example_as_it_is = Wording("an example is copied as it is: leave out --type and --set")
    next = Wording('Next: reportgen build "{file}"')
    ask_type = Wording("Type ({known})")
    only_particulars = Wording(
        "only vessel.… and project.… can be set here; for the type, use --type"
    )
    only_plain_values = Wording("give a plain value here; add origins and notes in the file")
    particulars_missing = Wording("particulars are missing. Add {options}")
    first_estimate = Wording(
        'This is a first estimate: replace each value marked "assumed" with your own.'
    )
    no_estimate = Wording(
        "NO RELIABLE ESTIMATE: there are no similar built ships and no published method for a "
        "craft like this. The weights are placeholders: work them out from the scantlings, makers' "
        "data sheets or a similar craft."
    )
    choose_from = Wording("choose from: {known}.{hint}")
    exists = Wording("{path} already exists, and is never overwritten")
    cannot_write = Wording("cannot write {path}: {reason}")
    uncalibrated = Wording(
        "Uncalibrated: no built ships like this one were at hand, so the total comes only from "
        "published formulas, which can be wrong by a third or more."
    )
    propulsion_assumed = Wording("The propulsion is taken as {plant}; --propulsion takes {known}.")
    ask_optional = Wording("{question}, or Enter to have it estimated")
    ask_propulsion = Wording("How is it propelled ({known})?")
    heading = Wording(
        "A first estimate, from the main dimensions alone. Build it with: reportgen build "
        'FILE. Whatever says "assumed" is a guess, and the report lists it as one: put your '
        'own figure in its place and delete the mark. "reportgen methods" lists the '
        "formulas that you can use. Units: t, m, kW, kn. XG runs forward from the aft "
        "perpendicular, KG up from the baseline."
    )
    hull_kg = Wording("The bare hull's, raised by the steel of the superstructures.")
    ballast = Wording("It keeps the loaded ship stable, by an estimate of KM.")
    aluminium = Wording("Assumed to be of aluminium, with Watson's K for ro-ro ferries.")
    outside_watson = Wording("The ship is outside the range of Watson's method.")
    whole_plant = Wording("The whole plant: engines, drives, shafts and auxiliaries.")
    frigates = Wording("Watson's coefficient for frigates, quoted from memory.")
    engines = Wording("Put the maker's weight here as soon as you have it.")
    remaining = Wording("Gears, shafts, propellers, generators and auxiliaries together.")
    share = Wording("A guessed share of the total: put your own weight here.")
    whole_outfit = Wording("All the outfit. Subtract whatever you list as a separate item.")
    project = Wording("You can add author, tutor, institution, date, revision and logo.")
    superstructures = Wording("They count in the steel and appear in the sketch.")
    as_built = Wording("Typical of built ships of this size.")
    catamaran = Wording("A fast ferry this wide is assumed to be a catamaran.")
    calibration = Wording(
        "Scales the formulas to the expected total. Do not apply it to your own weights."
    )
    cargo = Wording("The weight left for cargo when this file was created.")
    by_shares = Wording(
        "No published formula suits a craft of this size, so the total is split among the groups "
        "in assumed shares."
    )
    factor = Wording("The formulas are multiplied by {factor:g} to match built ships.")
    far_factor = Wording("With such a large correction, the weight of each group is only rough.")
