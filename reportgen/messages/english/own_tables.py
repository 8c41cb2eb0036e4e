"""Messages about the user's own tables, whose columns may be formulas."""

from reportgen.messages.message import Wording


class OwnTables:
    rows_needed = Wording('a table needs "rows", from 1 to {most} of them')
    no_headings = Wording("the table needs a row of headings above its figures")
    no_table = Wording("name one of the tables and its column, as in sections.w.{hint}")
    no_column = Wording('the table has no column of figures called "{name}".{hint}')
    empty_cell = Wording('this row has no "{name}". If it is zero, write 0')
    circular = Wording('the column "{name}" depends on itself')
    typed_abscissas = Wording('to integrate along it, "{name}" must be figures, and not a formula')
    out_of_order = Wording('"{name}" must increase from each row to the next')
    not_a_length = Wording('to integrate along it, "{name}" must be a length')
    too_few_rows = Wording("the table has too few rows for this")
