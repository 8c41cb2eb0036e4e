"""Output in a code page that lacks some of our signs, as when it is redirected on Windows."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "reportgen"
_PLAIN = {
    "→": "->", "−": "-", "‐": "-", "–": "-", "—": "-", "…": "...", "≤": "<=", "≥": ">=", "′": "'",
    "’": "'", "·": "*", "√": "sqrt", "Δ": "Delta", "ρ": "rho", "σ": "sigma", "Σ": "Sum", "π": "pi",
    "∇": "Vol", "«": '"', "»": '"', "¿": "", "¡": "", "±": "+/-", "×": "x", "°": " deg",
}  # fmt: skip


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)

    def plain(sign: str) -> str:
        letters = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
        return _PLAIN.get(sign, letters or sign.encode("ascii", "backslashreplace").decode())

    return "".join(map(plain, error.object[error.start : error.end])), error.end


def replace_unprintable_characters() -> None:
    codecs.register_error(_HANDLER, _spelt_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)
