"""Times whole processes against their yardsticks, side by side. Usage: run.py [ROUNDS] [WORD]

Each round runs the work and then its yardstick, after one round that warms the caches. A ratio is
the median of the rounds' ratios. WORD keeps only the rows that contain it.
"""

import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import latex

ROOT = Path(__file__).parent.parent
BIN = Path(sys.executable).parent
SHIPS = [ROOT / "inputs" / f"{name}.yaml" for name in ("ferry", "tug", "roro", "tanker", "yacht")]
FERRY_MEGABYTES = 400
Command = list[str | Path]


@dataclass(frozen=True)
class Row:
    name: str
    work: list[Command]
    yardstick: list[Command]
    target: float
    memory_too: bool = False
    needs: tuple[str, ...] = ()


def measure(commands: list[Command], folder: Path) -> tuple[float, float]:
    """Seconds for all the commands in turn, and the peak memory in MB of the largest process."""
    start, peak = time.perf_counter(), 0.0
    for command in commands:
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"failed: {' '.join(map(str, command))}")
        peak = max(peak, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
    return time.perf_counter() - start, peak


def ship_of(items: int, folder: Path) -> Path:
    """Each item has a worked formula for its weight and one for its centre."""
    lines = [
        "format: 1\nproject: {title: Prueba}",
        "vessel: {type: bulk_carrier, Lpp: 183, B: 32.2, D: 18, T: 12.8, Cb: 0.85}",
        "lightship:\n  outfit:",
        *(
            f"    i{n}: {{weight: 0.001 * L * B + {n % 9}, xg: {n % 97 / 100} * L, kg: {n % 20}}}"
            for n in range(items)
        ),
    ]
    path = folder / f"items{items}.yaml"
    path.write_text("\n".join(lines), "utf-8")
    return path


def rows(folder: Path) -> list[Row]:
    build: Command = [BIN / "reportgen", "build"]
    ferry = SHIPS[0]
    many, few = ship_of(400, folder), ship_of(40, folder)
    typst = ["--engine", "typst"]
    return [
        Row(
            "Ferry with Typst, against matplotlib, pandoc and LaTeX",
            [[*build, ferry, *typst]],
            [[sys.executable, latex.__file__, folder]],
            0.8,
            needs=("pandoc", "pdflatex"),
        ),
        Row(
            "Ferry with WeasyPrint, against `weasyprint` on its HTML",
            [[*build, ferry]],
            [[BIN / "weasyprint", "build/ferry/cuaderno2.html", "bare.pdf"]],
            1.15,
        ),
        Row(
            "`check`, against importing pandas, pyplot and WeasyPrint",
            [[BIN / "reportgen", "check", ferry]],
            [[sys.executable, "-c", "import pandas, matplotlib.pyplot, weasyprint"]],
            0.3,
        ),
        Row("400 items against 40, with WeasyPrint", [[*build, many]], [[*build, few]], 10, True),
        Row(
            "400 items against 40, with Typst",
            [[*build, many, *typst]],
            [[*build, few, *typst]],
            10,
            True,
        ),
        Row(
            "Five ships in one `build`, against five",
            [[*build, *SHIPS]],
            [[*build, s] for s in SHIPS],
            0.6,
        ),
    ]


def result(row: Row, rounds: int, folder: Path) -> str:
    if lacking := [tool for tool in row.needs if not shutil.which(tool)]:
        return (
            f"| {row.name} | | | | | ≤ {row.target:g} | not measured: needs "
            f"{' and '.join(lacking)} |"
        )
    pairs = [
        (measure(row.work, folder), measure(row.yardstick, folder)) for _ in range(rounds + 1)
    ][1:]
    ours, theirs = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratios = [statistics.median(a[n] / b[n] for a, b in pairs) for n in range(1 + row.memory_too)]
    peak = max(work[1] for work, _ in pairs)
    met = max(ratios) <= row.target and (peak < FERRY_MEGABYTES or not row.name.startswith("Ferry"))
    ratio = "; memory ".join(f"{each:.2f}" for each in ratios)
    return (
        f"| {row.name} | {ours:.2f} | {theirs:.2f} | {peak:.0f} | {ratio} | ≤ "
        f"{row.target:g} | {'met' if met else '**missed**'} |"
    )


def main(rounds: str = "5", word: str = "") -> None:
    print(
        f"{os.cpu_count()} cores, {platform.machine()}, Python "
        f"{platform.python_version()}, {rounds} rounds\n"
    )
    print(
        "| Work | Time, s | Yardstick, s | Peak, MB | Ratio | Target | "
        "|\n|---|--:|--:|--:|--:|--:|---|"
    )
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # In a process of its own: a child's peak memory starts from its parent's.
        prepare = (
            f"import latex, pathlib as p; latex.prepare(p.Path({str(SHIPS[0])!r}), "
            f"p.Path({scratch!r}))"
        )
        subprocess.run([sys.executable, "-c", prepare], cwd=Path(__file__).parent, check=True)
        for row in rows(folder):
            if word in row.name:
                print(result(row, int(rounds), folder), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
