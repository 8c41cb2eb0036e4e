"""Expression trees as Office Math."""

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

# Lines are measured in STIX Two. Cambria Math is wider, and DejaVu, which may stand in, wider
# still.
WIDENING = 1.3
# No page can break inside a formula.
_MOST_LINES = 8
_SIGNS = {"=": "=", "+": "+", "-": MINUS, "*": "⋅"} | RELATIONS
_TEXT_SIGNS = {"/": "/", ";": "; "}
NOTHING, _QUAD = "\u200b", "\u2003"
_FONT = font(MATHS_FONT)


def formulas(equation: Equation, width: float) -> list[str]:
    """An `m:oMath` no wider than `width` points, or several if it is very tall."""
    lines = break_lines(equation.members, equation.unit, width / WIDENING)
    if len(lines) == 1:
        return [tag("m:oMath", _line(lines[0].pieces))]
    rows = _rows(lines)
    each = ceil(len(rows) / ceil(len(rows) / _MOST_LINES))
    return [tag("m:oMath", _matrix(rows[at : at + each])) for at in range(0, len(rows), each)]


def _rows(lines: Sequence[Line]) -> list[list[str]]:
    """With the symbol in a column of its own, if it shares its line, the `=` signs align."""
    symbol, *beside = lines[0].pieces
    rows = [[_line([symbol])]]
    if beside:
        rows[0].append(upright(NOTHING) + _line(beside))
    for line in lines[1:]:
        # LibreOffice aligns a cell to the left only if it starts with text.
        lead = upright(NOTHING if line.pieces[0] == Sign("=") else _QUAD)
        rows.append([upright(NOTHING)] * bool(beside) + [lead + _line(line.pieces)])
    return rows


def _matrix(rows: Sequence[Sequence[str]]) -> str:
    """Not an equation array, whose alignment marks LibreOffice prints."""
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
    """A bracket whose partner is on another line is a delimiter with one side."""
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
                    before, closed = opened.pop()[1], _group(group, content)
                else:
                    before, closed = "", _group(group, upright(NOTHING) + content, opens=False)
                content = before + (_power(closed, exponent) if exponent else closed)
    for group, before in reversed(opened):
        content = before + _group(group, content, closes=False)
    return content


def _node(node: Node) -> str:
    match node:
        case Number(digits, unit):
            # As text, or Word would take the decimal comma for punctuation and space it.
            sign = _sign("-") if digits.startswith("-") else ""
            return sign + upright(
                spanish_digits(digits.lstrip("-"))
                + (unit if unit in ("", "°") else f"\u00a0{unit}")
            )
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
            return tag("m:f", _centred("m:num", numerator), _centred("m:den", denominator))
        case Call("sqrt", (radicand,)):
            settings = tag("m:radPr", val("m:degHide", 1))
            return tag("m:rad", settings, tag("m:deg"), tag("m:e", _node(radicand)))
        case Brackets(inner):
            return _group(node, _node(inner))
        case Call(_, arguments):
            return _group(node, _sign(";").join(map(_node, arguments)))


def _group(group: Brackets | Call, inside: str, opens: bool = True, closes: bool = True) -> str:
    function = group.function if isinstance(group, Call) else ""
    left, right = ("|", "|") if function == "abs" else ("(", ")")
    sides = tag("m:dPr", val("m:begChr", left * opens), val("m:endChr", right * closes))
    delimited = tag("m:d", sides, tag("m:e", inside))
    if function in ("", "abs") or not opens:
        return delimited
    if function == "log10":
        name = tag("m:sSub", tag("m:e", upright("log")), tag("m:sub", upright("10")))
    else:
        # A radical's bar cannot run over several lines, so brackets take its place.
        name = upright(FUNCTION_NAMES[function])
    return tag("m:func", tag("m:fName", name), tag("m:e", delimited))


def _centred(part: str, node: Node) -> str:
    """LibreOffice would push to the left a numerator or denominator that starts with text."""
    content = _node(node)
    starts_with_text = content.partition("<m:r>")[2].startswith("<m:rPr>")
    return tag(part, maths_run(NOTHING) * starts_with_text, content)


def _power(base: str, exponent: Node) -> str:
    return tag("m:sSup", tag("m:e", base), tag("m:sup", _node(exponent)))


def _symbol(symbol: str, exponent: Node | None) -> str:
    letters, subscript = split_symbol(printable(symbol))
    base = letters_of(letters)
    if not subscript:
        return _power(base, exponent) if exponent else base
    scripted = tag("m:e", base) + tag("m:sub", upright(subscript))
    if exponent:
        return tag("m:sSubSup", scripted, tag("m:sup", _node(exponent)))
    return tag("m:sSub", scripted)


def letters_of(letters: str) -> str:
    """Letters are italic, except Greek capitals."""
    if not letters[:1].isalpha() or "Α" <= letters[0] <= "Ω":
        return upright(letters)
    if letters.isalpha() and (len(letters) == 1 or letters.isupper()):
        return maths_run(letters)
    # LibreOffice would read a word such as "bar" or "over" as one of its commands.
    return upright(letters, "<w:i/>")


def _sign(operator: str) -> str:
    return maths_run(_SIGNS[operator]) if operator in _SIGNS else upright(_TEXT_SIGNS[operator])


def upright(text: str, *settings: str) -> str:
    """Upright, and with no spacing of Word's own."""
    return maths_run(text, tag("m:rPr", tag("m:nor")), *settings, "<w:noProof/>")


def maths_run(text: str, maths: str = "", *settings: str) -> str:
    content = f'<m:t xml:space="preserve">{escaped(text)}</m:t>'
    return tag("m:r", maths, properties("w:rPr", _FONT, *settings), content)
