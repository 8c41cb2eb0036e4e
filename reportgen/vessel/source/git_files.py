"""Reads a vessel's files as they were at a git revision."""

import os
import posixpath
import subprocess
from pathlib import Path, PurePosixPath

from reportgen.messages import say
from reportgen.vessel.source.files import Unreadable, outside_error, portable_name, refuse_if_larger


class GitFiles:
    """A vessel's files at a git revision. `path` is from the repository root or current folder."""

    def __init__(self, revision: str, path: str, allowed: tuple[Path, ...] = ()) -> None:
        if revision.startswith("-"):
            raise Unreadable(say.files.not_a_revision(revision=revision))
        path = portable_name(path)
        start = next(folder for folder in Path(path).absolute().parents if folder.is_dir())
        top = _git(start, "rev-parse", "--show-toplevel")
        if top is None:
            raise Unreadable(say.files.no_repository())
        self._top, self._revision = Path(os.fsdecode(top).rstrip("\r\n")), revision
        if _git(self._top, "rev-parse", "--verify", "--quiet", f"{revision}^{{tree}}") is None:
            raise Unreadable(say.files.unknown_revision(revision=revision))
        if path.startswith((".", "/")) or self._size(f"{revision}:{path}") is None:
            inside = self._repository_path(Path(path))
            if inside is None:
                raise outside_error(path)
            path = inside
        self.main = f"{revision}:{path}"
        self._roots = [posixpath.dirname(path), *filter(None, map(self._repository_path, allowed))]

    def _repository_path(self, path: Path) -> str | None:
        """Return `path` relative to the git root: "." for the root or above, `None` if outside."""
        real, top = Path(os.path.realpath(path)), Path(os.path.realpath(self._top))
        if top.is_relative_to(real):
            return "."
        return real.relative_to(top).as_posix() if real.is_relative_to(top) else None

    def _size(self, file: str) -> int | None:
        size = _git(self._top, "cat-file", "-s", file)
        return None if size is None else int(size)

    def locate(self, file: str, name: str) -> str:
        folder = posixpath.dirname(file.partition(":")[2])
        path = PurePosixPath(posixpath.normpath(posixpath.join(folder, portable_name(name))))
        if ".." in path.parts or not any(path.is_relative_to(root) for root in self._roots):
            raise outside_error(name)
        return f"{self._revision}:{path}"

    def read(self, file: str, limit: int) -> bytes:
        refuse_if_larger(self._size(file) or 0, limit)
        content = _git(self._top, "cat-file", "blob", file)
        if content is None:
            raise Unreadable(say.files.missing_at_revision(revision=self._revision))
        return content


def _git(folder: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(["git", "-C", folder, *arguments], capture_output=True, check=False)
    except OSError:
        raise Unreadable(say.files.no_git()) from None
    return done.stdout if done.returncode == 0 else None
