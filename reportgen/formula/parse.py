"""Parse the text of a formula into an expression tree, by recursive descent."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial, reduce
from typing import Literal

from reportgen.formula.evaluate import evaluate
from reportgen.formula.functions import COMPARISONS, FUNCTIONS, SHORTHANDS, function_key
from reportgen.formula.literals import as_typed, is_a_fraction, is_bare, with_unit
from reportgen.formula.numerals import NUMERAL, read_numeral
from reportgen.formula.tree import (
    Binary,
    Call,
    FormulaError,
    Name,
    Negation,
    Node,
    Number,
    Sum,
    children,
    number,
    total,
)
from reportgen.formula.units import find_unit, is_ship_symbol
from reportgen.messages import say

LONGEST_FORMULA = 10_000
DEEPEST_FORMULA = 50
_SPELLINGS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "−": "-", "–": "-", "[": "(", "]": ")"}
    | {"∆": "Δ", "≤": "<=", "≥": ">=", "≠": "<>"}
)
_ORDINAL = re.compile(r"(?<=\d)º")  # A Spanish keyboard's degree sign.
_SUPERSCRIPT = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_PLAIN_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_UNIT_WORD = r"[^\W\d_]+(?:\^\([23]\)|\^?[23])?(?![\w(]|[.,]\w)"
_UNIT = re.compile(rf" *({_UNIT_WORD}(?:/{_UNIT_WORD})*)")
_COMPARISON = re.compile("<=|>=|<>|!=|==|[<>=]")
_TOO_DEEP = say.formula.too_deep(limit=DEEPEST_FORMULA)


@dataclass(frozen=True)
class _Token:
    kind: Literal["number", "name", "sign", "end"]
    text: str
    unit: str = ""


@lru_cache(maxsize=4096)
def parse(text: str, thousands: tuple[str, ...] = (), as_spreadsheet: bool = False) -> Node:
    """Parse a formula into a tree. In the numbers listed in `thousands`, a mark groups thousands.

    `^` binds tighter than unary minus and groups to the right. A spreadsheet does neither.
    """
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(say.formula.too_long(limit=LONGEST_FORMULA))
    # The brackets keep the exponent from joining the digits that follow it.
    text = _SUPERSCRIPT.sub(lambda found: f"^({found[0].translate(_PLAIN_DIGITS)})", text)
    text = _ORDINAL.sub("°", text).translate(_SPELLINGS).replace("**", "^")
    parser = _Parser(_tokens(text), thousands, as_spreadsheet)
    tree = parser.sum()
    parser.expect_end()
    level, depth = [tree], 0
    while level:
        level, depth = [child for node in level for child in children(node)], depth + 1
    if depth > DEEPEST_FORMULA:
        raise FormulaError(_TOO_DEEP)
    return tree


def _tokens(text: str) -> list[_Token]:
    tokens, position = [], 0
    while position < len(text):
        character = text[position]
        if found := NUMERAL.match(text, position):
            unit, position = _unit_after(text, found.end())
            tokens.append(_Token("number", found[0], unit))
            continue
        if character == ")":
            unit, position = _unit_after(text, position + 1)
            tokens.append(_Token("sign", character, unit))
            continue
        if found := _NAME.match(text, position):
            tokens.append(_Token("name", found[0]))
        elif found := _COMPARISON.match(text, position):
            tokens.append(_Token("sign", {"!=": "<>", "==": "="}.get(found[0], found[0])))
        elif character in "+-*/^(,;%√°":
            tokens.append(_Token("sign", character))
        elif not character.isspace():
            raise FormulaError(say.formula.bad_character(character=character))
        position = found.end() if found else position + 1
    return [*tokens, _Token("end", "")]


def _unit_after(text: str, position: int) -> tuple[str, int]:
    """Return the longest unit that starts at `position`, as in `2,5 kg/m`, and where it ends."""
    if found := _UNIT.match(text, position):
        pieces = found[1].split("/")[:4]
        while pieces:
            typed = "/".join(pieces)
            unit = re.sub("[()]", "", typed)
            if not any(map(is_ship_symbol, pieces)) and find_unit(unit):
                return unit, found.start(1) + len(typed)
            pieces.pop()
    return "", position


def _power(base: Node, exponent: Node) -> Node:
    """Return a power. A unit after its exponent belongs to the whole power: `10^4 kg`."""
    last = exponent.operand if isinstance(exponent, Negation) else exponent
    if not (isinstance(last, Number) and last.typed):
        return Binary("^", base, exponent)
    sign = -1 if isinstance(exponent, Negation) else 1
    power = Binary("^", base, number(sign * as_typed(last)))
    if is_bare(base):
        return with_unit(evaluate(power, {}), last.typed)
    return Binary("*", power, with_unit(1, last.typed))


def _wrong_arguments(function: str, wanted: int | None, count: int) -> FormulaError:
    if wanted is None:
        phrase = say.formula.several_values()
    elif wanted == 1:
        phrase = say.formula.one_value()
    else:
        phrase = say.formula.so_many_values(count=wanted)
    return FormulaError(say.formula.wrong_arguments(function=function, wanted=phrase, count=count))


def _expand_shorthand(function: str, arguments: list[Node]) -> Node:
    if function == "power":
        return Binary("^", arguments[0], arguments[1])
    if function == "product":
        return reduce(partial(Binary, "*"), arguments)
    added = total(arguments)
    return Binary("/", added, number(len(arguments))) if function == "average" else added


class _Parser:
    def __init__(self, tokens: list[_Token], thousands: tuple[str, ...], sheet: bool) -> None:
        self.tokens, self.thousands, self.as_spreadsheet = tokens, thousands, sheet
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *signs: str) -> str | None:
        if self.next.kind != "sign" or self.next.text not in signs:
            return None
        self.position += 1
        return self.tokens[self.position - 1].text

    def sum(self) -> Node:
        first = self.product()
        rest: list[tuple[Literal["+", "-"], Node]] = []
        while sign := self.take("+", "-"):
            rest.append(("+" if sign == "+" else "-", self.product()))
        return Sum(first, tuple(rest)) if rest else first

    def product(self) -> Node:
        node = self.unary()
        while sign := self.take("*", "/"):
            if sign == "/" and self.is_fraction_of_a_percent():
                node = Binary("/", node, number(100 * float(read_numeral(self.next.text))))
                self.position += 2
            else:
                node = Binary(sign, node, self.unary())
        return node

    def is_fraction_of_a_percent(self) -> bool:
        """Return whether the "/" just taken is that of `1/2 %`, and not of `power / 85 %`."""
        top, _, bottom, *after = self.tokens[self.position - 2 : self.position + 2]
        if top.kind != "number" or bottom.kind != "number" or top.unit or after[0].text != "%":
            return False
        return is_a_fraction(*(float(read_numeral(each.text)) for each in (top, bottom)))

    def nested(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise FormulaError(_TOO_DEEP)
        node = read()
        self.depth -= 1
        return node

    def unary(self) -> Node:
        node = self.nested(self.signed)
        while self.as_spreadsheet and self.take("^"):
            node = _power(node, self.nested(self.signed))
        return node

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            operand = self.nested(self.signed)
            return Negation(operand) if sign == "-" else operand
        node = self.atom()
        if not self.as_spreadsheet and self.take("^"):
            return _power(node, self.nested(self.signed))
        return node

    def comparison(self) -> Node:
        left = self.sum()
        sign = self.take(*COMPARISONS)
        return Binary(sign, left, self.sum()) if sign else left

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            return self.close_bracket(self.sum())
        if self.take("√"):
            return Call("sqrt", (self.nested(self.atom),))
        if token.kind == "end":
            raise FormulaError(say.formula.ends_early())
        if token.kind == "sign":
            raise FormulaError(say.formula.operand_missing(sign=token.text))
        self.position += 1
        if token.kind == "number":
            value = read_numeral(token.text, self.thousands)
            if token.unit:
                return with_unit(value, token.unit)
            if self.take("°"):
                return Call("radians", (number(float(value)),))
            return number(float(value / 100 if self.take("%") else value))
        return self.call(token.text) if self.take("(") else Name(token.text)

    def call(self, typed: str) -> Node:
        if typed.lower() == "log":
            raise FormulaError(say.formula.ambiguous_log())
        function = function_key(typed)
        if function is None:
            known = ", ".join([*FUNCTIONS, *SHORTHANDS])
            raise FormulaError(say.formula.unknown_function(typed=typed, known=known))
        if function in FUNCTIONS:
            wanted, fewest = FUNCTIONS[function].argument_count, 2
        else:
            wanted, fewest = (2 if function == "power" else None), 1
        if wanted is None or wanted > 1:
            self.resolve_commas(typed.lower(), wanted)
        arguments = self.arguments(function)
        count = len(arguments)
        if not (count >= fewest if wanted is None else count == wanted):
            raise _wrong_arguments(typed.lower(), wanted, count)
        if function in SHORTHANDS:
            return self.close_bracket(_expand_shorthand(function, arguments))
        return self.close_bracket(Call(function, tuple(arguments)))

    def arguments(self, function: str) -> list[Node]:
        if self.next.text == ")":
            return []
        arguments = [self.comparison() if function in ("if", "and", "or") else self.sum()]
        while self.take(",", ";"):
            arguments.append(self.comparison() if function in ("and", "or") else self.sum())
        if self.next.text != ")":
            self.expect_end()
        return arguments

    def resolve_commas(self, function: str, wanted: int | None) -> None:
        """Split a token like `1,5` into two arguments if the function being called needs more."""
        top_level, depth = {}, 0
        for index, token in enumerate(self.tokens[self.position :], self.position):
            depth += {"(": 1, ")": -1}.get(token.text, 0)
            if depth < 0:
                break
            if depth == 0:
                top_level[index] = token
        texts = [token.text for token in top_level.values()]
        ambiguous = [(n, t) for n, t in top_level.items() if t.kind == "number" and "," in t.text]
        count = 1 + texts.count(",")
        if not ambiguous or ";" in texts or count == wanted:
            return
        if count + sum(token.text.count(",") for _, token in ambiguous) != wanted:
            numeral = ambiguous[0][1].text
            raise FormulaError(say.formula.ambiguous_comma(numeral=numeral, function=function))
        for index, token in reversed(ambiguous):
            *separated, _end = _tokens(f"{token.text.replace(',', ';')} {token.unit}")
            self.tokens[index : index + 1] = separated

    def close_bracket(self, inner: Node) -> Node:
        """Take a closing bracket. After bare numbers, a unit may follow it: `(2 + 3) kg`."""
        unit = self.next.unit
        if not self.take(")"):
            self.expect_end()
            raise FormulaError(say.formula.bracket_not_closed())
        if unit and not is_bare(inner):
            raise FormulaError(say.formula.operator_missing(before=")", after=unit))
        return with_unit(evaluate(inner, {}), unit) if unit else inner

    def expect_end(self) -> None:
        token = self.next
        if token.text == ")":
            raise FormulaError(say.formula.bracket_not_opened())
        if token.text in COMPARISONS:
            raise FormulaError(say.formula.comparison_out_of_place())
        if token.kind == "sign" and token.text not in "(√":
            raise FormulaError(say.formula.out_of_place(sign=token.text))
        if token.kind != "end":
            last = self.tokens[self.position - 1]
            before = last.unit or last.text
            raise FormulaError(say.formula.operator_missing(before=before, after=token.text))
