"""Error messages for invalid YAML syntax."""

from reportgen.messages.message import Wording


class Yaml:
    started_on = Wording(" (in what starts on line {line})")
    invalid = Wording(
        "not valid YAML: {problem}{since}. Check the indentation, and that brackets and "
        "quotes are closed"
    )
    tab_indent = Wording("this line is indented with a tab: use spaces instead")
    markdown_fence = Wording(
        "this line is a Markdown code marker, probably pasted by mistake: delete it"
    )
    too_deep = Wording("nested deeper than the limit of {limit} levels")
    colon_in_text = Wording("a text with a colon in it needs quotes: {mended}")
    space_after_colon = Wording("a space must follow the colon: {key}: {text}")
    pasted_cells = Wording(
        'cells pasted from a spreadsheet go under "parts: |", with their row of headings, '
        "and every row indented alike with spaces"
    )
    tab = Wording("there is a tab here: use spaces instead")
    backslash = Wording("a backslash cannot go inside double quotes: use / or 'single quotes'")
    special_start = Wording(
        "this value starts with {sign}, a special sign in YAML. Close any open bracket or quote "
        "or, if this is text, write: {mended}"
    )
    tag = Wording('a text that starts with "!" must be in quotes')
    unknown_anchor = Wording(
        'a text that starts with "*" must be in quotes. To reuse a block, mark it "&{anchor}" and '
        "end it above this line"
    )
    too_large = Wording(
        "the file is over the limit of {nodes} keys and values or {megabytes} MB of text, counting "
        'each block reused with "*"'
    )
    second_document = Wording('the "---" above splits the file in two: remove it')
    control_character = Wording(
        "a backslash inside double quotes makes an invisible character: use 'single quotes'"
    )
    bracket_in_key = Wording('a text that starts with "{{" or "[" must be in quotes')
    merge_key = Wording(
        '"<<" copies the keys of a block marked "&name": write <<: *name, or <<: [*one, *other]'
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
