from django.db import models

from catalogue.models.base import CatalogueRow, figure


class FactorBasis(models.TextChoices):
    HOUSE = "house", "The house value for its load class"
    LIKE_MACHINE = "like_machine", "A like machine"


def _basis(label: str, choices: type[models.TextChoices]) -> "models.CharField[str, str]":
    return models.CharField(f"{label}, if not printed, is from", max_length=20, choices=choices, blank=True)


class Application(CatalogueRow):
    """A driven machine, with each maker's factor for it and where that factor came from."""

    NATURAL_KEY = ("slug",)

    class LoadClass(models.TextChoices):
        UNIFORM = "uniform"
        MODERATE = "moderate"
        HEAVY = "heavy"

    class ClassBasis(models.TextChoices):
        MODEL_LABELLED = "model_labelled", "Model-labelled"
        LIKE_MACHINE = "like_machine", "A like machine"
        OTHER_FACTORS = "other_factors", "The other makers' factors"
        RENOLD_REFERS = "renold_refers", "Renold's table refers it to the maker"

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
    load_class_basis = _basis("load class", ClassBasis)
    rx_basis = _basis("RX fb", FactorBasis)
    viva_basis = _basis("Viva SF", FactorBasis)
    renold_basis = _basis("Renold Fm", FactorBasis)
    renold_load_class = models.CharField(
        "Renold's load class",
        max_length=10,
        choices=LoadClass,
        blank=True,
        help_text="As printed in Renold's table of load classes. Blank where it gives none.",
    )
    full_day_factor = models.BooleanField("24-hour factor only", default=False)
    is_pump = models.BooleanField("centrifugal or rotary pump", default=False)
    is_fire_pump = models.BooleanField("fire pump", default=False)
    is_fan = models.BooleanField("fan", default=False)
    is_crane = models.BooleanField("crane motion, hoist or winch", default=False)
    is_reciprocating = models.BooleanField("reciprocating", default=False)
    reverses = models.BooleanField("reverses by nature", default=False)

    class Meta:
        ordering = ("name",)
        verbose_name = "driven machine"

    def __str__(self) -> str:
        return self.name
