"""Decodes the bytes of an input file, whichever editor or spreadsheet saved it."""

import codecs
import re
import unicodedata

from reportgen.messages import say
from reportgen.messages.problems import Place, input_error

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")
    | dict.fromkeys("\r\u0085\u2028\u2029", "\n")
    | dict.fromkeys("\ufeff\u200b\u00ad\u200e\u200f", "")
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_UTF8_ACCENT = re.compile(rb"\xc3[\xa0-\xbc]")
_OTHER_CODE_PAGE = re.compile("[A-Za-z][‚¡¢£¤¥‡Ž][a-z]|[¡-ÿ]{6}")
_SPANISH = set("áéíóúüñÁÉÍÓÚÜÑçÇºª°¿¡«»·±…–—‘’“”\u00a0")
# In Windows-1252 these bytes are signs that no Spanish word holds, and ó and ñ are dashes.
_MAC_LETTER = re.compile(
    rb"[\x83\x84\x87\x8e\x9c\x9f][a-z]|[a-z][\x87\x8e\x9c]|[a-z][\x96\x97][a-z]{1,3}\b|[a-z]{3}\x92[ao]s?\b"
)
_SAVE_AGAIN = say.files.save_again()


def decode(content: bytes, file: str) -> str:
    """Decode a file's bytes into normalised text. Raise `InputError` if they are not valid text."""
    encoding = _detect_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "ignore").count("\n") + 1
        message = say.files.not_this_encoding(encoding=encoding, advice=_SAVE_AGAIN)
        raise input_error(Place(file, line, 1), message) from None
    text = normalise_text(text.rstrip("\x1a"))
    if found := _CONTROL.search(text):
        fault = say.files.control_character(code=ord(found[0]))
    elif encoding == "cp1252" and (found := _OTHER_CODE_PAGE.search(text)):
        fault = say.files.other_code_page(sample=found[0])
    else:
        return text
    before = text[: found.start()]
    place = Place(file, before.count("\n") + 1, len(before) - before.rfind("\n"))
    raise input_error(place, say.files.bad_text(fault=fault, advice=_SAVE_AGAIN))


def normalise_text(text: str) -> str:
    """Normalise line ends, unusual spaces and accents, and remove invisible characters."""
    return unicodedata.normalize("NFC", re.sub("\r+\n", "\n", text).translate(_LOOKALIKES))


def exact_encoding(content: bytes) -> str:
    """Return the encoding with which decoding and encoding again gives the same bytes."""
    encoding = _detect_encoding(content).removesuffix("-sig")  # Keeps the byte order mark.
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if content.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return encoding


def _detect_encoding(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:400:2], content[1:400:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    if even.count(0) > len(even) / 2:
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with a stray byte would pass for Windows-1252, with every accent garbled.
        if _UTF8_ACCENT.search(content):
            return "utf-8"
        return "mac_roman" if _is_from_a_mac(content) else "cp1252"
    return "utf-8"


def _is_from_a_mac(content: bytes) -> bool:
    """Guess whether the bytes are Spanish text in Mac OS Roman, as in Excel's Macintosh CSV."""
    old_line_ends = b"\r" in content and b"\n" not in content
    in_words = re.search(rb"[A-Za-z][\x80-\x9f][a-z]", content)
    spanish = all(each.isascii() or each in _SPANISH for each in content.decode("mac_roman"))
    return spanish and bool(_MAC_LETTER.search(content) or (old_line_ends and in_words))
