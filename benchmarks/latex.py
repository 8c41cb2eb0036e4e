"""The yardstick for the Typst engine: the ferry's figures by matplotlib, then pandoc and LaTeX.

`prepare` writes the finished content and the figures' data, untimed. Running this file draws the
figures, converts the content and runs pdflatex twice, as the contents need.
"""

import pickle
import re
import subprocess
import sys
from pathlib import Path

_PREAMBLE = "\n".join(
    rf"\DeclareUnicodeCharacter{{{ord(sign):04X}}}{{\ensuremath{{{command}}}}}"
    for sign, command in {
        "Δ": r"\Delta",
        "ρ": r"\rho",
        "−": "-",
        "≤": r"\le",
        "≥": r"\ge",
        "′": "'",
        "\u202f": r"\,",
        "\u2003": r"\quad",
    }.items()
)


def prepare(vessel: Path, folder: Path) -> None:
    import reportgen
    from reportgen.document.cuaderno import cuaderno
    from reportgen.review.verdict import verdict_of

    estimate = reportgen.calculate(reportgen.load(vessel))
    document = cuaderno(estimate, verdict_of(estimate))

    def equation(found: re.Match[str]) -> str:
        worked = document.equations[found[1]]
        first, *rest = map(_tex, worked.members)
        lines = r" \\ ".join(f"&= {member}" for member in rest)
        unit = worked.unit.replace("%", r"\%")
        return rf"<p>$$\begin{{aligned}}{first} {lines}\ \text{{{unit}}}\end{{aligned}}$$</p>"

    html = re.sub(r"<style.*?</style>|<nav>.*?</nav>", "", document.html, flags=re.DOTALL)
    html = re.sub(
        r'<div class="equation" id="(\w+)">.*?</span></div>', equation, html, flags=re.DOTALL
    )
    html = re.sub(
        r'<figure id="(\w+)">.*?</svg></div>', r'<figure><img src="\1.pdf">', html, flags=re.DOTALL
    )
    (folder / "content.html").write_text(html, "utf-8")
    (folder / "preamble.tex").write_text(_PREAMBLE, "utf-8")
    (folder / "figures.pickle").write_bytes(pickle.dumps(document.drawings))


def _tex(node: object) -> str:
    from reportgen import formula as f

    def write(node: f.Node) -> str:
        match node:
            case f.Number(digits):
                return digits.replace(".", "{,}")
            case f.Name(symbol):
                base, subscript = f.split_symbol(symbol)
                return rf"{{{base}}}_{{\text{{{subscript}}}}}"
            case f.Negation(operand):
                return f"-{write(operand)}"
            case f.Brackets(inner):
                return rf"\left({write(inner)}\right)"
            case f.Fraction(above, below):
                return rf"\frac{{{write(above)}}}{{{write(below)}}}"
            case f.Sum(first, rest):
                return write(first) + "".join(f"{sign}{write(term)}" for sign, term in rest)
            case f.Binary("^", base, exponent):
                return f"{{{write(base)}}}^{{{write(exponent)}}}"
            case f.Binary(operator, left, right):
                return write(left) + (r"\cdot " if operator == "*" else "/") + write(right)
            case f.Call("sqrt", (inner,)):
                return rf"\sqrt{{{write(inner)}}}"
            case f.Call(function, arguments):
                return rf"\mathrm{{{function}}}\left({';'.join(map(write, arguments))}\right)"

    return write(f.with_brackets(node))


def main(folder: Path) -> None:
    from reportgen.figures.drawing import house_style

    for name, drawing in pickle.loads((folder / "figures.pickle").read_bytes()).items():
        with house_style():
            drawing.make().savefig(folder / f"{name}.pdf")
    convert = ["pandoc", "-s", "--toc", "-f", "html+tex_math_dollars", "-H", "preamble.tex"]
    subprocess.run([*convert, "content.html", "-o", "content.tex"], cwd=folder, check=True)
    for _ in range(2):
        typeset = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "content.tex"]
        subprocess.run(typeset, cwd=folder, check=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
