"""Checks the addresses of links, because Word rejects a file with a malformed one as corrupt."""

import ipaddress
import re
from urllib.parse import quote, urlsplit

_HOST = r"\w[\w-]{0,62}(?:\.\w[\w-]{0,62})*\.?"
_MAILBOX = re.compile(rf"[\w.%+'-]+@{_HOST}")
_AUTHORITY = re.compile(rf"(?:[\w.%~:-]+@)?(?:{_HOST}|\[(?P<ip>[\da-fA-F:.]+)\])(?::[0-9]*)?")
_MAX_LENGTH = 2048


def safe_address(address: str) -> str:
    """Return a link's address with illegal characters escaped, or "" if the address is invalid."""
    if address.startswith("#"):
        return address
    try:
        parts = urlsplit(address)
        if parts.scheme == "mailto":
            is_valid = bool(_MAILBOX.fullmatch(parts.path))
        else:
            found = _AUTHORITY.fullmatch(parts.netloc)
            is_valid = bool(found) and parts.scheme in ("http", "https") and parts.port != 0
            if found and found["ip"]:
                ipaddress.IPv6Address(found["ip"])
    except ValueError:
        return ""
    escaped = re.sub(r'[\x00-\x20"<>\\^`{|}]|%(?![\da-fA-F]{2})', lambda c: quote(c[0]), address)
    return escaped if is_valid and len(escaped) <= _MAX_LENGTH else ""
