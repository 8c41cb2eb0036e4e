"""Typeset equations by TeX's rules, as inline SVG whose text can be searched."""

from reportgen.document.maths.breaking import Line, break_lines
from reportgen.document.maths.svg import equation_svg_parts

__all__ = ["Line", "break_lines", "equation_svg_parts"]
