"""The addresses that a link may have. Word calls a file with a malformed one corrupt."""

import ipaddress
import re
from urllib.parse import quote, urlsplit

_HOST = r"\w[\w-]{0,62}(?:\.\w[\w-]{0,62})*\.?"
_MAILBOX = re.compile(rf"[\w.%+'-]+@{_HOST}")
_AUTHORITY = re.compile(rf"(?:[\w.%~:-]+@)?(?:{_HOST}|\[(?P<ip>[\da-fA-F:.]+)\])(?::[0-9]*)?")
_LONGEST = 2048


def sound_address(address: str) -> str:
    """With what a URI may not hold escaped, or "" if it can lead nowhere."""
    if address.startswith("#"):
        return address
    try:
        parts = urlsplit(address)
        if parts.scheme == "mailto":
            sound = bool(_MAILBOX.fullmatch(parts.path))
        else:
            found = _AUTHORITY.fullmatch(parts.netloc)
            sound = bool(found) and parts.scheme in ("http", "https") and parts.port != 0
            if found and found["ip"]:
                ipaddress.IPv6Address(found["ip"])
    except ValueError:
        return ""
    escaped = re.sub(r'[\x00-\x20"<>\\^`{|}]|%(?![\da-fA-F]{2})', lambda c: quote(c[0]), address)
    return escaped if sound and len(escaped) <= _LONGEST else ""
