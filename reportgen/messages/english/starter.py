"""`reportgen new`."""

from reportgen.messages.message import Wording


class Starter:
    not_in_new = Wording("add this to the file once it is written")
    example_as_it_is = Wording("an example is copied as it is: leave out --type and --set")
    next = Wording('Next: reportgen build "{file}"')
    ask_type = Wording("Type ({known})")
    only_particulars = Wording("it takes only particulars (vessel.…) and project.…")
    only_plain_values = Wording("it takes plain values here; add origins and notes in the file")
    particulars_missing = Wording("particulars are missing. Add {options}")
    first_estimate = Wording(
        'This is a first estimate: replace each value marked "assumed" with your own.'
    )
    no_estimate = Wording(
        "NO RELIABLE ESTIMATE: neither the built ships nor a published method holds for a "
        "craft like this. The weights are placeholders: work them out from the scantlings, "
        "makers' sheets or a similar craft."
    )
    choose_from = Wording("choose from: {known}.{hint}")
    exists = Wording("{path} already exists, and is never overwritten")
    cannot_write = Wording("cannot write {path}: {reason}")
    uncalibrated = Wording(
        "The total is that of the published formulas alone, which can be out by a third or more."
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
    hull_kg = Wording("Of the depth with the houses spread over the deck.")
    aluminium = Wording("Assumed to be of aluminium, with Watson's K for ro-ro ferries.")
    outside_watson = Wording("The ship is outside Watson's sample.")
    whole_plant = Wording("The whole plant: engines, drives, shafts and auxiliaries.")
    frigates = Wording("Watson's for frigates, as recalled.")
    engines = Wording("Put the maker's weight here as soon as you have it.")
    remaining = Wording("Gears, shafts, propellers, generators and auxiliaries together.")
    share = Wording("A guessed share of the total: put your own weight here.")
    whole_outfit = Wording("The whole group. Whatever you list apart must be taken off it.")
    project = Wording("Also author, tutor, institution, date, revision and logo.")
    superstructures = Wording("They count in the steel and appear in the sketch.")
    as_built = Wording("As in built ships of this size.")
    catamaran = Wording("So wide a fast ferry is taken for a catamaran.")
    calibration = Wording("It brings the total to what is expected. Your own weights need none.")
    cargo = Wording("What was left for it when this file was written.")
    factor = Wording("A factor of {factor:g} on the published formulas brings the total to theirs.")
    far_factor = Wording("So large a correction makes the split between groups a rough one.")
