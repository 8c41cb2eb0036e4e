"""Converts the user's TeX to Office Math."""

from reportgen.export.word.markup import tag, val
from reportgen.export.word.omml import ZERO_WIDTH, delimited, maths_run, symbol_letters, upright
from reportgen.formula.tex import Tex

_ACCENTS = {
    "^": "\u0302",
    "˙": "\u0307",
    "~": "\u0303",
    "˜": "\u0303",
    "→": "\u20d7",
    "´": "\u0301",
    "¨": "\u0308",
}


def office_math(tex: Tex) -> str:
    return tag("m:oMath", _content(tex))


def _wrap(name: str, tex: Tex) -> str:
    return tag(name, _content(tex))


def _content(tex: Tex) -> str:
    match tex.kind, tex.parts:
        case "letters", _:
            return symbol_letters(tex.text)
        case "sign" | "relation", _:
            return maths_run(tex.text.replace("·", "⋅"))
        case "fraction", (numerator, denominator):
            start = maths_run(ZERO_WIDTH)  # Or LibreOffice pushes text to the left.
            top, bottom = start + _content(numerator), start + _content(denominator)
            return tag("m:f", tag("m:num", top), tag("m:den", bottom))
        case "root", (radicand, index):
            settings = tag("m:radPr", val("m:degHide", int(not index)))
            return tag("m:rad", settings, _wrap("m:deg", index), _wrap("m:e", radicand))
        case "scripts" | "limits", (base, lower, upper):
            return _scripts(base, lower, upper) if lower or upper else _content(base)
        case "fence", (inner,):
            return delimited(tex.text[0].strip(), _content(inner), tex.text[1].strip())
        case "accent", (base,) if tex.text in _ACCENTS:
            settings = tag("m:accPr", val("m:chr", _ACCENTS[tex.text]))
            return tag("m:acc", settings, _wrap("m:e", base))
        case "accent", (base,):
            return tag("m:bar", tag("m:barPr", val("m:pos", "top")), _wrap("m:e", base))
        case "table", rows:
            columns = max((len(each.parts) for each in rows), default=0)
            cells = (
                [_wrap("m:e", c) for c in each.parts] + ["<m:e/>"] * (columns - len(each.parts))
                for each in rows
            )
            return tag("m:m", *(tag("m:mr", *each) for each in cells))
        case "row", parts:
            return _row(parts)
    return upright(tex.text) if tex.text else ""


def _scripts(base: Tex, lower: Tex, upper: Tex) -> str:
    content = _wrap("m:e", base or Tex("text", ZERO_WIDTH))
    if not lower:
        return tag("m:sSup", content, _wrap("m:sup", upper))
    is_abbreviation = lower.kind == "letters" and len(lower.text) > 1
    content += tag("m:sub", upright(lower.text) if is_abbreviation else _content(lower))
    return tag("m:sSubSup", content, _wrap("m:sup", upper)) if upper else tag("m:sSub", content)


def _row(parts: tuple[Tex, ...]) -> str:
    """Return parsed TeX as Word equation XML, nesting the operand of each ∑ or ∫ inside it."""
    if parts and parts[0].kind in ("sign", "relation"):  # LibreOffice needs a left operand.
        return upright(ZERO_WIDTH) + _content(parts[0]) + _row(parts[1:])
    for at, part in enumerate(parts):
        base, lower, upper = part, Tex("row"), Tex("row")
        if part.kind in ("scripts", "limits"):
            base, lower, upper = part.parts
        if base.kind == "large":
            end = next((n for n in range(at, len(parts)) if _ends_term(parts[n])), len(parts))
            hidden = val("m:subHide", int(not lower)) + val("m:supHide", int(not upper))
            settings = tag("m:naryPr", val("m:chr", base.text), hidden)
            body = tag("m:e", _row(parts[at + 1 : end]) or upright(ZERO_WIDTH))
            nary = tag("m:nary", settings, _wrap("m:sub", lower), _wrap("m:sup", upper), body)
            return "".join(map(_content, parts[:at])) + nary + _row(parts[end:])
    return "".join(map(_content, parts))


def _ends_term(part: Tex) -> bool:
    return part.kind == "relation" or part.text in ("+", "−")
