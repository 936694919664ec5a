"""Finds new sizes their places among the sizes of their type, which run from smallest to largest."""

from collections import defaultdict
from collections.abc import Iterable

from catalogue.models import ElementRating, Size

Measures = tuple[float, ...]


def place_size(size: Size) -> None:
    """One that has just been saved."""
    others = list(size.type.sizes.exclude(pk=size.pk).select_related("rated_as"))
    positions = {one: one.position for one in (size, *others)}
    place_sizes([size], others, ElementRating.objects.filter(size__in={one.rated_as_id or one.pk for one in positions}))
    for one, position in positions.items():
        if one.position != position:
            one.save()


def place_sizes(new: list[Size], others: list[Size], ratings: Iterable[ElementRating]) -> None:
    """Each before the first size that is larger, else last. Later ones move up only as far as they must."""
    torques: dict[int, list[float]] = defaultdict(list)
    for rating in ratings:
        torques[rating.size_id] += filter(None, [rating.nominal_torque_nm])
    measures = {size: _measures(size, torques) for size in (*new, *others)}
    # Sizes that have the same kinds of figure can be sorted, and then placed in one pass.
    alike: dict[tuple[bool, ...], list[Size]] = defaultdict(list)
    for size in new:
        alike[tuple(map(bool, measures[size]))].append(size)
    ordered = sorted(others, key=lambda size: (size.position, size.name))
    for sizes in alike.values():
        index = 0
        for size in sorted(sizes, key=measures.__getitem__):
            while index < len(ordered) and not _is_larger(measures[ordered[index]], measures[size]):
                index += 1
            ordered.insert(index, size)
    _number(ordered, set(new))


def _number(ordered: list[Size], new: set[Size]) -> None:
    position, is_pushing = 0, False
    for size in ordered:
        is_pushing = size in new or (is_pushing and size.position < position)
        if is_pushing:
            size.position = position
        position = size.position + 1


def _measures(size: Size, element_torques: dict[int, list[float]]) -> Measures:
    """The most telling first; 0 where it is not printed."""
    rated = size.rated_as or size
    return (
        size.max_torque_nm or rated.max_torque_nm or 0,
        size.nominal_torque_nm or rated.nominal_torque_nm or min(element_torques[rated.pk], default=0),
        size.rating_kw_per_100rpm or rated.rating_kw_per_100rpm or 0,
        size.outside_diameter_mm or 0,
    )


def _is_larger(one: Measures, other: Measures) -> bool:
    return next(
        (mine > theirs for mine, theirs in zip(one, other, strict=True) if mine and theirs and mine != theirs), False
    )
