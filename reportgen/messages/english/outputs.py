"""Progress and error messages for writing the output files."""

from reportgen.messages.message import Wording


class Outputs:
    no_template_folder = Wording("no such folder of templates")
    built_in_templates = Wording("The built-in ones are in {folder}")
    overrides_nothing = Wording("no built-in template has this name.{hint}")
    template_error = Wording("template error: {kind}: {error}")
    name_taken = Wording("a file has that name")
    cannot_write = Wording("cannot write in the folder {folder}: {reason}. Choose another with -o")
    cannot_replace = Wording(
        "cannot replace {file}: {reason}. If a viewer has it open, close it and retry"
    )
    loadcase_unplaced = Wording(
        "the load cases leave blank the unknown arms of: {names}. Fill them in after pasting, as a "
        "blank may be taken for 0"
    )
    stage_spreadsheet = Wording("Writing the spreadsheet")
    stage_document = Wording("Writing the document")
    stage_comparison = Wording("Writing the comparison")
    stage_word = Wording("Writing the Word file")
    stage_pdf = Wording("Typesetting the PDF")
    typst_stands_in = Wording("The PDF is made with Typst: {reason}")
    typst_failed = Wording("Typst could not make the PDF: {error}")
    no_typst = Wording("Typst is not installed (pip install typst), so WeasyPrint makes the PDF")
    no_engine = Wording(
        "no PDF can be made: Typst is not installed (pip install typst), and {reason}. "
        "The other formats need neither: --format html,docx"
    )
    pango_on_windows = Wording(
        "install MSYS2 and run in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango; if it "
        "is still not found, set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"
    )
    pango_on_macos = Wording(
        "brew install weasyprint; if it is still not found, "
        "export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib"
    )
    weasyprint_unavailable = Wording(
        "WeasyPrint cannot load. It needs the Pango and HarfBuzz libraries ({command})"
    )
    outside_the_report = Wording(
        "a template links to an outside file or address, which is not allowed: {error}"
    )
    stage_building = Wording("Building {file}")
    stage_reading = Wording("Reading {file}")
    stage_estimating = Wording("Estimating weights")
    unknown_cell = Wording('a template asks for "{key}", which is not a known quantity')
    at = Wording("{place}: {message}")
    missing_glyph = Wording(
        '{place}: the report\'s font has no "{character}" (U+{code:04X}). It will show in another '
        "font, or as a box."
    )
    pages_as_pictures = Wording(
        "{pictured} of your PDF pages were included as pictures, because PDF/A needs embedded "
        "fonts and does not allow CMYK colour."
    )
    bad_page = Wording("page {page} of a PDF that the file names is damaged")
