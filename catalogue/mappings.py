"""What the mappings on catalogue rows may hold."""

from functools import cache

from django.db import models

from catalogue.models import Hub, Size

HUB_SIDES = ("driving_hub", "driven_hub")
CORRECTION_PARTS = ("printed", "reason", "doubtful")


@cache
def letter_targets() -> dict[str, str]:
    """The fields to which a type can give a drawing letter, with their labels."""
    targets = {field.name: str(field.verbose_name) for field in Size.data_fields() if is_figure(field)}
    for side in HUB_SIDES:
        hub_fields = (field for field in Hub.data_fields() if is_figure(field))
        targets |= {f"{side}.{field.name}": f"{side.replace('_', ' ')}: {field.verbose_name}" for field in hub_fields}
    return targets


def is_figure(field: models.Field) -> bool:
    return isinstance(field, models.FloatField)
