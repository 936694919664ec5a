"""Finds rows by their natural key, as a spreadsheet may have rewritten it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from tabular.decimals import readings


class KeyIndex:
    def __init__(self, rows: Iterable[Any]) -> None:
        self.rows: dict[tuple[Any, ...], list[Any]] = defaultdict(list)
        for row in rows:
            self.add(row)

    def add(self, row: Any) -> None:
        self.rows[loosely(row.natural_key())].append(row)

    def find(self, key: tuple[Any, ...]) -> Any:
        """7 finds size 07, and 6211 finds 6211.0. Raises ValueError if it could be either of two rows."""
        alike = self.rows.get(loosely(key)) or self._before_loss(loosely(key))
        found = [row for row in alike if row.natural_key() == key] or alike
        if found[1:]:
            raise ValueError(
                f"This could be {' or '.join(map(str, found))}. Format the cell as text and type it again."
            )
        return found[0] if found else None

    def _before_loss(self, key: tuple[Any, ...]) -> list[Any]:
        """A code page that lacks Δ saves Δf2 as ?f2."""
        if not any("?" in str(part) for part in key):
            return []
        return [row for known, rows in self.rows.items() if all(map(_may_become, known, key)) for row in rows]


def _may_become(known: Any, part: Any) -> bool:
    if not (isinstance(known, str) and isinstance(part, str) and len(known) == len(part)):
        return known == part
    return all(was == now or (now == "?" and not was.isascii()) for was, now in zip(known, part, strict=True))


def loosely(key: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(_loose_text(part) if isinstance(part, str) else part for part in key)


def _loose_text(text: str) -> float | str:
    # No name has a thousands separator, so a comma is a decimal mark.
    return readings(text.replace(",", ".")).get(".", " ".join(text.casefold().split()))
