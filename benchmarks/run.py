"""Times whole processes against their yardsticks, side by side. Usage: run.py [ROUNDS] [WORD]

Each round runs the work and then its yardstick, after one round that warms the caches. A ratio is
the median of the rounds' ratios. WORD keeps only the rows that contain it.
"""

import io
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import latex
import live

ROOT = Path(__file__).parent.parent
BIN = Path(sys.executable).parent
SHIPS = [ROOT / "inputs" / f"{name}.yaml" for name in ("ferry", "tug", "roro", "tanker", "yacht")]
FERRY_MEGABYTES = 400
RELEASED = "d4603c0"
Command = list[str | Path]


@dataclass(frozen=True)
class Row:
    name: str
    work: list[Command]  # Or none, for an edit on the live page.
    yardstick: list[Command]
    target: float
    memory_too: bool = False
    needs: tuple[str, ...] = ()
    repeats: int = 1  # Of the rounds, as short work is timed less surely.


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


def released(folder: Path) -> Command:
    """The released commit's command, with the libraries that today's has."""
    if shutil.which("git"):
        archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASED], capture_output=True)
        if archive.returncode == 0:
            with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
                files.extractall(folder, filter="data")
    start = (
        f"import sys; sys.path.insert(0, {str(folder)!r}); from reportgen.cli import main; main()"
    )
    return [sys.executable, "-c", start]


def rows(folder: Path) -> list[Row]:
    old, old_ferry = released(folder / RELEASED), folder / RELEASED / "inputs" / "ferry.yaml"
    history = () if old_ferry.exists() else (f"commit {RELEASED}",)
    build: Command = [BIN / "reportgen", "build"]
    ferry = SHIPS[0]
    many, few = ship_of(400, folder), ship_of(40, folder)
    typst = ["--engine", "typst"]
    return [
        Row(
            f"Ferry with WeasyPrint, against commit {RELEASED}",
            [[*build, ferry]],
            [[*old, "build", old_ferry, "-o", "released"]],
            0.8,
            needs=history,
        ),
        Row(
            "An edit in `serve`, against a cold `build --format html`",
            [],
            [[*build, ferry, "--format", "html"]],
            0.3,
            needs=("chromium",),
            repeats=3,
        ),
        Row(
            f"`check`, against commit {RELEASED}",
            [[BIN / "reportgen", "check", ferry]],
            [[*old, "check", old_ferry]],
            1.1,
            needs=history,
            repeats=6,
        ),
        Row(
            "Ferry with Typst, against matplotlib, pandoc and LaTeX",
            [[*build, ferry, *typst]],
            [[sys.executable, latex.__file__, folder]],
            0.5,
            needs=("pandoc", "pdflatex"),
            repeats=2,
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
            repeats=3,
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


@contextmanager
def working(row: Row, folder: Path) -> Iterator[Callable[[], tuple[float, float]]]:
    if row.work:
        yield lambda: measure(row.work, folder)
        return
    with live.editing(BIN / "reportgen", SHIPS[0], folder) as edit:
        yield lambda: (edit(), 0)


def result(row: Row, rounds: int, folder: Path) -> str:
    if lacking := [tool for tool in row.needs if not shutil.which(tool)]:
        return (
            f"| {row.name} | | | | | ≤ {row.target:g} | not measured: needs "
            f"{' and '.join(lacking)} |"
        )
    with working(row, folder) as work:
        pairs = [(work(), measure(row.yardstick, folder)) for _ in range(rounds * row.repeats + 1)]
    del pairs[0]
    ours, theirs = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratios = [statistics.median(a[n] / b[n] for a, b in pairs) for n in range(1 + row.memory_too)]
    peak = max(work[1] for work, _ in pairs)
    met = max(ratios) <= row.target and (peak < FERRY_MEGABYTES or not row.name.startswith("Ferry"))
    ratio = "; memory ".join(f"{each:.2f}" for each in ratios)
    return (
        f"| {row.name} | {ours:.2f} | {theirs:.2f} | {round(peak) or ''} | {ratio} | ≤ "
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
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed program has its bytecode.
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
