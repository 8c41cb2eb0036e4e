"""Text to tree, by recursive descent."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from reportgen.formula.evaluate import FUNCTIONS, VARIADIC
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
)
from reportgen.messages import say
from reportgen.units import base_unit, conversion, find_unit, is_a_capital

LONGEST_FORMULA = 10_000
DEEPEST_FORMULA = 50
_SPELLINGS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "−": "-", "–": "-", "[": "(", "]": ")"}
)
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_UNIT_WORD = r"[^\W\d_]+(?:\^\([23]\)|\^?[23])?(?![\w(]|[.,]\w)"
_UNIT = re.compile(rf" *({_UNIT_WORD}(?:/{_UNIT_WORD})*)")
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
    parser = _Parser(_tokens(text.translate(_SPELLINGS).replace("**", "^")))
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
        elif character in "+-*/^(),;%":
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

    def unary(self) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise FormulaError(_TOO_DEEP)
        if sign := self.take("-", "+"):
            node = Negation(self.unary()) if sign == "-" else self.unary()
        else:
            node = self.atom()
            if self.take("^"):
                node = Binary("^", node, self.unary())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self.sum()
            self.close()
            return inner
        if token.kind == "end":
            raise FormulaError(say.formula.ends_early())
        if token.kind == "sign":
            raise FormulaError(say.formula.operand_missing(sign=token.text))
        self.position += 1
        if token.kind == "number":
            value = read_numeral(token.text)
            if token.unit:
                return _quantity(value, token.unit)
            return number(float(value / 100 if self.take("%") else value))
        return self.call(token.text) if self.take("(") else Name(token.text)

    def call(self, typed: str) -> Node:
        function = typed.lower()
        if function == "log":
            raise FormulaError(say.formula.ambiguous_log())
        if function not in FUNCTIONS:
            known = ", ".join(FUNCTIONS)
            raise FormulaError(say.formula.unknown_function(typed=typed, known=known))
        if function in VARIADIC:
            self.refuse_ambiguous_commas(function)
        arguments = [self.sum()]
        while self.take(",", ";"):
            arguments.append(self.sum())
        self.close()
        if (len(arguments) > 1) != (function in VARIADIC):
            wanted = (
                say.formula.several_values() if function in VARIADIC else say.formula.one_value()
            )
            raise FormulaError(
                say.formula.wrong_arguments(function=function, wanted=wanted, count=len(arguments))
            )
        return Call(function, tuple(arguments))

    def refuse_ambiguous_commas(self, function: str) -> None:
        own, level = [], 0
        for token in self.tokens[self.position :]:
            level += (token.text == "(") - (token.text == ")")
            if level < 0:
                break
            if level == 0:
                own.append(token)
        doubtful = [token.text for token in own if token.kind == "number" and "," in token.text]
        if doubtful and not any(token.text == ";" for token in own):
            raise FormulaError(say.formula.ambiguous_comma(numeral=doubtful[0], function=function))

    def close(self) -> None:
        if not self.take(")"):
            self.expect_end()
            raise FormulaError(say.formula.bracket_not_closed())

    def expect_end(self) -> None:
        token = self.next
        if token.text == ")":
            raise FormulaError(say.formula.bracket_not_opened())
        if token.kind == "sign" and token.text != "(":
            raise FormulaError(say.formula.out_of_place(sign=token.text))
        if token.kind != "end":
            last = self.tokens[self.position - 1]
            before = last.unit or last.text
            raise FormulaError(say.formula.operator_missing(before=before, after=token.text))
