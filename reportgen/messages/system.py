"""Turns the operating system's file errors into messages that can be translated."""

import errno

from reportgen.messages import say

_REASONS = {
    errno.EACCES: say.files.no_permission,
    errno.EPERM: say.files.no_permission,
    errno.EROFS: say.files.read_only,
    errno.ENOSPC: say.files.disk_full,
    errno.ENOENT: say.files.not_found,
    errno.ENOTDIR: say.files.not_a_folder,
    errno.EISDIR: say.files.is_a_folder,
    errno.ENAMETOOLONG: say.files.name_too_long,
}


def reason_for(error: OSError) -> str:
    known = _REASONS.get(error.errno or 0)
    return known() if known else error.strerror or str(error)
