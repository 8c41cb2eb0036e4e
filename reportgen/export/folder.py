"""Writing outputs so that a failure leaves the last good ones."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from reportgen.problems import OutputError


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Nothing is replaced until every file is written in full and none is found locked."""
    drafts = {folder / name: folder / f".{name}.{os.getpid()}.tmp" for name in contents}
    try:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for draft, content in zip(drafts.values(), contents.values(), strict=True):
                draft.write_bytes(content)
        except OSError as error:
            reason = (
                "a file has that name" if isinstance(error, FileExistsError) else error.strerror
            )
            message = f"cannot write in the folder {folder}: {reason}. Choose another with -o"
            raise OutputError(message) from None
        for target in drafts:
            try:
                if target.exists():
                    target.open("r+b").close()
            except OSError as error:
                raise _locked(target, error) from None
        for target, draft in drafts.items():
            try:
                os.replace(draft, target)
            except OSError as error:
                raise _locked(target, error) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
    return list(drafts)


def _locked(target: Path, error: OSError) -> OutputError:
    return OutputError(
        f"cannot replace {target}: {error.strerror}. If a viewer has it open, close it and retry"
    )
