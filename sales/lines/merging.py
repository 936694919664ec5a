"""Lines with the same duty, coupling and doubt become one, with all their tags."""

from collections.abc import Callable, Hashable, Iterable
from typing import Protocol, TypeVar

from sales.forms import LONGEST_TAG
from selection.enquiries.models import ProjectItem
from selection.web.enquire.fields import MOST_COUPLINGS


class Tagged(Protocol):
    tag: str
    quantity: int


Item = TypeVar("Item", bound=Tagged)


def sameness(item: ProjectItem) -> Hashable:
    coupling = item.picked and (item.picked["designation"], item.picked["order_code"], item.picked["verdict"])
    return item.selection.summary["query"], coupling, item.doubt


def merged(items: Iterable[Item], sameness: Callable[[Item], Hashable]) -> list[Item]:
    """The first of each kind takes the others in, for as long as its tags and quantity fit their boxes."""
    kept: list[Item] = []
    taking: dict[Hashable, Item] = {}
    for item in items:
        if first := taking.get(key := sameness(item)):
            tags = ", ".join(dict.fromkeys(filter(None, f"{first.tag}, {item.tag}".split(", "))))
            if len(tags) <= LONGEST_TAG and first.quantity + item.quantity <= MOST_COUPLINGS:
                first.tag, first.quantity = tags, first.quantity + item.quantity
                continue
        kept.append(item)
        taking[key] = item
    return kept
