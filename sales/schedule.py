"""The lines of a project's coupling schedule."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from catalogue.records import Catalogue
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE
from selection.engine.text import Text
from selection.enquiries.frozen.open_points import points_today
from selection.enquiries.frozen.today import warning_today
from selection.enquiries.models import ProjectItem
from selection.enquiries.searching import folded
from selection.presentation.display import current_display


@dataclass(frozen=True, slots=True)
class Line:
    item: ProjectItem
    # Set where the chosen coupling can no longer be ordered as it was saved.
    warning: Text | None
    # What is left to confirm, already worded.
    points: Sequence[str] = ()

    @property
    def verdict(self) -> str:
        """A doubt about its row keeps a line from suitable, as it did in the list."""
        saved = self.item.picked["verdict"] if self.item.picked else UNSUITABLE.slug
        return CONSULT.slug if self.item.doubt and saved == SUITABLE.slug else saved


def sorted_items(project_pk: int) -> list[ProjectItem]:
    """By tag, with P-9 before P-10 and untagged lines last."""
    items = ProjectItem.objects.filter(project=project_pk).select_related("selection").defer("selection__packed")
    return sorted(items, key=lambda item: (not item.tag, _natural(item.tag), item.pk))


def schedule_lines(project_pk: int, catalogue: Catalogue) -> list[Line]:
    return [
        Line(
            item,
            warning_today(item.selection.summary, item.picked, catalogue) if item.picked else None,
            _points(item, catalogue),
        )
        for item in sorted_items(project_pk)
    ]


def totals(lines: list[Line]) -> list[tuple[str, str, str, int]]:
    """Maker, coupling, order code and quantity. A line with no order code, or with a warning, is not to be ordered."""
    quantities: Counter[tuple[str, str, str]] = Counter()
    for line in lines:
        if (coupling := line.item.picked) and coupling["order_code"] and not line.warning:
            quantities[coupling["maker"], coupling["designation"], coupling["order_code"]] += line.item.quantity
    return [(*order, quantity) for order, quantity in sorted(quantities.items())]


def _points(item: ProjectItem, catalogue: Catalogue) -> list[str]:
    today = points_today(item.selection.summary, item.picked, catalogue, current_display()) if item.picked else ()
    return [*filter(None, [item.doubt]), *today]


def _natural(tag: str) -> list[str | int]:
    return [int(part) if index % 2 else part for index, part in enumerate(re.split(r"([0-9]+)", folded(tag)))]
