"""Record every output of the examples, to show that a refactoring changes none.

    python tools/record_outputs.py before    # then change the code
    python tools/record_outputs.py after && diff -r before after

PDFs differ between machines, so the records are not kept in git.
"""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from reportgen.ships import ARRANGEMENTS

ROOT = Path(__file__).resolve().parent.parent
ALL = ("--format", "html,pdf,docx,xlsx,csv")
NEW = "Lpp=90 B=16 D=8 T=5.5 Cb=0.68 power=4000 speed=15 crew=14"


def commands(folder: Path) -> dict[str, list[str]]:
    ships = sorted(f"inputs/{path.name}" for path in (folder / "inputs").glob("*.yaml"))
    pair = ["inputs/ferry.yaml", "inputs/ferry-v2.yaml"]
    commands = {
        "build": ["build", *ships, "-o", "weasyprint", *ALL],
        "draft": ["build", *ships, "-o", "typst", "--engine", "typst", "--draft"],
        "diff": ["diff", *pair, "-o", "diff", "--format", "html,pdf,docx"],
        "diff-json": ["diff", *pair, "--json"],
        "diff-all": ["diff", *ships[1:], "-o", "diff-all", "--format", "html"],
        "schema": ["schema"],
    }
    particulars = [f"--set=vessel.{each}" for each in NEW.split()]
    for language in ("en", "es"):
        in_each_language = {
            "methods": ["methods", "--markdown"],
            "methods-list": ["methods"],
            **{f"check-{Path(ship).stem}": ["check", ship] for ship in ships},
            **{
                f"new-{kind}": ["new", f"new/{kind}-{language}.yaml", "--type", kind, *particulars]
                for kind in ARRANGEMENTS
            },
        }
        for name, arguments in in_each_language.items():
            commands[f"{name}-{language}"] = [*arguments, "--lang", language]
    return commands


def record(folder: Path) -> None:
    shutil.copytree(ROOT / "inputs", folder / "inputs", ignore=shutil.ignore_patterns("*.json"))
    for name, arguments in commands(folder).items():
        command = [sys.executable, "-m", "reportgen", *arguments]
        done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        (folder / f"{name}.txt").write_bytes(done.stdout + done.stderr + b"%d" % done.returncode)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Record every output of the examples.")
    parser.add_argument("folder", type=Path)
    record(parser.parse_args().folder)
