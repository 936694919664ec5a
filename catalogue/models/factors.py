from django.db import models

from catalogue.models.base import CatalogueRow
from catalogue.models.ranges import Method


def in_words(name: str) -> str:
    """A table's, row's or column's stored name, such as motor/under_3_h."""
    return name.replace("/", ", ").replace("_", " ")


class Factor(CatalogueRow):
    """One cell of a method's factor table. Every range that uses the method shares it."""

    NATURAL_KEY = ("method", "table", "row", "column")

    method = models.CharField(max_length=20, choices=Method)
    table = models.CharField(max_length=20)
    row = models.CharField(max_length=40, blank=True)
    column = models.CharField(max_length=40)
    value = models.FloatField()

    class Meta:
        ordering = ("method", "table", "pk")
        constraints = (
            models.UniqueConstraint(fields=("method", "table", "row", "column"), name="one_factor_per_cell"),
        )

    def __str__(self) -> str:
        cell = ", ".join(filter(None, (self.row, self.column)))
        return in_words(f"{self.get_method_display()} {self.table}: {cell}")


class HouseFigure(CatalogueRow):
    """A figure of our own that the drive checks read by its name."""

    NATURAL_KEY = ("name",)

    name = models.SlugField(unique=True)
    amount = models.FloatField()
    meaning = models.CharField(max_length=200)

    class Meta:
        ordering = ("name",)
