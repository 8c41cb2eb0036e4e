"""Print the table of docs/validation.md: the fleet model's error, and the published methods'.

    python tools/compare_methods.py ships.csv

Each steel method is added to the outfit, machinery and margin that `reportgen new` starts from,
with no factor. The table is the one that `fit_fleet.py` was given.
"""

import sys
from pathlib import Path

import pandas as pd
from fit_fleet import read_ships

from reportgen.messages.problems import InputError
from reportgen.methods.fleet import FIT
from reportgen.starter.first_file import NEEDED, by_published_formulas, particulars_only

# Each steel method, and the types that it is meant for if it has no coefficient by type.
METHODS = {
    "watson": (),
    "harvald_jensen": (),
    "osorio": (),
    "garcia_garces": ("general_cargo", "container"),
    "garcia_garces_bulk": ("bulk_carrier",),
    "double_hull_tanker": ("tanker",),
}
SHARED = [method for method, kinds in METHODS.items() if not kinds]


def method_errors(ship: pd.Series) -> dict[str, float]:
    """Return the percentage error in a built ship's lightship by each steel method that applies."""
    settings = [f"vessel.{name}={ship[name]:.4f}" for name in NEEDED if pd.notna(ship[name])]
    given, found = particulars_only("ship.yaml", ship["type"], settings), {}
    for method, kinds in METHODS.items():
        if given.vessel.ship_type.family != "light" and (not kinds or ship["type"] in kinds):
            try:
                estimate = by_published_formulas(given, [f"hull.weight={{method: {method}}}"])
            except InputError:
                continue
            found[method] = 100 * (estimate.totals["lightship"].weight / ship.lightship - 1)
    return found


def cell(off: pd.Series) -> str:
    """Format percentage errors as a table cell: the median size, then the median with its sign."""
    off = off.dropna()
    if off.empty:
        return "—"
    return f"{abs(off).median():.0f} ({round(off.median()):+d})".replace("-", "−")


def main() -> None:
    ships = read_ships(Path(sys.argv[1]))
    table = pd.DataFrame(
        [method_errors(ship) for _, ship in ships.iterrows()], columns=list(METHODS)
    )
    print(
        "| Type | Ships | Lpp, m | Interval, × | Inside | `fleet` | "
        f"`{'` | `'.join(SHARED)}` | Its own method |"
    )
    print("|---|" + "--:|" * (5 + len(SHARED)) + "---|")
    for kind, fit in FIT["types"].items():
        own = table[ships["type"] == kind]
        special = [f"`{m}` {cell(own[m])}" for m, kinds in METHODS.items() if kind in kinds]
        figures = [
            fit["ships"],
            "{}–{}".format(*fit["Lpp"]),
            f"{fit['spread']:.2f}",
            fit["inside"],
            f"{fit['median']:.0f}",
        ]
        cells = [kind, *figures, *(cell(own[method]) for method in SHARED), "".join(special)]
        print("|", " | ".join(map(str, cells)), "|")


if __name__ == "__main__":
    main()
