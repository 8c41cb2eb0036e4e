"""The bundled ships, as files to copy."""

import re

from reportgen.assets.paths import EXAMPLES

NAMES = ("ferry", "tug", "roro", "tanker", "yacht", "trawler")


def example_files(name: str) -> tuple[bytes, dict[str, bytes]]:
    """The vessel file, and by name the files that it includes."""
    text = (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    # The schema that this line points at is not copied.
    text = re.sub(r"\A# yaml-language-server:.*\n", "", text)
    files = sorted([*EXAMPLES.glob(f"{name}-*.csv"), *EXAMPLES.glob(f"{name}/*")])
    return text.encode(), {
        path.relative_to(EXAMPLES).as_posix(): path.read_bytes() for path in files
    }
