"""Reads the vessel file and the files that it names, only from the permitted folders."""

import os
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from reportgen.messages import UserError, say
from reportgen.messages.system import reason_for
from reportgen.vessel.limits import MEGABYTE


class Unreadable(UserError):
    """A file cannot be read. The message tells the user why."""


class Files(Protocol):
    """A source of a vessel's files: the disk or a git revision. Errors show its file names."""

    @property
    def main(self) -> str: ...

    def locate(self, file: str, name: str) -> str:
        """Return the path of the file `name`, which is mentioned in `file`."""

    def read(self, file: str, limit: int) -> bytes: ...


def refuse_if_larger(size: int, limit: int) -> None:
    if size > limit:
        raise Unreadable(say.files.too_large(megabytes=limit // MEGABYTE))


def outside_error(name: str) -> Unreadable:
    return Unreadable(say.files.outside_the_folder(name=name))


def portable_name(name: str) -> str:
    """Return a file name with forward slashes. Raise `Unreadable` if it is not a local file."""
    if "://" in name or name.startswith(("data:", "//", "\\\\")):
        raise Unreadable(say.files.not_local(name=name[:80]))
    if "\0" in name:
        raise Unreadable(say.files.null_in_name())
    return name.replace("\\", "/")


def file_stamp(path: Path) -> tuple[int, int] | None:
    """Return a file's modification time and size, or `None` if they cannot be read."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


@dataclass
class Disk:
    """Reads a vessel's files from disk. `opened` has each one's time and size, or `None`."""

    main: str
    allowed: tuple[Path, ...] = ()
    opened: dict[Path, tuple[int, int] | None] = field(default_factory=dict)

    def locate(self, file: str, name: str) -> str:
        folder = Path(file if Path(file) in self.opened else self.main).parent
        path = Path(os.path.normpath(folder / portable_name(name)))
        # Links are followed first, so that one cannot lead out of the folder.
        for spelling in (path, Path(unicodedata.normalize("NFD", str(path)))):
            real = Path(os.path.realpath(spelling))
            roots = (Path(self.main).parent, *self.allowed)
            if not any(real.is_relative_to(os.path.realpath(root)) for root in roots):
                raise outside_error(name)
            if os.path.exists(spelling):
                return str(spelling)
        return str(path)

    def read(self, file: str, limit: int) -> bytes:
        path = Path(file)
        self.opened[path] = file_stamp(path)
        try:
            if not path.is_file():
                raise Unreadable(say.files.not_a_file() if path.exists() else say.files.missing())
            refuse_if_larger(path.stat().st_size, limit)
            return path.read_bytes()
        except OSError as error:
            raise Unreadable(say.files.unreadable(reason=reason_for(error))) from None
