"""A formula is written once, as a Python expression, and printed as TeX or as text, with symbols or with numbers.

Formulas come from the kinds' own code, never from a study, and are only printed: `physics` gives the values.
"""

import ast
import copy
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property

from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension
from wptreport.document.inline import GREEK

Numbers = Mapping[str, Quantity]

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RELATIONS: dict[type, tuple[str, str]] = {ast.Eq: ("=", r"\ne"), ast.Lt: ("<", r"\geq"), ast.LtE: (r"\leq", ">")}
_OPERATORS = {"log10": r"\log_{10}", "cos": r"\cos", "sin": r"\sin", "cot": r"\cot", "max": r"\max"}


@dataclass(frozen=True)
class Formula:
    source: str  # "y = a*x", an equation to solve such as "a*x = y", or a condition such as "x < y"

    @cached_property
    def tree(self) -> ast.Compare:
        return _parse(self.source)

    @property
    def names(self) -> tuple[str, ...]:
        return _names(self.source)

    @property
    def subject(self) -> str | None:
        """The symbol that stands alone before "=", if one does."""
        explicit = isinstance(self.tree.ops[0], ast.Eq)
        return self.tree.left.id if explicit and isinstance(self.tree.left, ast.Name) else None

    def tex(self, numbers: Numbers | None = None) -> str:
        return f"{_Tex(numbers or {}).print(self.tree.left)} {self.relation_tex(True)} {self.right_tex(numbers)}"

    def relation_tex(self, holds: bool) -> str:
        return _RELATIONS[type(self.tree.ops[0])][0 if holds else 1]

    def right_tex(self, numbers: Numbers | None = None) -> str:
        return _Tex(numbers or {}).print(self.tree.comparators[0])

    def text(self, numbers: Numbers | None = None) -> str:
        tree = copy.deepcopy(self.tree)
        for node in ast.walk(tree):
            if isinstance(node, ast.Name) and numbers and (number := numbers.get(node.id)):
                digits = number.digits + ("°" if number.unit.dimension is Dimension.ANGLE else "")
                node.id = f"({digits})" if digits.startswith("-") else digits
        return ast.unparse(tree).replace(" ** ", "^").replace(" * ", " × ").replace("==", "=")


@cache
def _parse(source: str) -> ast.Compare:
    tree = ast.parse(source.replace(" = ", " == "), mode="eval").body
    assert isinstance(tree, ast.Compare)
    return tree


@cache
def _names(source: str) -> tuple[str, ...]:
    found = [node for node in ast.walk(_parse(source)) if isinstance(node, ast.Name)]
    return tuple(dict.fromkeys(node.id for node in sorted(found, key=lambda node: node.col_offset)))


def symbol_tex(name: str) -> str:
    letter, _, subscript = name.partition("_")
    tex = rf"\{letter} " if letter in GREEK else letter
    if subscript:
        tex += rf"_{{\{subscript}}}" if subscript in GREEK else rf"_{{\mathrm{{{subscript}}}}}"
    return tex


def quantity_tex(quantity: Quantity) -> str:
    number, symbol = _number(quantity)[0], quantity.unit.symbol
    if symbol == "%":
        return rf"{number}\;\%"
    return number if quantity.unit.dimension is Dimension.ANGLE or not symbol else rf"{number}\;\text{{{symbol}}}"


def _number(quantity: Quantity) -> tuple[str, int]:
    size = Decimal(quantity.digits.lstrip("-"))
    tex, binding = f"{size:f}", _ATOM
    if quantity.unit.dimension is Dimension.ANGLE:
        tex += r"\text{°}"
    elif size and not quantity.unit.in_decibels and not -2 <= size.adjusted() < 4:
        power = size.adjusted() // 3 * 3
        tex, binding = rf"{size.scaleb(-power).normalize():f}\times 10^{{{power}}}", _PRODUCT
    # As text, since a minus sign would be spaced as a subtraction.
    return (rf"\text{{−}}{tex}", _SUM) if quantity.digits.startswith("-") else (tex, binding)


@dataclass(frozen=True)
class _Tex:
    numbers: Numbers
    flat: bool = False  # in an exponent, where a stacked fraction is too small to read

    def print(self, node: ast.expr, at_least: int = _SUM) -> str:
        tex, binding = self._expression(node)
        return tex if binding >= at_least else rf"\left({tex}\right)"

    def _expression(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(id=name):
                is_product = re.fullmatch("[a-z][A-Z]", name)  # as kQ, which needs brackets under a power
                return (
                    _number(self.numbers[name])
                    if name in self.numbers
                    else (symbol_tex(name), _PRODUCT if is_product else _ATOM)
                )
            case ast.Constant(value=int() | float() as value):
                return str(value), _ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return rf"\text{{−}}{self.print(operand, _PRODUCT)}", _SUM
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                return (
                    f"{self.print(left)} {'+' if isinstance(sign, ast.Add) else '-'} {self.print(right, _PRODUCT)}",
                    _SUM,
                )
            case ast.BinOp(left, ast.Mult(), right):
                first, second = self.print(left, _PRODUCT), self.print(right, _PRODUCT)
                has_number = any(isinstance(n, ast.Name) and n.id in self.numbers for n in ast.walk(left))
                return first + (
                    r" \times "
                    if second[0].isdigit() or (has_number and not second.startswith(r"\log"))
                    else r"\,"
                    if first[-1] == "}"
                    else " "
                ) + second, _PRODUCT
            case ast.BinOp(left, ast.Div(), right) if self.flat:
                return f"{self.print(left, _PRODUCT)}/{self.print(right, _POWER)}", _PRODUCT
            case ast.BinOp(left, ast.Div(), right):
                return rf"\frac{{{self.print(left)}}}{{{self.print(right)}}}", _POWER
            case ast.BinOp(ast.Call(ast.Name(id="cos" | "sin" as name), [angle]), ast.Pow(), right):
                return rf"\{name}^{{{self.print(right)}}} {self.print(angle, _ATOM)}", _PRODUCT
            case ast.BinOp(left, ast.Pow(), right):
                return f"{self.print(left, _ATOM)}^{{{_Tex(self.numbers, flat=True).print(right)}}}", _POWER
            case ast.Call(ast.Name(id="cbrt"), [radicand]):
                return rf"\sqrt[3]{{{self.print(radicand)}}}", _POWER
            case ast.Call(ast.Name(id="sqrt"), [radicand]):
                return rf"\sqrt{{{self.print(radicand)}}}", _POWER
            case ast.Call(ast.Name(id="abs"), [inner]):
                return rf"\left|{self.print(inner)}\right|", _ATOM
            case ast.Call(ast.Name(id=name), [argument]) if name in _OPERATORS:
                return rf"{_OPERATORS[name]}\,{self.print(argument, _POWER)}", _PRODUCT
            case ast.Call(ast.Name(id=name), arguments):
                listed = ",".join(map(self.print, arguments))
                return rf"{_OPERATORS.get(name) or symbol_tex(name)}\left({listed}\right)", _ATOM
        raise NotImplementedError(ast.dump(node))
