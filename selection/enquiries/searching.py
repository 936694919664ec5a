"""Search that ignores case and accents in any script, alike on SQLite and PostgreSQL."""

import unicodedata
from collections.abc import Callable, Iterable
from typing import Any

from django.db import models
from django.db.models import Q

MOST_WORDS = 10


def folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def every_word(search: str, holds: Callable[[str], Q]) -> Q:
    return Q(*map(holds, folded(search).split()[:MOST_WORDS]))


class Searchable(models.Model):
    search_text = models.TextField(editable=False)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.search_text = folded("\n".join(self.searched()))
        super().save(*args, **kwargs)

    @classmethod
    def create_all(cls, rows: list[Any]) -> None:
        for row in rows:
            row.search_text = folded("\n".join(row.searched()))
        cls._default_manager.bulk_create(rows, batch_size=100)

    def searched(self) -> Iterable[str]:
        raise NotImplementedError
