"""Reads what ties the selector to the company's own web site, as people paste it."""

import re
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError

DEFAULT_PORTS = {"http": 80, "https": 443}
MOST_SITES = 20
_HOST = re.compile(r"[a-z0-9-]+(\.[a-z0-9-]+)*")


def origins(text: str) -> str:
    """One a line, as a browser names a site. They go into a header, so nothing else is let through."""
    found = dict.fromkeys(map(_origin, text.replace(",", " ").split()))
    if len(found) > MOST_SITES:
        raise ValidationError(f"Name at most {MOST_SITES} sites.")
    return "\n".join(found)


def hex_colour(text: str) -> str:
    digits = text.removeprefix("#").lower()
    if text and not re.fullmatch("([0-9a-f]{3}){1,2}", digits):
        raise ValidationError("Give the colour in hexadecimal, such as #c8102e.")
    return text and "#" + (digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))


def _origin(address: str) -> str:
    refusal = ValidationError(f"“{address[:100]}” is not one site. Write it as https://www.example.com, with no *.")
    try:
        parts = urlsplit(address if "://" in address else f"https://{address}")
        host, port = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        raise refusal from None
    if parts.scheme not in DEFAULT_PORTS or parts.username or not _HOST.fullmatch(host):
        raise refusal
    return f"{parts.scheme}://{host}" + ("" if port in (None, DEFAULT_PORTS[parts.scheme]) else f":{port}")
