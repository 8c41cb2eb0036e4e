"""Replaces characters that the output encoding lacks, as when output is redirected on Windows."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "reportgen"
_ASCII = {
    "→": "->", "−": "-", "‐": "-", "–": "-", "—": "-", "…": "...", "≤": "<=", "≥": ">=", "′": "'",
    "’": "'", "·": "*", "√": "sqrt", "Δ": "Delta", "ρ": "rho", "σ": "sigma", "Σ": "Sum", "π": "pi",
    "∇": "Vol", "«": '"', "»": '"', "¿": "", "¡": "", "±": "+/-", "×": "x", "°": " deg",
}  # fmt: skip


def _ascii_fallback(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)

    def as_ascii(character: str) -> str:
        letters = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
        return _ASCII.get(
            character, letters or character.encode("ascii", "backslashreplace").decode()
        )

    return "".join(map(as_ascii, error.object[error.start : error.end])), error.end


def replace_unprintable_characters() -> None:
    codecs.register_error(_HANDLER, _ascii_fallback)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)
