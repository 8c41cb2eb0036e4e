"""Text to tree, by recursive descent."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache, partial, reduce
from typing import Literal

from reportgen.formula.functions import COMPARISONS, FUNCTIONS, OPERATIONS, function_key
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
from reportgen.formula.units import base_unit, conversion, find_unit, is_a_capital
from reportgen.messages import say

LONGEST_FORMULA = 10_000
DEEPEST_FORMULA = 50
_SPELLINGS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "−": "-", "–": "-", "[": "(", "]": ")"}
    | {"∆": "Δ", "≤": "<=", "≥": ">=", "≠": "<>"}
)
_ORDINAL = re.compile(r"(?<=\d)º")  # A Spanish keyboard's degree sign.
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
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
def parse(text: str) -> Node:
    """Read a formula. `^` binds tighter than unary minus and groups to the right."""
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(say.formula.too_long(limit=LONGEST_FORMULA))
    # The brackets keep the exponent from joining the digits that follow it.
    text = _RAISED.sub(lambda raised: f"^({raised[0].translate(_LOWERED)})", text)
    parser = _Parser(_tokens(_ORDINAL.sub("°", text).translate(_SPELLINGS).replace("**", "^")))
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
        if found := _NAME.match(text, position):
            tokens.append(_Token("name", found[0]))
        elif found := _COMPARISON.match(text, position):
            tokens.append(_Token("sign", {"!=": "<>", "==": "="}.get(found[0], found[0])))
        elif character in "+-*/^(),;%√°":
            tokens.append(_Token("sign", character))
        elif not character.isspace():
            raise FormulaError(say.formula.bad_character(character=character))
        position = found.end() if found else position + 1
    return [*tokens, _Token("end", "")]


def _unit_after(text: str, position: int) -> tuple[str, int]:
    """The longest unit that follows a number, as in `2,5 kg/m`, and where it ends."""
    found = _UNIT.match(text, position)
    pieces = found[1].split("/")[:4] if found else []
    while found and pieces:
        typed = "/".join(pieces)
        if not any(map(is_a_capital, pieces)) and find_unit(re.sub("[()]", "", typed)):
            return re.sub("[()]", "", typed), found.start(1) + len(typed)
        pieces.pop()
    return "", position


def _quantity(value: Decimal, typed: str) -> Number:
    """In the unit in which an entry of `values` would be kept."""
    unit = find_unit(typed)
    assert unit
    kept = base_unit(unit)
    return Number(
        number(float(f"{value * conversion(unit.symbol, kept):.15g}")).digits, kept, typed
    )


def _operation(function: str, arguments: list[Node]) -> Node:
    if function == "power":
        return Binary("^", arguments[0], arguments[1])
    if function == "product":
        return reduce(partial(Binary, "*"), arguments)
    added = total(arguments)
    return Binary("/", added, number(len(arguments))) if function == "average" else added


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = tokens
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
            node = Binary("*" if sign == "*" else "/", node, self.unary())
        return node

    def deeper(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise FormulaError(_TOO_DEEP)
        node = read()
        self.depth -= 1
        return node

    def unary(self) -> Node:
        return self.deeper(self.signed)

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            return Negation(self.unary()) if sign == "-" else self.unary()
        node = self.atom()
        return Binary("^", node, self.unary()) if self.take("^") else node

    def test(self) -> Node:
        left = self.sum()
        sign = self.take(*COMPARISONS)
        return Binary(sign, left, self.sum()) if sign else left

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self.sum()
            self.close()
            return inner
        if self.take("√"):
            return Call("sqrt", (self.deeper(self.atom),))
        if token.kind == "end":
            raise FormulaError(say.formula.ends_early())
        if token.kind == "sign":
            raise FormulaError(say.formula.operand_missing(sign=token.text))
        self.position += 1
        if token.kind == "number":
            value = read_numeral(token.text)
            if token.unit:
                return _quantity(value, token.unit)
            if self.take("°"):
                return Call("radians", (number(float(value)),))
            return number(float(value / 100 if self.take("%") else value))
        return self.call(token.text) if self.take("(") else Name(token.text)

    def call(self, typed: str) -> Node:
        if typed.lower() == "log":
            raise FormulaError(say.formula.ambiguous_log())
        function = function_key(typed)
        if function is None:
            known = ", ".join([*FUNCTIONS, *OPERATIONS])
            raise FormulaError(say.formula.unknown_function(typed=typed, known=known))
        count = (
            FUNCTIONS[function].count
            if function in FUNCTIONS
            else 2
            if function == "power"
            else None
        )
        if count is None or count > 1:
            self.settle_commas(typed, count)
        tests = function in ("and", "or")
        arguments = (
            []
            if self.next.text == ")"
            else [self.test() if tests or function == "if" else self.sum()]
        )
        while self.take(",", ";"):
            arguments.append(self.test() if tests else self.sum())
        self.close()
        fewest = 1 if function in OPERATIONS else 2
        if len(arguments) < fewest if count is None else len(arguments) != count:
            wanted = {None: say.formula.several_values(), 1: say.formula.one_value()}.get(
                count
            ) or say.formula.so_many_values(count=count)
            raise FormulaError(
                say.formula.wrong_arguments(
                    function=typed.lower(), wanted=wanted, count=len(arguments)
                )
            )
        return (
            _operation(function, arguments)
            if function in OPERATIONS
            else Call(function, tuple(arguments))
        )

    def settle_commas(self, function: str, count: int | None) -> None:
        """`1,5` is one value or two. Only one reading may give as many as the function takes."""
        own, level = [], 0
        for index, token in enumerate(self.tokens[self.position :], self.position):
            level += (token.text == "(") - (token.text == ")")
            if level < 0:
                break
            if level == 0:
                own.append((index, token))
        doubtful = [(n, token) for n, token in own if token.kind == "number" and "," in token.text]
        found = 1 + sum(token.text == "," for _, token in own)
        if not doubtful or any(token.text == ";" for _, token in own) or found == count:
            return
        if found + sum(token.text.count(",") for _, token in doubtful) != count:
            raise FormulaError(
                say.formula.ambiguous_comma(numeral=doubtful[0][1].text, function=function.lower())
            )
        for index, token in reversed(doubtful):
            self.tokens[index : index + 1] = _tokens(
                f"{token.text.replace(',', ';')} {token.unit}"
            )[:-1]

    def close(self) -> None:
        if not self.take(")"):
            self.expect_end()
            raise FormulaError(say.formula.bracket_not_closed())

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
