"""Read the bundled example ships, so that the user can copy them."""

import re

from reportgen.assets.paths import EXAMPLES

NAMES = ("ferry", "tug", "roro", "tanker", "yacht", "trawler")


def example_files(name: str) -> tuple[bytes, dict[str, bytes]]:
    """Return the content of an example's vessel file, and of the files it includes, by name."""
    text = (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    # The schema that this line points at is not copied.
    text = re.sub(r"\A# yaml-language-server:.*\n", "", text)
    files = sorted([*EXAMPLES.glob(f"{name}-*.csv"), *EXAMPLES.glob(f"{name}/*")])
    included = {path.relative_to(EXAMPLES).as_posix(): path.read_bytes() for path in files}
    return text.encode(), included
