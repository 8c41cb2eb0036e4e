"""The user's TeX as Office Math."""

from reportgen.export.word.markup import tag, val
from reportgen.export.word.omml import NOTHING, letters_of, maths_run, upright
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


def _in(name: str, tex: Tex) -> str:
    return tag(name, _content(tex))


def _content(tex: Tex) -> str:
    match tex.kind, tex.parts:
        case "letters", _:
            return letters_of(tex.text)
        case "sign" | "relation", _:
            return maths_run(tex.text.replace("·", "⋅"))
        case "fraction", (numerator, denominator):
            start = maths_run(NOTHING)  # Or LibreOffice pushes text to the left.
            return tag(
                "m:f",
                tag("m:num", start, _content(numerator)),
                tag("m:den", start, _content(denominator)),
            )
        case "root", (radicand, index):
            settings = tag("m:radPr", val("m:degHide", int(not index)))
            return tag("m:rad", settings, _in("m:deg", index), _in("m:e", radicand))
        case "scripts" | "limits", (base, lower, upper):
            abbreviation = lower.kind == "letters" and len(lower.text) > 1
            below = tag("m:sub", upright(lower.text) if abbreviation else _content(lower)) * bool(
                lower
            )
            name = "m:s" + "Sub" * bool(lower) + "Sup" * bool(upper)
            scripts = below + _in("m:sup", upper) * bool(upper)
            return (
                tag(name, _in("m:e", base or Tex("text", NOTHING)), scripts)
                if scripts
                else _content(base)
            )
        case "fence", (inner,):
            sides = val("m:begChr", tex.text[0].strip()), val("m:endChr", tex.text[1].strip())
            return tag("m:d", tag("m:dPr", *sides), _in("m:e", inner))
        case "accent", (base,) if tex.text in _ACCENTS:
            return tag("m:acc", tag("m:accPr", val("m:chr", _ACCENTS[tex.text])), _in("m:e", base))
        case "accent", (base,):
            return tag("m:bar", tag("m:barPr", val("m:pos", "top")), _in("m:e", base))
        case "table", rows:
            columns = max((len(each.parts) for each in rows), default=0)
            cells = (
                [_in("m:e", c) for c in each.parts] + ["<m:e/>"] * (columns - len(each.parts))
                for each in rows
            )
            return tag("m:m", *(tag("m:mr", *each) for each in cells))
        case "row", parts:
            return _row(parts)
    return upright(tex.text) if tex.text else ""


def _row(parts: tuple[Tex, ...]) -> str:
    """A sum or an integral holds what follows it, as far as the next sign."""
    if parts and parts[0].kind in ("sign", "relation"):  # LibreOffice wants something before it.
        return upright(NOTHING) + _content(parts[0]) + _row(parts[1:])
    for at, part in enumerate(parts):
        base, lower, upper = (
            part.parts if part.kind in ("scripts", "limits") else (part, Tex("row"), Tex("row"))
        )
        if base.kind == "large":
            end = next(
                (
                    n
                    for n in range(at, len(parts))
                    if parts[n].kind == "relation" or parts[n].text in ("+", "−")
                ),
                len(parts),
            )
            settings = (
                val("m:chr", base.text),
                val("m:subHide", int(not lower)),
                val("m:supHide", int(not upper)),
            )
            body = tag("m:e", _row(parts[at + 1 : end]) or upright(NOTHING))
            nary = tag(
                "m:nary", tag("m:naryPr", *settings), _in("m:sub", lower), _in("m:sup", upper), body
            )
            return "".join(map(_content, parts[:at])) + nary + _row(parts[end:])
    return "".join(map(_content, parts))
