"""Caches of things worked out from catalogue records."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])

_caches: list[Any] = []


def until_revised(maxsize: int) -> Callable[[Function], Function]:
    """`lru_cache` for a function that takes records: emptied with each revision, or it would keep old ones alive."""

    def decorate(function: Function) -> Function:
        _caches.append(lru_cache(maxsize)(function))
        return cast(Function, _caches[-1])

    return decorate


def forget() -> None:
    for cache in _caches:
        cache.cache_clear()
