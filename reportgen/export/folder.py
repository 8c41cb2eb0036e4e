"""Writes the output files so that a failure leaves the previous ones untouched."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from reportgen.messages import say
from reportgen.messages.problems import OutputError
from reportgen.messages.system import reason_for


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Write files into a folder and return their paths.

    No file is replaced until all are written in full and none is found to be locked.
    """
    drafts = {folder / name: folder / f".{name}.{os.getpid()}.tmp" for name in contents}
    try:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for draft, content in zip(drafts.values(), contents.values(), strict=True):
                draft.write_bytes(content)
        except OSError as error:
            is_taken = isinstance(error, FileExistsError)
            reason = say.outputs.name_taken() if is_taken else reason_for(error)
            raise OutputError(say.outputs.cannot_write(folder=folder, reason=reason)) from None
        try:
            for target in drafts:
                if target.exists():
                    target.open("r+b").close()  # Fails if another program has locked it.
            for target, draft in drafts.items():
                os.replace(draft, target)
        except OSError as error:
            message = say.outputs.cannot_replace(file=target, reason=reason_for(error))
            raise OutputError(message) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
    return list(drafts)
