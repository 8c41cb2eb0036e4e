"""Equations set as TeX sets them, in inline SVG whose text can be searched."""

from reportgen.document.maths.breaking import Line, break_lines
from reportgen.document.maths.svg import equation_svg, equation_svg_parts, formula_svg

__all__ = ["Line", "break_lines", "equation_svg", "equation_svg_parts", "formula_svg"]
