"""Finds a new size its place among the sizes of its type, which run from smallest to largest."""

from catalogue.models import Size

Measures = tuple[float | None, ...]


def place_size(size: Size) -> None:
    """Before the first size that is larger, else last. Later sizes move up only as far as they must."""
    others = list(size.type.sizes.exclude(pk=size.pk).select_related("rated_as").order_by("position", "name"))
    measures = _measures(size)
    index = next((index for index, other in enumerate(others) if _is_larger(_measures(other), measures)), len(others))
    position = others[index - 1].position + 1 if index else 0
    if size.position != position:
        size.position = position
        size.save()
    for later in others[index:]:
        position += 1
        if later.position >= position:
            break
        later.position = position
        later.save()


def _measures(size: Size) -> Measures:
    """The most telling first."""
    rated = size.rated_as or size
    ratings = rated.element_ratings.exclude(nominal_torque_nm=None).values_list("nominal_torque_nm", flat=True)
    return (
        size.max_torque_nm or rated.max_torque_nm,
        size.nominal_torque_nm or rated.nominal_torque_nm or min(filter(None, ratings), default=None),
        size.rating_kw_per_100rpm or rated.rating_kw_per_100rpm,
        size.outside_diameter_mm,
    )


def _is_larger(one: Measures, other: Measures) -> bool:
    return next(
        (mine > theirs for mine, theirs in zip(one, other, strict=True) if mine and theirs and mine != theirs), False
    )
