from django.db import models

from catalogue.models.base import RevisedModel


class Company(RevisedModel):
    """Who offers this catalogue: shown in the page header and on every PDF. Only the first row is used."""

    name = models.CharField(max_length=120)
    address = models.TextField(blank=True)
    email = models.EmailField(blank=True, help_text="Enquiries are sent here.")
    phone = models.CharField(max_length=40, blank=True)
    # In the database, so that every server has it.
    logo_png = models.BinaryField(blank=True, default=b"")

    class Meta:
        verbose_name_plural = "company"

    def __str__(self) -> str:
        return self.name
