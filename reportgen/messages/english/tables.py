"""Error messages for CSV and spreadsheet tables."""

from reportgen.messages.message import Wording


class Tables:
    unknown_key = Wording("unknown key. Known keys: {known}")
    too_large = Wording("over the limit of {rows} rows or {columns} columns")
    old_excel = Wording(
        "a protected or damaged Excel file: save it as XLSX or CSV, with no password"
    )
    file_too_large = Wording("over the limit of {megabytes} MB")
    open_quote = Wording("a quote is not closed")
    invalid_csv = Wording("not valid CSV: {reason}. Open it in Excel and save it as XLSX")
    unpacked_too_large = Wording("unpacked, it is over the limit of {megabytes} MB")
    unsound_workbook = Wording("not a valid XLSX or ODS file: save it again as XLSX or CSV")
    no_such_sheet = Wording('there is no sheet "{sheet}"')
    several_sheets = Wording("{count} sheets have a table")
    choose_a_sheet = Wording("{fault}. Write {{table: FILE, sheet: NAME}} with one of: {choices}")
    no_stored_value = Wording(
        "this formula has no stored value: open the file in Excel or Calc, recalculate it "
        "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in Calc), and save it"
    )
    error_in_cell = Wording("this cell shows the error {error}: mend its formula, or type a number")
    web_page = Wording(
        "this is an HTML or XML file, whatever its name says: open it in Excel or Calc, and save "
        "it as XLSX"
    )
    no_particulars = Wording(
        'no particulars were found. Put each figure beside its name, as in "Manga | 7,8 | m"'
    )
    unknown_reading = Wording(
        '"{meant}" is neither a known heading, such as "Peso (kg)" or "XG", nor a kind of row: '
        "item, group, total, margin or nothing"
    )
    no_weights = Wording(
        'no column of weights was found. Name it "Peso (t)" or "Peso (kg)"; "KG" alone is read as '
        "a height"
    )
    row_without_name = Wording("this row has no name; if it is a total, write TOTAL in it")
    row_without_weight = Wording("this row has no weight")
    unit_or_total = Wording(
        'is this weight per unit or in total? Name the column "Peso unitario" or "Peso total"'
    )
    unknown_part = Wording('write "lightship" or "deadweight" here')
    point_incomplete = Wording("this row needs its x and area")
    area_missing = Wording("this row needs its area")
    not_a_number = Wording('"{text}" is not a number')
    ambiguous_mark = Wording(
        '"{numeral}" may be {large} or {small}: the table\'s decimal mark seems to be "{mark}". '
        "Remove the thousands separators, or write {{table: FILE, decimal: comma}} (or decimal: "
        "point)"
    )
    under_no_heading = Wording('"{text}" is in a column with no heading')
    split_by_a_comma = Wording(
        ": a decimal comma splits a cell in two. Save the table with semicolons"
    )
    no_rows = Wording("the table has no rows under its header")
    hidden_count = Wording(
        'if this column is the number of units, name it "Cantidad". If it numbers the rows, write '
        "{{table: FILE, ignore: [{heading}]}}"
    )
    no_header = Wording("no header row was found. Add one, with column names such as: {known}")
    unknown_column = Wording(
        "unknown column.{hint} To leave it out, write {{table: FILE, ignore: [{heading}]}}; to "
        "say what it is, {{table: FILE, read_as: {{{heading}: XG}}}}"
    )
    twin_column = Wording('it means the same as the column "{heading}"')
    unknown_unit = Wording('"{unit}" is not a known unit')
    all_too_large = Wording("the tables together are over the limit of {megabytes} MB")
    unreadable = Wording('table "{name}": {error}')
    nothing_to_repeat = Wording("this ditto mark has no row above it to repeat; write the value")
    merged_figure = Wording(
        "this cell is merged with the one above. Unmerge them, and give each row its own value"
    )
