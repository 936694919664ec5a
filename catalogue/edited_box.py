"""The rule for two people who edit one row: each changes only the boxes they touched, and is asked where both did."""

from typing import Any, NamedTuple


class EditedBox(NamedTuple):
    shown: Any
    typed: Any
    stored: Any

    @property
    def is_untouched(self) -> bool:
        return self.typed == self.shown

    @property
    def clashes(self) -> bool:
        return not self.is_untouched and self.stored not in (self.shown, self.typed)
