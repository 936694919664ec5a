"""Reads settings from the environment, and says which variable is wrong when one is."""

import os
import re
import secrets
import sqlite3
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

_PACKAGE_DIR = Path(__file__).resolve().parent
_YES, _NO = ("1", "true", "yes", "on"), ("0", "false", "no", "off")


def text(name: str, default: str = "") -> str:
    """An empty variable counts as one that is not set."""
    return os.environ.get(name, "").strip() or default


def words(name: str) -> list[str]:
    return text(name).replace(",", " ").split()


def choice(name: str, choices: tuple[str, ...], default: str) -> str:
    value = text(name, default).lower()
    if value not in choices:
        raise ImproperlyConfigured(f"{name} must be one of {', '.join(choices)}, not {value!r}.")
    return value


def flag(name: str) -> bool:
    return choice(name, _YES + _NO, "0") in _YES


def whole_number(name: str, default: int, least: int = 0, most: int = 1_000_000) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and least <= int(value) <= most):
        raise ImproperlyConfigured(f"{name} must be a whole number from {least} to {most}, not {value!r}.")
    return int(value)


def rate(name: str, default: str) -> tuple[int, int] | None:
    """A count and its period in seconds, or None for no limit."""
    value = text(name, default).lower()
    if value == "off":
        return None
    count, _, period = (part.strip() for part in value.partition("/"))
    period_s = {"second": 1, "minute": 60, "hour": 3600, "day": 86400}.get(period)
    if not (count.isdecimal() and int(count) and period_s):
        raise ImproperlyConfigured(f"{name} must be off, or a count per second, minute, hour or day such as {default}.")
    return int(count), period_s


def site_address(name: str) -> SplitResult:
    value = text(name).lower().rstrip("/")
    if value and not re.fullmatch(r"https?://[a-z0-9.-]+(:\d+)?", value):
        raise ImproperlyConfigured(f"{name} must be an address with no path, such as https://couplings.example.com.")
    return urlsplit(value)


def time_zone(name: str) -> str:
    value = text(name, "UTC")
    try:
        ZoneInfo(value)
    except (KeyError, ValueError, OSError):
        raise ImproperlyConfigured(f"{name} must be a time zone such as Europe/Berlin, not {value!r}.") from None
    return value


def postgresql(name: str) -> dict[str, Any]:
    with suppress(ValueError):
        if text(name).startswith(("postgres://", "postgresql://")):
            return dict(dj_database_url.parse(text(name)))
    raise ImproperlyConfigured(
        f"{name} must be postgres://USER:PASSWORD@HOST:PORT/DATABASE, with any punctuation in those percent-encoded."
    )


def require_sqlite() -> None:
    """Django is content with 3.31, but rate limits and imports use RETURNING."""
    if sqlite3.sqlite_version_info < (3, 35):
        found = ".".join(map(str, sqlite3.sqlite_version_info))
        raise ImproperlyConfigured(
            f"SQLite 3.35 or newer is needed, and this Python has {found}. Upgrade it, or set DATABASE_URL."
        )


def resource_dir() -> Path:
    """Where templates, static files, fixtures and translations are: inside the package when it came from a wheel."""
    packaged = _PACKAGE_DIR / "resources"
    return packaged if packaged.is_dir() else _PACKAGE_DIR.parent


def data_dir() -> Path:
    if resource_dir() == _PACKAGE_DIR.parent:
        default = resource_dir() / "data"
    else:
        default = Path(text("XDG_DATA_HOME", "~/.local/share")) / "shaftwise"
    folder = Path(text("SHAFTWISE_DATA_DIR", str(default))).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"SHAFTWISE_DATA_DIR: cannot make {folder}: {error.strerror}.") from error
    return folder


def stored_secret_key(folder: Path) -> str:
    """Made on first start. It gets its name only when whole, and of several first starts one wins."""
    path = folder / "secret-key"
    if not path.exists():
        try:
            with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
                draft.write(secrets.token_urlsafe(50))
                draft.flush()
                os.fsync(draft.fileno())
                os.link(draft.name, path)
        except FileExistsError:
            pass
        except OSError as error:
            raise ImproperlyConfigured(f"SHAFTWISE_DATA_DIR: cannot write to {folder}: {error.strerror}.") from error
    return path.read_text().strip()
