"""Error messages about the hydrostatic table."""

from reportgen.messages.message import Wording


class Hydrostatics:
    table_needed = Wording("give the table's file, as in hidrostaticas.csv, or a list of rows")
    row_empty = Wording("a row needs at least one of draught, LCB, KM and MCT")
    rows_differ = Wording("all rows need a displacement, and the same keys")
    order = Wording("this row is out of order: check its displacement, and those beside it")
    no_headings = Wording(
        "no hydrostatic table was found. It needs headings such as Draught, Displacement, LCB, "
        "LCF, KM and MCT, along its top or down its side, each in line with its figures"
    )
    more_figures_than_headings = Wording("this row has more figures than the table has headings")
    figure_missing = Wording('the figure for "{heading}" is missing')
    twins = Wording(
        '"{heading}" means the same as "{other}", but has other figures. Leave one out, as in '
        "{{table: FILE, ignore: [{heading}]}}"
    )
    repeated = Wording(
        "line {line} gives other figures for this draught. Keep only the level-keel table"
    )
    trimmed = Wording("this table is for a trimmed ship. Give the one for level keel")
    sign_needed = Wording(
        "LCB and LCF seem to be measured from amidships, but the table does not say which way. "
        'Write "hydrostatics: {{table: FILE, positive: forward}}", or "positive: aft". In a list '
        "of rows, add that key to the first"
    )
    outside_the_ship = Wording(
        "this puts the centre {x:.2f} m from the aft perpendicular, in a ship of {length:g} m. "
        'Check its unit, or say where it is measured from with "zero" and "positive"'
    )
    draught_beyond = Wording(
        "a condition's own draught needs a hydrostatic table, with draught and displacement, that "
        "reaches {draught:g} m"
    )
