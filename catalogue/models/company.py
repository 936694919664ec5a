from django.db import models

from catalogue.models.base import RevisedModel


class Company(RevisedModel):
    """Who offers this catalogue: shown in the page header and on every PDF. Only the first row is used."""

    # Whoever sets the first can read every customer's details. The second decides whose pages may pass for ours.
    SUPERUSER_FIELDS = ("email", "embedding_sites")

    class Units(models.TextChoices):
        METRIC = "metric", "Metric (kW, mm)"
        US = "us", "US (hp, in)"

    name = models.CharField(max_length=120)
    address = models.TextField(blank=True)
    email = models.EmailField(blank=True, help_text="Enquiries are sent here.")
    phone = models.CharField(max_length=40, blank=True)
    # In the database, so that every server has it.
    logo_png = models.BinaryField(blank=True, default=b"")
    accent_colour = models.CharField(
        max_length=7,
        blank=True,
        default="",
        help_text="Such as #c8102e, for links and buttons. It is darkened or lightened where text needs the contrast.",
    )
    legal_notice_url = models.URLField("legal notice", blank=True, default="", help_text="Linked from every page.")
    privacy_url = models.URLField(
        "privacy policy", blank=True, default="", help_text="Linked from every page, and from the enquiry form."
    )
    embedding_sites = models.TextField(
        "sites that may embed the selector",
        blank=True,
        default="",
        help_text="One a line, such as https://www.example.com. With and without www are two sites.",
    )
    starting_units = models.CharField(
        max_length=10,
        choices=Units,
        default=Units.METRIC,
        blank=True,
        help_text="What a new visitor sees and types in, until they use the switch. The API is always metric.",
    )

    class Meta:
        verbose_name_plural = "company"

    def __str__(self) -> str:
        return self.name
