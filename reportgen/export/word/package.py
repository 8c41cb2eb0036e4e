"""Assembles the parts of a Word file into its zip archive."""

import datetime
import io
import zipfile

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls

from reportgen.export.blocks.model import Report
from reportgen.export.word.markup import tag, val, xml_safe
from reportgen.export.word.styles import LANGUAGE, MATHS_FONT, TEXT_FONT
from reportgen.pictures.model import Picture

# A real date would make every build differ.
_DATE = datetime.datetime(2000, 1, 1, tzinfo=datetime.UTC)
_MAX_PROPERTY_LENGTH = 255
_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
_RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"
_WORD_URI = "http://schemas.microsoft.com/office/word"
_WORD_2013_MODE = tag("w:compatSetting", name="compatibilityMode", uri=_WORD_URI, val=15)
_SETTINGS = (
    tag("w:autoHyphenation"),
    val("w:consecutiveHyphenLimit", 2),
    val("w:updateFields", "true"),
    tag("w:compat", tag("w:doNotExpandShiftReturn"), _WORD_2013_MODE),
    tag("m:mathPr", val("m:mathFont", MATHS_FONT), tag("m:dispDef"), val("m:defJc", "left")),
    val("w:themeFontLang", LANGUAGE),
    val("w:decimalSymbol", ","),
    val("w:listSeparator", ";"),
)
# If the text font is missing, these hints make the word processor choose another serif.
_FONTS = tag(
    "w:font",
    val("w:altName", "Times New Roman"),
    val("w:family", "roman"),
    val("w:pitch", "variable"),
    name=TEXT_FONT,
)


class _MainPart(Part):
    """The document.xml part, whose content is filled in last, once all other parts have ids."""

    content = b""

    @property
    def blob(self) -> bytes:
        return self.content


class WordFile:
    """A DOCX file being built. Adding a part, image or link returns the id that XML cites it by."""

    def __init__(self) -> None:
        self._package = OpcPackage()
        self._main = _MainPart(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        self._added: dict[bytes, str] = {}

    def add_part(self, kind: str, root: str, content: str) -> str:
        serial = len(self._added) if kind in ("header", "footer") else ""
        name, content_type = f"{kind}{serial}.xml", _CONTENT_TYPE.format(kind)
        return self._add(name, kind, content_type, _xml(root, content))

    def add_image(self, image: Picture) -> str:
        name = f"media/image{len(self._added)}.{image.extension}"
        return self._add(name, "image", image.media_type, image.content)

    def add_link(self, address: str) -> str:
        target = xml_safe(address)
        return self._main.relate_to(target, RELATIONSHIP_TYPE.HYPERLINK, is_external=True)

    def save(self, body: str, report: Report) -> bytes:
        self.add_part("settings", "w:settings", "".join(_SETTINGS))
        self.add_part("fontTable", "w:fonts", _FONTS)
        self._main.content = _xml("w:document", tag("w:body", body))
        core = self._package.core_properties
        core.title, core.author, core.subject = (
            xml_safe(text)[:_MAX_PROPERTY_LENGTH]
            for text in (report.title, report.author, report.subject)
        )
        core.language, core.last_modified_by = LANGUAGE, "reportgen"
        core.created = core.modified = _DATE
        saved = io.BytesIO()
        self._package.save(saved)
        return _with_fixed_dates(saved)

    def _add(self, name: str, kind: str, content_type: str, content: bytes) -> str:
        if content not in self._added:
            part = Part(PackURI(f"/word/{name}"), content_type, content)
            self._added[content] = self._main.relate_to(part, _RELATIONSHIP.format(kind))
        return self._added[content]


def _xml(root: str, content: str) -> bytes:
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return f"{declaration}<{root} {_NAMESPACES}>{content}</{root}>".encode()


def _with_fixed_dates(archive: io.BytesIO) -> bytes:
    rewritten = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(rewritten, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _DATE.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return rewritten.getvalue()
