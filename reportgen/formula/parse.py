"""Text to tree, by recursive descent."""

import re
from dataclasses import dataclass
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
    Sum,
    children,
    number,
)

LONGEST_FORMULA = 10_000
DEEPEST_FORMULA = 50
_SPELLINGS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "−": "-", "–": "-", "[": "(", "]": ")"}
)
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_TOO_DEEP = f"the formula nests more than {DEEPEST_FORMULA} operations deep; split it into values"


@dataclass(frozen=True)
class _Token:
    kind: Literal["number", "name", "sign", "end"]
    text: str


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Read a formula. `^` binds tighter than unary minus and groups to the right."""
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(f"the formula is longer than the limit of {LONGEST_FORMULA} characters")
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
            tokens.append(_Token("number", found[0]))
        elif found := _NAME.match(text, position):
            tokens.append(_Token("name", found[0]))
        elif character in "+-*/^(),;%":
            tokens.append(_Token("sign", character))
        elif not character.isspace():
            raise FormulaError(f'"{character}" cannot be used in a formula')
        position = found.end() if found else position + 1
    return [*tokens, _Token("end", "")]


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
            raise FormulaError("the formula ends where a number or a name should follow")
        if token.kind == "sign":
            raise FormulaError(f'a number or a name is missing before "{token.text}"')
        self.position += 1
        if token.kind == "number":
            value = read_numeral(token.text)
            return number(float(value / 100 if self.take("%") else value))
        return self.call(token.text) if self.take("(") else Name(token.text)

    def call(self, typed: str) -> Node:
        function = typed.lower()
        if function == "log":
            raise FormulaError('"log" is ambiguous: write ln or log10')
        if function not in FUNCTIONS:
            known = ", ".join(FUNCTIONS)
            raise FormulaError(f'"{typed}" is not a function ({known}); to multiply, write *')
        if function in VARIADIC:
            self.refuse_ambiguous_commas(function)
        arguments = [self.sum()]
        while self.take(",", ";"):
            arguments.append(self.sum())
        self.close()
        if (len(arguments) > 1) != (function in VARIADIC):
            wanted = "two or more values" if function in VARIADIC else "one value"
            raise FormulaError(f"{function} takes {wanted}, not {len(arguments)}")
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
            raise FormulaError(
                f'the comma in "{doubtful[0]}" is ambiguous inside {function}(): a decimal comma '
                f"or two values? Separate the values with a semicolon, as in {function}(1,5; 2)"
            )

    def close(self) -> None:
        if not self.take(")"):
            self.expect_end()
            raise FormulaError('a closing bracket ")" is missing')

    def expect_end(self) -> None:
        token = self.next
        if token.text == ")":
            raise FormulaError('a ")" has no opening bracket')
        if token.kind == "sign" and token.text != "(":
            raise FormulaError(f'"{token.text}" is out of place')
        if token.kind != "end":
            before = self.tokens[self.position - 1].text
            raise FormulaError(
                f'an operator is missing between "{before}" and "{token.text}" '
                "(a formula takes no units, and a product needs its *)"
            )
