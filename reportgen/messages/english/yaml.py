"""YAML syntax."""

from reportgen.messages.message import Wording


class Yaml:
    started_on = Wording(" (in what starts on line {line})")
    invalid = Wording(
        "not valid YAML: {problem}{since}. Check the indentation, and that brackets and "
        "quotes are closed"
    )
    tab_indent = Wording("a tab indents this line; YAML takes only spaces")
    markdown_fence = Wording(
        "this line marks a block of code in Markdown, and is no part of the file: delete it"
    )
    too_deep = Wording("nested deeper than the limit of {limit} levels")
    colon_in_text = Wording("a text with a colon in it needs quotes: {mended}")
    space_after_colon = Wording("a space must follow the colon: {key}: {text}")
    pasted_cells = Wording(
        'cells pasted from a spreadsheet go under "parts: |", with their row of headings, '
        "and every row indented alike with spaces"
    )
    tab = Wording("a tab stands here; YAML takes only spaces")
    backslash = Wording("a backslash has a meaning inside double quotes; use / or 'single' ones")
    special_start = Wording(
        "YAML gives a meaning to the {sign} that starts this value. Close what it opens or, "
        "if this is text, quote it: {mended}"
    )
    tag = Wording('a text that starts with "!" must be in quotes')
    unknown_anchor = Wording(
        'a text that starts with "*" must be in quotes. If it names an anchor, no "&{anchor}"'
        " is complete above this line"
    )
    too_large = Wording(
        "with its aliases expanded, the file is over the limit of {nodes} keys and values "
        "or {megabytes} MB of text"
    )
    second_document = Wording('a second YAML document starts here; remove the "---"')
    control_character = Wording("a backslash makes a control character here; use 'single quotes'")
    bracket_in_key = Wording('a text that starts with "{{" or "[" must be in quotes')
    merge_key = Wording(
        '"<<" takes a mapping or a list of mappings, each named by its anchor, as in <<: *first'
    )
    duplicate_key = Wording("duplicate key: it is already on line {line}. Keep only one")
    comma_in_mapping = Wording(
        'inside {{ }} a comma ends the value, so this is split into "{start}" and "{rest}". '
        'Put it in quotes: {key}: "{whole}"'
    )
    or_decimal_point = Wording(", or use a decimal point")
    comma_in_list = Wording(
        'the comma in "{text}" is ambiguous inside [ ]. For one number write "{text}" in '
        "quotes; for two, put a space after the comma"
    )
