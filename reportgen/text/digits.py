"""Format numbers for printing. Nothing is rounded anywhere else."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

NARROW_SPACE = "\u202f"
MINUS = "−"
_HIGH_PRECISION = Context(prec=800, rounding=ROUND_HALF_UP)
_TRUSTED_DIGITS = 14


def all_digits(value: float) -> str:
    """Return the shortest decimal text, with no exponent, that reads back as `value`."""
    return format(Decimal(repr(float(value))).normalize(_HIGH_PRECISION), "f") if value else "0"


def fixed(value: float, decimals: int) -> str:
    """Format a value with that many decimals. Halves round up, and zero has no sign."""
    # Drop floating-point noise first, unless the digits to print reach that far.
    drop_noise = abs(value) < 10.0 ** (_TRUSTED_DIGITS - 2 - decimals)
    number = Decimal(f"{value:.{_TRUSTED_DIGITS}g}" if drop_noise else repr(float(value)))
    rounded = number.quantize(Decimal(1).scaleb(-decimals), context=_HIGH_PRECISION)
    return format(rounded if rounded else abs(rounded), "f")


def decimals_for(value: float, at_least: int = 2, significant: int = 3) -> int:
    """Return how many decimals to print so that a small value keeps its significant digits."""
    if not value:
        return at_least
    return max(at_least, min(12, significant - 1 - math.floor(math.log10(abs(value)))))


def spanish_digits(digits: str) -> str:
    """Rewrite `-12345.6` the Spanish way, `−12 345,6`, grouping thousands from five digits on."""
    whole, _, fraction = digits.lstrip("-").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NARROW_SPACE)
    sign = MINUS if digits.startswith("-") else ""
    return sign + whole + ("," + fraction if fraction else "")


def spanish(value: float, decimals: int | None = 2, *, signed: bool = False) -> str:
    """Format a number the Spanish way. With `decimals=None`, it keeps all its digits."""
    digits = all_digits(value) if decimals is None else fixed(value, decimals)
    return ("+" if signed and float(digits) > 0 else "") + spanish_digits(digits)
