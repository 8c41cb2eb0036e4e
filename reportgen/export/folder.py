"""Writing outputs so that a failure leaves the last good ones."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from reportgen.messages import say
from reportgen.messages.problems import OutputError
from reportgen.messages.system import reason_for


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
                say.outputs.name_taken()
                if isinstance(error, FileExistsError)
                else reason_for(error)
            )
            message = say.outputs.cannot_write(folder=folder, reason=reason)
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
    return OutputError(say.outputs.cannot_replace(file=target, reason=reason_for(error)))
