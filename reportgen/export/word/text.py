"""Runs, with their links, and the bookmarks that those lead to."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import groupby

from reportgen.export.blocks.model import (
    Block,
    Caption,
    Figure,
    Heading,
    Mark,
    NumberedEquation,
    Paragraph,
    Run,
    Runs,
    Table,
    plain,
)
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
    """The word of `Tabla 3.`, under which Word counts such captions."""
    found = re.search(r"[^\W\d]+", label)
    return found[0] if found else ""


class Text:
    def __init__(self, blocks: Iterable[Block], counted: Collection[Heading], file: WordFile):
        self._file = file
        self.footnotes: list[str] = []
        self._placed: set[str] = set()
        # What a reference field to each id would print, and the switch that makes it do so.
        self._references: dict[str, tuple[str, str]] = {}
        for block in blocks:
            match block:
                case Heading() if block in counted:
                    self._references[block.id] = block.number, "\\r "
                case Heading() | Paragraph():
                    self._references[block.id] = "", ""
                case NumberedEquation():
                    self._references[block.id] = block.label, ""
                case Table(caption=Caption() as caption) | Figure(caption=Caption() as caption):
                    self._references[caption.id] = caption.number, ""
        self._references.pop("", None)
        self._serials = {name: serial for serial, name in enumerate(self._references, 1)}

    def runs(self, runs: Runs, style: str = "") -> str:
        """`style` is the character style of what is not a link."""
        written: list[str] = []
        for (link, special), group in groupby(
            runs, lambda each: (each.link, bool(each.maths or each.note))
        ):
            members = tuple(group)
            written += (
                map(self._special, members) if special else [self._group(members, link, style)]
            )
        return "".join(written)

    def _special(self, each: Run) -> str:
        if each.maths:
            return office_math(each.maths.tex)
        # The notes are a part of their own, which has no links to the web.
        text = self.runs(
            tuple(r if r.link.startswith("#") else replace(r, link="") for r in each.note)
        )
        raised, serial = (
            properties("w:rPr", val("w:vertAlign", "superscript")),
            len(self.footnotes) + 1,
        )
        content = tag("w:r", raised, "<w:footnoteRef/>") + run(" ") + text
        self.footnotes.append(tag("w:footnote", paragraph("FootnoteText", content), id=serial))
        return tag("w:r", raised, tag("w:footnoteReference", id=serial))

    def bookmark(self, name: str, content: str) -> str:
        if name not in self._serials or name in self._placed:
            return content
        self._placed.add(name)
        serial = self._serials[name]
        start = tag("w:bookmarkStart", id=serial, name=_BOOKMARK.format(serial))
        return start + content + tag("w:bookmarkEnd", id=serial)

    def link(self, name: str, content: str) -> str:
        if name not in self._serials:
            return content
        return tag("w:hyperlink", content, anchor=_BOOKMARK.format(self._serials[name]))

    def page_of(self, name: str, shown: int) -> str:
        if name not in self._serials:
            return run(str(shown))
        return field(f"PAGEREF {_BOOKMARK.format(self._serials[name])} \\h", str(shown))

    def caption(self, caption: Caption) -> str:
        style, name = val("w:rStyle", "CaptionLabel"), sequence_name(caption.label)
        if caption.number and name:
            before, number, after = caption.label.partition(caption.number)
            count = self.bookmark(caption.id, field(f"SEQ {name} \\* ARABIC", number, style))
            label = run(before, style) + count + run(after, style)
        else:
            label = self.bookmark(caption.id, run(caption.label, style))
        return label + run(" " if caption.label else "") + self.runs(caption.title)

    def _group(self, runs: Runs, link: str, style: str) -> str:
        name = link.removeprefix("#")
        if not link or (link.startswith("#") and name not in self._serials):
            return "".join(run(each.text, *_settings(each, style)) for each in runs)
        content = "".join(run(each.text, *_settings(each, "Hyperlink")) for each in runs)
        if not link.startswith("#"):
            return f'<w:hyperlink r:id="{self._file.add_link(link)}">{content}</w:hyperlink>'
        printed, switch = self._references[name]
        if printed != plain(runs):
            return self.link(name, content)
        code = f"REF {_BOOKMARK.format(self._serials[name])} {switch}\\h \\* CHARFORMAT"
        return field(code, printed, *_settings(runs[0], "Hyperlink"))


def _settings(each: Run, style: str) -> list[str]:
    settings = []
    for mark, (own_style, direct) in _MARKS.items():
        if mark in each.marks:
            style = style or own_style
            settings.append(direct)
    return [style and val("w:rStyle", style), *settings]
