"""Messages of `reportgen new --from`, which tell what was taken from a workbook."""

from reportgen.messages.message import Wording


class Workbook:
    heading = Wording(
        "The figures are read from {book} at every build, so go on editing them there. Build it "
        "with: reportgen build FILE. Units: t, m, kW, kn, unless a heading gives another. XG runs "
        "forward from the aft perpendicular, KG up from the baseline."
    )
    ballast_tanks = Wording("The ballast tanks are empty at full load.")
    no_ballast = Wording('The workbook has no ballast. To check the ship unloaded, add "ballast".')
    taken = Wording("{sheet} → {use}: {what}")
    left = Wording("{sheet} is left out: {why}")
    figure = Wording("{name} {text} ({cell})")
    items = Wording("items: {count}, weighing {tonnes:.3f} t")
    items_unweighed = Wording("items: {count}")
    heaviest = Wording("Of its {count} loading conditions the heaviest is read, from row {row}.")
    no_margin = Wording("it has none")
    a_summary = Wording("Its rows sum up other sheets: they are checked, and not counted.")
    draughts = Wording("{count} rows")
    nothing_found = Wording("no such table was found in it")
    columns = Wording("Columns: {columns}.")
    read_in = Wording("{heading} → {meant}, taken to be in {unit}")
    a_moment = Wording("moment")
    a_unit_weight = Wording("weight of one unit")
    a_total_weight = Wording("total weight")
    unused_columns = Wording("Columns left out: {columns}.")
    groups = Wording("Groups: {groups}.")
    sums = Wording("Rows that add up others, and are not counted: {rows}.")
    margins = Wording("Margin: {margins}.")
    repeated = Wording("Rows left out, as the table of tanks has them in detail: {rows}.")
    from_midships = Wording("XG is measured from midships there, and is converted.")
    from_the_bow = Wording("XG is measured from the bow there, and is converted.")
    checked = Wording("Sums, products and moments checked: {count}. Cells that differ: {wrong}.")

    not_recognised = Wording("no weights, hydrostatics, particulars or ships were found in it")
    hidden = Wording("it is hidden")
    another_ship = Wording("it seems to be another ship's, and has no table of similar ships")
    as_asked = Wording("--sheet says so")
    not_the_stated = Wording("--sheet names another for this")
    one_is_read = Wording("{sheet} is of the same kind, and only one is read")
    no_centres = Wording("it has weights but no centres")
    same_rows = Wording("it has mostly the same rows as {sheet}")
    same_total = Wording("it has the same total as {sheet}")
    same_loads = Wording("{sheet} has the same kinds of load, which would count twice")
    a_detail = Wording("{sheet} already has its {here:.3f} t")
    a_differing_detail = Wording(
        "{sheet} has it too, BUT WITH {there:.3f} t, while this sheet adds up to {here:.3f} t"
    )
    not_in_the_main = Wording(
        "{sheet} seems to have the whole lightship. Check that these weights are in it"
    )

    to_overrule = Wording(
        "To overrule a guess:\n"
        '  A sheet: delete the file, and repeat this command with --sheet "NAME=USE". '
        "USE is one of: {uses}.\n"
        "  A column: in the file, under its sheet, write read_as: {{HEADING: Weight (kg)}}, or "
        "ignore: [HEADING].\n"
        "  A row: there too, write read_as: {{NAME: item}}, or group, total, margin or nothing."
    )
    type_assumed = Wording(
        'The type is taken as "other", so the ship is not compared with built ships. --type takes '
        "{known}."
    )
    no_lightship = Wording(
        "no table of lightship weights was found in {book}. It needs a row of headings such as "
        '"Item | Weight (t) | XG (m) | KG (m)". If it has one, name it: --sheet "NAME=lightship"'
    )
    no_such_sheet = Wording('--sheet "NAME=USE" names no sheet: "{name}". They are: {sheets}')
    only_one = Wording("--sheet names several sheets for {use}, and only one can be read")
    only_with_from = Wording("it goes only with --from")
    not_with_from = Wording("--from takes neither --example nor --propulsion")
    has_errors = Wording(
        "The file was written, but the ship cannot be calculated until these are mended:"
    )
    outside = Wording(
        "The workbook is not in the file's folder, so each command needs --allow. To avoid that, "
        "keep the two together."
    )
    next_with_allow = Wording('Next: reportgen build "{file}" --allow "{folder}"')
