"""Converts expression trees to Office Math (OMML), the format of Word's equations."""

from collections.abc import Iterable, Sequence
from math import ceil

from reportgen.document.maths import Line, break_lines
from reportgen.document.maths.boxes import printable
from reportgen.document.maths.pieces import (
    FUNCTION_NAMES,
    RELATIONS,
    Closing,
    Opening,
    Piece,
    Sign,
    Term,
    Unit,
)
from reportgen.export.word.markup import escaped, properties, tag, val
from reportgen.export.word.styles import MATHS_FONT, font
from reportgen.formula import (
    Binary,
    Brackets,
    Call,
    Equation,
    Fraction,
    Name,
    Negation,
    Node,
    Number,
    Sum,
    split_symbol,
)
from reportgen.text.digits import MINUS, spanish_digits

# Lines are measured in STIX Two. Cambria Math is wider, and its fallback DejaVu is wider still.
WIDENING = 1.3
_MAX_LINES = 8  # In one formula, because no page can break inside it.
_SIGNS = {"=": "=", "+": "+", "-": MINUS, "*": "⋅"} | RELATIONS
_TEXT_SIGNS = {"/": "/", ";": "; "}
ZERO_WIDTH, _EM_SPACE = "\u200b", "\u2003"
_FONT = font(MATHS_FONT)


def formulas(equation: Equation, width: float) -> list[str]:
    """Return an equation as Word XML, wrapped to `width` points and in parts if very tall."""
    lines = break_lines(equation.members, equation.unit, width / WIDENING)
    if len(lines) == 1:
        return [tag("m:oMath", _line(lines[0].pieces))]
    rows = _matrix_rows(lines)
    size = ceil(len(rows) / ceil(len(rows) / _MAX_LINES))
    return [tag("m:oMath", _matrix(rows[at : at + size])) for at in range(0, len(rows), size)]


def _matrix_rows(lines: Sequence[Line]) -> list[list[str]]:
    """Arrange an equation's lines as rows of Word XML cells, so that their `=` signs align."""
    symbol, *beside = lines[0].pieces
    rows = [[_line([symbol])]]
    if beside:
        rows[0].append(upright(ZERO_WIDTH) + _line(beside))
    for line in lines[1:]:
        # LibreOffice aligns a cell to the left only if it starts with text.
        lead = upright(ZERO_WIDTH if line.pieces[0] == Sign("=") else _EM_SPACE)
        cell = lead + _line(line.pieces)
        rows.append([upright(ZERO_WIDTH), cell] if beside else [cell])
    return rows


def _matrix(rows: Sequence[Sequence[str]]) -> str:
    """Return Word XML that left-aligns rows as a matrix (LibreOffice garbles equation arrays)."""
    columns = tag("m:mcPr", val("m:count", len(rows[0])), val("m:mcJc", "left"))
    settings = tag(
        "m:mPr",
        val("m:plcHide", 1),
        val("m:rSpRule", 4),
        val("m:cGpRule", 3),
        val("m:rSp", 3),
        val("m:cGp", 20),
        tag("m:mcs", tag("m:mc", columns)),
    )
    cells = (tag("m:mr", *(tag("m:e", cell) for cell in row)) for row in rows)
    return tag("m:m", settings, *cells)


def _line(pieces: Iterable[Piece]) -> str:
    """Return one line of an equation as Word XML. Its brackets may open or close on other lines."""
    opened: list[tuple[Brackets | Call, str]] = []
    content = ""
    for piece in pieces:
        match piece:
            case Term(node):
                content += _node(node)
            case Sign(operator):
                content += _sign(operator)
            case Unit(unit):
                content += upright(unit if unit == "°" else f"\u00a0{unit}")
            case Opening(group):
                opened.append((group, content))
                content = ""
            case Closing(group, exponent):
                if opened:
                    before, closed = opened.pop()[1], _bracketed(group, content)
                else:
                    before, closed = (
                        "",
                        _bracketed(group, upright(ZERO_WIDTH) + content, opens=False),
                    )
                content = before + (_power(closed, exponent) if exponent else closed)
    for group, before in reversed(opened):
        content = before + _bracketed(group, content, closes=False)
    return content


def _node(node: Node) -> str:
    match node:
        case Number(digits, unit):
            # As text, or Word would take the decimal comma for punctuation and space it.
            sign = _sign("-") if digits.startswith("-") else ""
            suffix = unit if unit in ("", "°") else f"\u00a0{unit}"
            return sign + upright(spanish_digits(digits.lstrip("-")) + suffix)
        case Name(symbol):
            return _symbol(symbol, None)
        case Negation(operand):
            return _sign("-") + _node(operand)
        case Sum(first, rest):
            return _node(first) + "".join(_sign(sign) + _node(term) for sign, term in rest)
        case Binary("^", Name(symbol), exponent):
            return _symbol(symbol, exponent)
        case Binary("^", base, exponent):
            return _power(_node(base), exponent)
        case Binary(operator, left, right):
            return _node(left) + _sign(operator) + _node(right)
        case Fraction(numerator, denominator):
            top, bottom = _fraction_part("m:num", numerator), _fraction_part("m:den", denominator)
            return tag("m:f", top, bottom)
        case Call("sqrt", (radicand,)):
            settings = tag("m:radPr", val("m:degHide", 1))
            return tag("m:rad", settings, tag("m:deg"), tag("m:e", _node(radicand)))
        case Brackets(inner):
            return _bracketed(node, _node(inner))
        case Call(_, arguments):
            return _bracketed(node, _sign(";").join(map(_node, arguments)))


def _bracketed(group: Brackets | Call, inside: str, opens: bool = True, closes: bool = True) -> str:
    function = group.function if isinstance(group, Call) else ""
    left, right = ("|", "|") if function == "abs" else ("(", ")")
    brackets = delimited(left if opens else "", inside, right if closes else "")
    if function in ("", "abs") or not opens:
        return brackets
    if function == "log10":
        name = tag("m:sSub", tag("m:e", upright("log")), tag("m:sub", upright("10")))
    else:
        # A radical's bar cannot run over several lines, so brackets take its place.
        name = upright(FUNCTION_NAMES[function])
    return tag("m:func", tag("m:fName", name), tag("m:e", brackets))


def delimited(left: str, inside: str, right: str) -> str:
    sides = tag("m:dPr", val("m:begChr", left), val("m:endChr", right))
    return tag("m:d", sides, tag("m:e", inside))


def _fraction_part(name: str, node: Node) -> str:
    """Return a numerator or denominator as Word XML, in the tag `name` (`m:num` or `m:den`)."""
    content = _node(node)
    # LibreOffice would push it to the left if it started with text.
    starts_with_text = content.partition("<m:r>")[2].startswith("<m:rPr>")
    return tag(name, maths_run(ZERO_WIDTH) if starts_with_text else "", content)


def _power(base: str, exponent: Node) -> str:
    return tag("m:sSup", tag("m:e", base), tag("m:sup", _node(exponent)))


def _symbol(symbol: str, exponent: Node | None) -> str:
    letters, subscript = split_symbol(printable(symbol))
    base = symbol_letters(letters)
    if not subscript:
        return _power(base, exponent) if exponent else base
    scripted = tag("m:e", base) + tag("m:sub", upright(subscript))
    if exponent:
        return tag("m:sSubSup", scripted, tag("m:sup", _node(exponent)))
    return tag("m:sSub", scripted)


def symbol_letters(letters: str) -> str:
    """Return the letters of a maths symbol as Word XML: italic, except for Greek capitals."""
    if not letters[:1].isalpha() or "Α" <= letters[0] <= "Ω":
        return upright(letters)
    if letters.isalpha() and (len(letters) == 1 or letters.isupper()):
        return maths_run(letters)
    # LibreOffice would read a word such as "bar" or "over" as one of its commands.
    return upright(letters, "<w:i/>")


def _sign(operator: str) -> str:
    return maths_run(_SIGNS[operator]) if operator in _SIGNS else upright(_TEXT_SIGNS[operator])


def upright(text: str, *settings: str) -> str:
    """Return Word XML for non-italic text inside an equation, with no automatic spacing."""
    return maths_run(text, tag("m:rPr", tag("m:nor")), *settings, "<w:noProof/>")


def maths_run(text: str, maths: str = "", *settings: str) -> str:
    content = f'<m:t xml:space="preserve">{escaped(text)}</m:t>'
    return tag("m:r", maths, properties("w:rPr", _FONT, *settings), content)
