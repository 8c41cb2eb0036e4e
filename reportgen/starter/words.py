"""The Spanish names and prose of a starting file."""

import yaml

from reportgen.assets.paths import TEMPLATES

WORDS: dict[str, str] = yaml.safe_load((TEMPLATES / "starter" / "words.yaml").read_text("utf-8"))
