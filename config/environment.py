"""Reads settings from the environment, and says which variable is wrong when one is."""

import os
import secrets
import tempfile
from pathlib import Path
from urllib.parse import SplitResult, urlsplit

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
    """ "30/minute" as (30, 60), and "off" as None."""
    value = text(name, default).lower()
    if value == "off":
        return None
    count, _, period = (part.strip() for part in value.partition("/"))
    period_s = {"second": 1, "minute": 60, "hour": 3600, "day": 86400}.get(period)
    if not (count.isdecimal() and int(count) and period_s):
        raise ImproperlyConfigured(f"{name} must be off, or a count per second, minute, hour or day such as {default}.")
    return int(count), period_s


def site_address(name: str) -> SplitResult:
    address = urlsplit(text(name).rstrip("/"))
    if text(name) and (address.scheme not in ("http", "https") or not address.hostname or address.path):
        raise ImproperlyConfigured(f"{name} must be an address with no path, such as https://couplings.example.com.")
    return address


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
