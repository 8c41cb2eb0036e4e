"""Reading the vessel file and the files that it names, and nothing else."""

import os
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from reportgen.messages import UserError, say
from reportgen.messages.system import reason_for
from reportgen.vessel.limits import MEGABYTE


class Unreadable(UserError):
    """The message says why, for the user."""


class Files(Protocol):
    """Where a vessel's files are kept. Names are as error messages show them."""

    @property
    def main(self) -> str: ...

    def locate(self, file: str, name: str) -> str:
        """The file that `name` means when `file` mentions it."""

    def read(self, file: str, limit: int) -> bytes: ...


def refuse_if_larger(size: int, limit: int) -> None:
    if size > limit:
        raise Unreadable(say.files.too_large(megabytes=limit // MEGABYTE))


def outside(name: str) -> Unreadable:
    return Unreadable(say.files.outside_the_folder(name=name))


def portable(name: str) -> str:
    if "://" in name or name.startswith(("data:", "//", "\\\\")):
        raise Unreadable(say.files.not_local(name=name[:80]))
    if "\0" in name:
        raise Unreadable(say.files.null_in_name())
    return name.replace("\\", "/")


def stamp(path: Path) -> tuple[int, int] | None:
    """Changes whenever the file is saved."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


@dataclass
class Disk:
    """`opened` has every file asked for, found or not, with its `stamp` at that moment."""

    main: str
    allowed: tuple[Path, ...] = ()
    opened: dict[Path, tuple[int, int] | None] = field(default_factory=dict)

    def locate(self, file: str, name: str) -> str:
        folder = Path(file if Path(file) in self.opened else self.main).parent
        path = Path(os.path.normpath(folder / portable(name)))
        # Links are followed first, so that one cannot lead out of the folder.
        for spelling in (path, Path(unicodedata.normalize("NFD", str(path)))):
            real = Path(os.path.realpath(spelling))
            roots = (Path(self.main).parent, *self.allowed)
            if not any(real.is_relative_to(os.path.realpath(root)) for root in roots):
                raise outside(name)
            if os.path.exists(spelling):
                return str(spelling)
        return str(path)

    def read(self, file: str, limit: int) -> bytes:
        path = Path(file)
        self.opened[path] = stamp(path)
        try:
            if not path.is_file():
                raise Unreadable(say.files.not_a_file() if path.exists() else say.files.missing())
            refuse_if_larger(path.stat().st_size, limit)
            return path.read_bytes()
        except OSError as error:
            raise Unreadable(say.files.unreadable(reason=reason_for(error))) from None
