"""Parse the text of a formula into an expression tree, by recursive descent."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache, partial, reduce
from typing import Literal

from reportgen.formula.functions import COMPARISONS, FUNCTIONS, SHORTHANDS, function_key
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
from reportgen.formula.units import base_unit, conversion, find_unit, is_ship_symbol
from reportgen.messages import say
from reportgen.text.digits import all_digits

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
def parse(text: str) -> Node:
    """Parse a formula into a tree. `^` binds tighter than unary minus and groups to the right."""
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(say.formula.too_long(limit=LONGEST_FORMULA))
    # The brackets keep the exponent from joining the digits that follow it.
    text = _SUPERSCRIPT.sub(lambda found: f"^({found[0].translate(_PLAIN_DIGITS)})", text)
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


def _quantity(value: Decimal, typed_unit: str) -> Number:
    """Return a `Number` node for a value converted to its standard unit: 500 kg gives 0.5 t."""
    unit = find_unit(typed_unit)
    assert unit
    base = base_unit(unit)
    converted = float(f"{value * conversion(unit.symbol, base):.15g}")
    return Number(all_digits(converted), base, typed_unit)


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
            node = Binary(sign, node, self.unary())
        return node

    def nested(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise FormulaError(_TOO_DEEP)
        node = read()
        self.depth -= 1
        return node

    def unary(self) -> Node:
        return self.nested(self.signed)

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            return Negation(self.unary()) if sign == "-" else self.unary()
        node = self.atom()
        return Binary("^", node, self.unary()) if self.take("^") else node

    def comparison(self) -> Node:
        left = self.sum()
        sign = self.take(*COMPARISONS)
        return Binary(sign, left, self.sum()) if sign else left

    def atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self.sum()
            self.expect_closing_bracket()
            return inner
        if self.take("√"):
            return Call("sqrt", (self.nested(self.atom),))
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
            return _expand_shorthand(function, arguments)
        return Call(function, tuple(arguments))

    def arguments(self, function: str) -> list[Node]:
        if self.take(")"):
            return []
        arguments = [self.comparison() if function in ("if", "and", "or") else self.sum()]
        while self.take(",", ";"):
            arguments.append(self.comparison() if function in ("and", "or") else self.sum())
        self.expect_closing_bracket()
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

    def expect_closing_bracket(self) -> None:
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
