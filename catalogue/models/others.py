"""Couplings that are not on offer. They are only recognised and compared, and never reach a selection."""

from django.db import models

from catalogue.models.base import CatalogueRow, figure
from catalogue.models.ranges import Range


class OtherCoupling(CatalogueRow):
    NATURAL_KEY = ("maker", "series", "name", "variant")

    maker = models.CharField(max_length=60)
    series = models.CharField(max_length=60, blank=True, help_text="Such as ROTEX. Blank if the size says it all.")
    name = models.CharField(
        "size", max_length=30, help_text="As its maker writes it, with a number: 42, L110, 1070T10."
    )
    variant = models.CharField(max_length=30, blank=True, help_text="A spider’s hardness, such as 92 Sh A.")
    other_words = models.CharField(
        max_length=200, blank=True, help_text="Other words that people put in its name, such as the brand’s owner."
    )

    class Meta:
        abstract = True


def other_kinds() -> list[tuple[str, str]]:
    return [*(dict(Range.Outline.choices) | {"grid": "Steel grid"}).items()]


class OtherSize(OtherCoupling):
    """Figures, under the name of the maker who printed them."""

    kind = models.CharField(max_length=20, choices=other_kinds)
    nominal_torque_nm = figure("nominal torque (N·m)")
    max_bore_mm = figure("maximum bore (mm)")
    max_speed_rpm = figure("maximum speed (rpm)")
    outside_diameter_mm = figure("outside diameter (mm)")
    length_mm = figure("length (mm)")
    gap_mm = figure("gap between the shaft ends (mm)")
    offered_type = models.CharField(
        "on offer as type", max_length=20, blank=True, help_text="Only if the catalogue may hold this very coupling."
    )
    offered_size = models.CharField("on offer as size", max_length=20, blank=True)

    class Meta:
        ordering = ("maker", "series", "variant", "max_bore_mm", "name")
        verbose_name = "other maker’s size"
        verbose_name_plural = "other makers’ sizes"
        constraints = (models.UniqueConstraint(fields=OtherCoupling.NATURAL_KEY, name="one_other_size_per_name"),)


class OtherName(OtherCoupling):
    """A coupling whose own figures are not known, and the size whose figures stand in for them."""

    class Likeness(models.TextChoices):
        PATTERN = "pattern", "Of the same pattern"
        FLANGE = "flange", "Listed with the same AGMA flange"
        SIZE = "size", "A like size, of other dimensions"

    like = models.ForeignKey(OtherSize, models.PROTECT, related_name="names", verbose_name="takes the figures of")
    likeness = models.CharField(max_length=10, choices=Likeness, default=Likeness.PATTERN)

    class Meta:
        ordering = ("maker", "series", "variant", "like__max_bore_mm", "name")
        verbose_name = "other maker’s name"
        verbose_name_plural = "other makers’ names"
        constraints = (models.UniqueConstraint(fields=OtherCoupling.NATURAL_KEY, name="one_other_name_per_name"),)
