"""Cut the shipped fonts out of the full STIX Two families.

Usage: python tools/subset_fonts.py TEXT_FOLDER MATH_FONT

TEXT_FOLDER is `files/` of the npm package @fontsource/stix-two-text, and MATH_FONT is
STIXTwoMath-Regular.ttf, which the ziamath wheel holds.
"""

import sys
import tempfile
from pathlib import Path

from fontTools import subset
from fontTools.merge import Merger
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

FONTS = Path(__file__).parent.parent / "templates" / "fonts"
LETTERS = [*range(0x20, 0x7F), *range(0xA0, 0x180), *range(0x391, 0x3CA)]
SIGNS = [
    *map(ord, "–—‘’“”•…‰′″€−∇∆∑∫√∞≈≠≤≥→←↑↓⋅∗✓⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄"),
    *map(ord, "∏∂∝≡∼≃≅⇒⇔∈≪≫∓⋯ϕϑϵℓ∠⊥∥∘⟨⟩"),
]
HYPHENS = (0x2010, 0x2011)  # WeasyPrint ends a broken word with the first.
THIN_SPACES = (0x2009, 0x202F)
STYLES = {
    "Regular": "400-normal",
    "Italic": "400-italic",
    "Bold": "700-normal",
    "BoldItalic": "700-italic",
}


def save_subset(font: TTFont, features: list[str], name: str) -> None:
    options = subset.Options(layout_features=features, hinting=False, name_IDs=["*"])
    options.notdef_outline = True
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=LETTERS + SIGNS)
    cutter.subset(font)
    add_spaces_and_hyphens(font)
    font.flavor = None
    font.save(FONTS / f"{name}.ttf")


def add_spaces_and_hyphens(font: TTFont) -> None:
    """Add narrow spaces and hyphens to a font, so that they do not fall back to another font."""
    font.ensureDecompiled()
    font["glyf"]["narrowspace"] = Glyph()
    font.setGlyphOrder(font["glyf"].glyphOrder)
    font["hmtx"]["narrowspace"] = (font["head"].unitsPerEm // 6, 0)
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap.update(dict.fromkeys(THIN_SPACES, "narrowspace"))
            table.cmap.update(dict.fromkeys(HYPHENS, table.cmap[ord("-")]))


def merge_scripts(folder: Path, style: str, scratch: Path) -> TTFont:
    pieces = []
    for script in ("latin", "latin-ext", "greek"):
        piece = TTFont(folder / f"stix-two-text-{script}-{style}.woff2")
        piece.flavor = None
        pieces.append(str(scratch / f"{script}.ttf"))
        piece.save(pieces[-1])
    Merger().merge(pieces).save(scratch / "merged.ttf")
    return TTFont(scratch / "merged.ttf")


def main(text_folder: str, math_font: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for name, style in STYLES.items():
            font = merge_scripts(Path(text_folder), style, Path(scratch))
            save_subset(font, ["kern"], f"STIXTwoText-{name}")
    save_subset(TTFont(math_font), [], "STIXTwoMath-Regular")


if __name__ == "__main__":
    main(*sys.argv[1:])
