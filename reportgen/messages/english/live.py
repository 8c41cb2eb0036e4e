"""Labels and messages of the page that `reportgen serve` shows."""

from reportgen.messages.message import Wording


class Live:
    forbidden = Wording("Open the whole address that reportgen serve printed.")
    port_taken = Wording("port {port} cannot be used. Choose another, or leave --port out")
    not_given = Wording("this value is calculated, so it cannot be edited")
    lives_elsewhere = Wording("this value is given in {where}: change it there")
    nothing_to_undo = Wording("there is no edit to undo since the file was last saved")
    mend_first = Wording("the file has errors: fix them first")
    changed_meanwhile = Wording(
        "the file has changed on disk meanwhile, so nothing was written. Try again"
    )
    refused = Wording("nothing was changed:\n{faults}")
    one_line = Wording("type a figure or a formula, on one line")
    cannot_be_written = Wording('"{text}" cannot be written in this file')
    undo = Wording("Undo")
    download = Wording("Download the {kind} file")
    save = Wording("Save")
    close = Wording("Close")
    was = Wording("(was: {verdict})")
    warnings = Wording("Open warnings: {count}")
    how = Wording("Click a highlighted figure to change it.")
    stale = Wording("The file has errors. This is its last good version.")
    lost = Wording("reportgen serve is not running, so this page no longer follows the file.")
