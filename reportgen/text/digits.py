"""Numbers as printed: the only place where anything is rounded."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

NARROW_SPACE = "\u202f"
MINUS = "−"
_WIDE = Context(prec=800, rounding=ROUND_HALF_UP)
_TRUSTED_DIGITS = 14


def all_digits(value: float) -> str:
    """The shortest plain decimal that reads back as `value`."""
    return format(Decimal(repr(float(value))).normalize(_WIDE), "f") if value else "0"


def fixed(value: float, decimals: int) -> str:
    """Round as a calculator does: halves go up, binary noise is ignored, and zero has no sign."""
    noisy = abs(value) < 10.0 ** (_TRUSTED_DIGITS - 2 - decimals)
    number = Decimal(f"{value:.{_TRUSTED_DIGITS}g}" if noisy else repr(float(value)))
    rounded = number.quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    return format(rounded if rounded else abs(rounded), "f")


def decimals_for(value: float, at_least: int = 2, significant: int = 3) -> int:
    """Enough decimals that a small value keeps its significant digits."""
    if not value:
        return at_least
    return max(at_least, min(12, significant - 1 - math.floor(math.log10(abs(value)))))


def spanish_digits(digits: str) -> str:
    """`-12345.6` as `−12 345,6`: thousands are grouped from five digits on."""
    whole, _, fraction = digits.lstrip("-").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NARROW_SPACE)
    sign = MINUS if digits.startswith("-") else ""
    return sign + whole + ("," + fraction if fraction else "")


def spanish(value: float, decimals: int | None = 2, *, signed: bool = False) -> str:
    """A number in Spanish; with `decimals=None`, with all its digits."""
    digits = all_digits(value) if decimals is None else fixed(value, decimals)
    return ("+" if signed and float(digits) > 0 else "") + spanish_digits(digits)
