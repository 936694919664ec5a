from django.db import models

from catalogue.models.base import CatalogueRow, figure


class Application(CatalogueRow):
    """A driven machine, with each maker's factor for it and whether that maker prints it."""

    NATURAL_KEY = ("slug",)

    class LoadClass(models.TextChoices):
        UNIFORM = "uniform"
        MODERATE = "moderate"
        HEAVY = "heavy"

    slug = models.SlugField(max_length=100, unique=True)
    name = models.CharField(max_length=150)
    name_de = models.CharField("German name", max_length=150, blank=True)
    name_it = models.CharField("Italian name", max_length=150, blank=True)
    industry = models.CharField(max_length=80, blank=True)
    synonyms = models.TextField(blank=True, help_text="Other names to find it by, in any language, between commas.")
    common = models.BooleanField(default=False, help_text="Listed first in a search.")
    offered = models.BooleanField(default=True)
    load_class = models.CharField("Radicon load class", max_length=10, choices=LoadClass)
    radicon_printed = models.BooleanField("Radicon prints it", default=False)
    radicon_consult = models.BooleanField("Radicon refers it to the factory", default=False)
    rx_fb = models.FloatField("RX shock factor fb")
    rx_printed = models.BooleanField("Brown Europe prints it", default=False)
    viva_sf = models.FloatField("Viva service factor SF")
    viva_printed = models.BooleanField("Rex prints it", default=False)
    viva_consult = models.BooleanField("Rex refers it to the factory", default=False)
    renold_fm = figure("Renold factor Fm", "Blank where Renold sizes it on the motor's cut-out power.")
    renold_printed = models.BooleanField("Renold prints it", default=False)
    lifting = models.BooleanField(default=False)
    carries_people = models.BooleanField(default=False)
    inferred_from = models.TextField(blank=True, help_text="What each factor that is not printed was taken from.")

    class Meta:
        ordering = ("name",)
        verbose_name = "driven machine"

    def __str__(self) -> str:
        return self.name
