"""Locate the shipped templates, fonts and examples."""

from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
# A wheel holds the folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
FONTS = TEMPLATES / "fonts"
EXAMPLES = _ROOT / "inputs"
