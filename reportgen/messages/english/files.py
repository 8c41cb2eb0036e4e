"""Error messages for files that cannot be read."""

from reportgen.messages.message import Wording


class Files:
    invalid_json = Wording(
        "not valid JSON: {reason}. Build that iteration again, or compare its YAML file"
    )
    not_results = Wording("not a results.json that reportgen wrote")
    later_results = Wording("this version of reportgen reads only results of format {format}")
    key_missing = Wording("{key} is missing")
    not_results_because = Wording(
        "not a results.json that reportgen wrote: {fault}. Build that iteration again, or "
        "compare its YAML file"
    )
    not_a_number = Wording("{value} is not a number")
    not_a_shape = Wording("the ship's type or dimensions are not valid")
    pictures_too_large = Wording("the pictures together are over the limit of {megabytes} MB")
    picture = Wording('"{name}": {error}')
    too_many_pixels = Wording("over the limit of {millions} million pixels")
    unsound_picture = Wording("the file is damaged or cut short: save or export it again")
    save_again = Wording("Save it again as plain text in UTF-8")
    not_this_encoding = Wording("this is not {encoding} text. {advice}")
    control_character = Wording("there is an invisible character here (U+{code:04X})")
    other_code_page = Wording(
        '"{sample}" looks like text in another encoding, such as DOS or Macintosh'
    )
    bad_text = Wording("{fault}. {advice}")
    empty = Wording("the file is empty")
    not_a_vessel_file = Wording("this is not a vessel file")
    how_one_starts = Wording('{fault}; it must start with "format: {format}"')
    later_format = Wording(
        "this version of reportgen reads format {format}; for a later format, update reportgen"
    )
    too_large = Wording("the file is larger than the limit of {megabytes} MB")
    outside_the_folder = Wording(
        '"{name}" is outside the folder of the vessel file. Copy it there, or allow its '
        "folder with --allow"
    )
    not_local = Wording('"{name}" is not a local file, and nothing is ever downloaded')
    null_in_name = Wording("a file name cannot hold a null character")
    not_a_file = Wording("this is not a file")
    missing = Wording("no such file. Check its name and its folder")
    unreadable = Wording("cannot be read: {reason}")
    not_a_revision = Wording('"{revision}" is not a git revision')
    no_repository = Wording("no such file, and there is no git repository here to look in")
    unknown_revision = Wording(
        'no such file, and "{revision}" is not a revision of this repository'
    )
    missing_at_revision = Wording("no such file at revision {revision}")
    no_git = Wording("no such file, and git is not installed to read a revision")
    unread_format = Wording("{kind} files cannot be read. Save it as PDF, SVG, PNG or JPEG")
    no_picture = Wording("unknown format. Use PDF, SVG, PNG, JPEG, WebP, GIF, TIFF, BMP or HEIC")
    too_many_pages = Wording("it has {pages} pages, over the limit of {limit}")
    password = Wording("it needs a password. Print it to a PDF without one")
    no_heic = Wording("HEIC cannot be read on this system. Save it as JPEG")
    svg_entities = Wording("it declares XML entities. Save it as plain SVG")
    svg_too_large = Wording("it is over the limit of {limit} elements. Save it as PDF")
    svg_links = Wording("it links to a picture outside it. Embed that picture, or save it as PDF")
    svg_size = Wording("it states no size. Export it again as PDF or PNG, or give it a viewBox")
    annex_as_text = Wording('"{name}" is printed as text, not read as a file: {error}')
    no_such_page = Wording('"{name}" has no page {page}: it has {pages}')
    pdf_needed = Wording('"{name}" is not a PDF file')
    all_pages = Wording("the PDF files together are over the limit of {limit} pages")
    no_lines = Wording("its model space has no lines on the visible or chosen layers")
    too_many_points = Wording("it is over the limit of {limit} points: choose fewer layers")
    too_many_entities = Wording(
        "it is over the limit of {limit} entities, or its blocks contain themselves"
    )
    no_such_layer = Wording('it has no lines on a layer "{layer}". Its layers are: {layers}')
    dwg = Wording("DWG files cannot be read. Save it as DXF")
    no_permission = Wording("Permission denied")
    read_only = Wording("Read-only file system")
    disk_full = Wording("No space left on device")
    not_found = Wording("No such file or directory")
    not_a_folder = Wording("Not a directory")
    is_a_folder = Wording("Is a directory")
    name_too_long = Wording("File name too long")
