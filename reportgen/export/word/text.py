"""Writes runs of text for Word, with their links, bookmarks and footnotes."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import groupby

from reportgen.export.blocks import model
from reportgen.export.blocks.model import Block, Mark, Run, Runs, plain_text
from reportgen.export.word.markup import field, paragraph, properties, run, tag, val
from reportgen.export.word.package import WordFile
from reportgen.export.word.tex import office_math

# A run takes one character style. Every mark is also set directly, as bold or italic from a style
# would cancel that of the paragraph's style.
_MARKS: dict[Mark, tuple[str, str]] = {
    "del": ("Deleted", "<w:strike/>"),
    "ins": ("Inserted", val("w:u", "single")),
    "var": ("Variable", "<w:i/>"),
    "em": ("Emphasis", "<w:i/>"),
    "strong": ("Strong", "<w:b/>"),
    "code": ("CodeText", ""),
    "small": ("Aside", val("w:sz", 18)),
    "sub": ("", val("w:vertAlign", "subscript")),
    "sup": ("", val("w:vertAlign", "superscript")),
}
# Word discards and remakes the bookmarks that start with _Toc, but not these.
_BOOKMARK = "_Ref{:09}"


def sequence_name(label: str) -> str:
    """Return the name of Word's counter for a caption label: "Tabla 3." gives "Tabla"."""
    found = re.search(r"[^\W\d]+", label)
    return found[0] if found else ""


class TextWriter:
    def __init__(
        self, blocks: Iterable[Block], auto_numbered: Collection[model.Heading], file: WordFile
    ):
        self._file = file
        self.footnotes: list[str] = []
        self._bookmarked: set[str] = set()
        # For each id: the text that a REF field would print, and the field switch that it needs.
        self._references: dict[str, tuple[str, str]] = {}
        for block in blocks:
            match block:
                case model.Heading() if block in auto_numbered:
                    self._references[block.id] = block.number, "\\r "
                case model.Heading() | model.Paragraph():
                    self._references[block.id] = "", ""
                case model.NumberedEquation():
                    self._references[block.id] = block.label, ""
                case model.Table() | model.Figure() if block.caption:
                    self._references[block.caption.id] = block.caption.number, ""
        self._references.pop("", None)
        self._bookmark_ids = {name: serial for serial, name in enumerate(self._references, 1)}

    def runs(self, runs: Runs, style: str = "") -> str:
        """Convert pieces of formatted text (bold, links, maths, etc.) to Word XML."""
        content = ""
        groups = groupby(runs, lambda each: (each.link, bool(each.maths or each.note)))
        for (link, is_maths_or_note), group in groups:
            if is_maths_or_note:
                content += "".join(map(self._maths_or_note, group))
            else:
                content += self._linked_runs(tuple(group), link, style)
        return content

    def _maths_or_note(self, each: Run) -> str:
        if each.maths:
            return office_math(each.maths.tex)
        # Footnotes go in a separate part of the file, which has no links to the web.
        note = tuple(r if r.link.startswith("#") else replace(r, link="") for r in each.note)
        text = self.runs(note)
        serial = len(self.footnotes) + 1
        raised = properties("w:rPr", val("w:vertAlign", "superscript"))
        content = tag("w:r", raised, "<w:footnoteRef/>") + run(" ") + text
        self.footnotes.append(tag("w:footnote", paragraph("FootnoteText", content), id=serial))
        return tag("w:r", raised, tag("w:footnoteReference", id=serial))

    def bookmark(self, name: str, content: str) -> str:
        if name not in self._bookmark_ids or name in self._bookmarked:
            return content
        self._bookmarked.add(name)
        serial = self._bookmark_ids[name]
        start = tag("w:bookmarkStart", id=serial, name=_BOOKMARK.format(serial))
        return start + content + tag("w:bookmarkEnd", id=serial)

    def link(self, name: str, content: str) -> str:
        if name not in self._bookmark_ids:
            return content
        return tag("w:hyperlink", content, anchor=_BOOKMARK.format(self._bookmark_ids[name]))

    def page_of(self, name: str, shown: int) -> str:
        if name not in self._bookmark_ids:
            return run(str(shown))
        return field(f"PAGEREF {_BOOKMARK.format(self._bookmark_ids[name])} \\h", str(shown))

    def caption(self, caption: model.Caption) -> str:
        style, name = val("w:rStyle", "CaptionLabel"), sequence_name(caption.label)
        if caption.number and name:
            before, number, after = caption.label.partition(caption.number)
            count = self.bookmark(caption.id, field(f"SEQ {name} \\* ARABIC", number, style))
            label = run(before, style) + count + run(after, style)
        else:
            label = self.bookmark(caption.id, run(caption.label, style))
        return label + run(" " if caption.label else "") + self.runs(caption.title)

    def _linked_runs(self, runs: Runs, link: str, style: str) -> str:
        name = link.removeprefix("#")
        if not link or (link.startswith("#") and name not in self._bookmark_ids):
            return "".join(run(each.text, *_settings(each, style)) for each in runs)
        content = "".join(run(each.text, *_settings(each, "Hyperlink")) for each in runs)
        if not link.startswith("#"):
            return f'<w:hyperlink r:id="{self._file.add_link(link)}">{content}</w:hyperlink>'
        printed, switch = self._references[name]
        if printed != plain_text(runs):
            return self.link(name, content)
        code = f"REF {_BOOKMARK.format(self._bookmark_ids[name])} {switch}\\h \\* CHARFORMAT"
        return field(code, printed, *_settings(runs[0], "Hyperlink"))


def _settings(each: Run, style: str) -> list[str]:
    settings = []
    for mark, (own_style, direct) in _MARKS.items():
        if mark in each.marks:
            style = style or own_style
            settings.append(direct)
    return [val("w:rStyle", style), *settings] if style else settings
